package org.auricle.firmware.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.acquisition.Acquisition;
import org.auricle.firmware.acquisition.AcquisitionQueue;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.run.BuiltInSignal;
import org.auricle.hal.HardwareException;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SupervisionTest {
    private static final int LENGTH = 4000;
    private static final int THREE_SECONDS = 1500;

    @TempDir
    Path folder;

    private Settings settings = Settings.defaults();

    private Platform platform(AnalogInput input, double clockError, String... faults) {
        var simulation = new Platform.Simulation(
                input, "ramp", Arrays.stream(faults).map(Fault::parse).toList(), clockError);
        return Platform.replaying(simulation, settings, Optional.empty());
    }

    private void record(int length, double clockError, String... faults) throws IOException {
        Device.record(platform(new Ramp(length), clockError, faults), settings, folder, event -> {});
    }

    @ParameterizedTest
    @CsvSource({
        "lost-sdatac@2, chip, reset itself",
        "slow-wake@2, chip, ID reads 80",
        "stuck-channels@2, chip, stuck at zero or a rail",
        "spi-phase@2+0.3, chip, status word",
        "stray-opcode@2, chip, DRDY is silent",
        "wct-off@2, chip, lost a setting",
        "self-reset@2, chip, reset itself",
        "silent-drdy@2, chip, DRDY is silent",
        "bad-status@2+0.2, chip, status word",
        "late-read@2+1.5, overrun, each read ends after",
        "bad-status@2, chip,",
        "late-read@2, overrun,",
        "mistimed-read@2, overrun,",
        "reader-stall@2, overrun,",
    })
    void faultIsOvercomeWithinThreeSecondsAndItsLossCountedExactly(String fault, String cause, String symptom)
            throws IOException {
        settings = settings.with(Keys.PROFILE, fault.startsWith("wct") ? "twelve-lead" : "patch");
        for (double clockError : new double[] {-0.02, 0, 0.02}) {
            JournalWriter.delete(folder);

            record(LENGTH, clockError, fault);

            Ramp.assertAccountedFor(folder, LENGTH);
            List<Event.Gap> gaps = Ramp.events(folder, Event.Gap.class);
            assertThat(gaps)
                    .isNotEmpty()
                    .allMatch(gap -> gap.cause().equals(cause) && gap.end() < 1000 + THREE_SECONDS);
            List<Event.Notice> notices = Ramp.events(folder, Event.Notice.class);
            if (symptom == null) {
                assertThat(notices).isEmpty();
            } else {
                assertThat(notices).anyMatch(notice -> notice.message().contains(symptom));
                assertThat(notices.get(notices.size() - 1).code()).isEqualTo("chip-recovered");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lost-sdatac", "slow-wake", "stuck-channels", "config2-zero", "lead-off@2+2"})
    void faultAtStartUpOrOnTheSkinCostsNoSample(String fault) throws IOException {
        record(LENGTH, 0, fault);

        Ramp.assertAccountedFor(folder, LENGTH);
        assertThat(Ramp.events(folder, Event.Gap.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"self-reset", "slow-wake", "bad-status", "reader-stall+0.03", "reader-stall+4"})
    void faultAnywhereInTheCardiacCycleInventsNoBeatAndNoPause(String fault) throws IOException {
        int length = 60 * 500;
        Device.record(platform(sinusRhythm(length), 0), settings, folder, event -> {});
        List<Event.Beat> truth = Ramp.events(folder, Event.Beat.class);
        JournalWriter.delete(folder);
        // In the P wave, on each flank of the R wave and in the T wave, of every tenth beat.
        int[] millisFromPeak = {-160, -10, 10, 260};
        String[] faults = new String[millisFromPeak.length];
        Arrays.setAll(faults, i -> {
            double at = (truth.get(20 + 10 * i).peak() * 2 + millisFromPeak[i]) / 1000.0;
            return fault.replaceFirst("\\+|$", "@" + at + "$0");
        });

        Device.record(platform(sinusRhythm(length), 0, faults), settings, folder, event -> {});

        List<Event.Gap> gaps = Ramp.events(folder, Event.Gap.class);
        List<Event.Beat> beats = Ramp.events(folder, Event.Beat.class);
        assertThat(gaps).hasSize(faults.length);
        assertThat(beats).allMatch(beat -> hasBeatAt(truth, beat.peak()));
        assertThat(truth)
                .filteredOn(beat -> gaps.stream()
                        .noneMatch(gap -> beat.peak() > gap.start() - 100 && beat.peak() < gap.end() + 250))
                .hasSizeGreaterThan(40)
                .allMatch(beat -> hasBeatAt(beats, beat.peak()));
        assertThat(Ramp.events(folder, Event.Alert.class)).isEmpty();
    }

    private AnalogInput sinusRhythm(int length) {
        AnalogInput signal = new BuiltInSignal(settings);
        int[] given = {0};
        return microvolts -> given[0]++ < length ? signal.next(microvolts) : AnalogInput.END;
    }

    private static boolean hasBeatAt(List<Event.Beat> beats, long peak) {
        return beats.stream().anyMatch(beat -> Math.abs(beat.peak() - peak) <= 25);
    }

    @Test
    void lossesAtTheVeryStartAndEndAreCounted() throws IOException {
        record(LENGTH, 0, "reader-stall@0+0.1", "reader-stall@7.9+5");

        Ramp.assertAccountedFor(folder, LENGTH);
        assertThat(Ramp.events(folder, Event.Gap.class)).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "no-chip, does not start",
        "spi-phase, does not start",
        "silent-drdy@2+forever, DRDY is silent",
        "late-read@2+forever, each read ends after"
    })
    void lastingFaultEndsTheRecordingWithItsCause(String fault, String symptom) throws IOException {
        assertThatThrownBy(() -> record(60 * 500, 0, fault))
                .isInstanceOf(HardwareException.class)
                .hasMessageContaining(symptom);

        List<Event.Notice> notices = Ramp.events(folder, Event.Notice.class);
        assertThat(notices).hasSizeLessThan(5);
        assertThat(notices.get(notices.size() - 1).message()).contains(symptom);
        assertThat(Ramp.events(folder, Event.End.class))
                .extracting(Event.End::reason)
                .containsExactly("fault");
    }

    @Test
    void samplesThatTheInputLacksAreItsGap() throws IOException {
        Ramp ramp = new Ramp(LENGTH);
        int[] sample = {0};
        AnalogInput holed = microvolts -> {
            int state = ramp.next(microvolts);
            return sample[0]++ / 1000 == 1 ? AnalogInput.MISSING : state;
        };

        Device.record(platform(holed, 0), settings, folder, event -> {});

        assertThat(Ramp.events(folder, Event.Gap.class)).containsExactly(new Event.Gap(2000, 1000, 2000, "input"));
    }

    @Test
    void stalledStorageCostsOneCountedGapAndNoMark() throws IOException {
        int length = 30_000;
        Platform platform = platform(new Ramp(length), 0, "button@36");
        AcquisitionQueue queue = new AcquisitionQueue(2);
        Acquisition acquisition = new Acquisition(platform.board(), Wiring.chip(settings), Long.MAX_VALUE, queue);
        try (var journal =
                JournalWriter.create(folder, Wiring.header("id", platform, settings), JournalWriter.Pace.BATCH)) {
            Recorder recorder = new Recorder(platform, settings, journal, event -> {}, () -> {});
            while (acquisition.step()) {
                if (acquisition.samples() >= 20_000) {
                    queue.drainTo(recorder);
                }
            }
            recorder.finish(acquisition.samples());
        }

        Ramp.assertAccountedFor(folder, length);
        assertThat(Ramp.events(folder, Event.Gap.class)).singleElement().satisfies(gap -> {
            assertThat(gap.cause()).isEqualTo("storage");
            assertThat(gap.start()).isGreaterThan(30 * 500);
            assertThat(gap.end()).isEqualTo(20_000);
        });
        assertThat(Ramp.events(folder, Event.Mark.class))
                .extracting(Event.Mark::sample)
                .containsExactly(18_000L);
    }
}
