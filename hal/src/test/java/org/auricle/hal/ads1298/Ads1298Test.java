package org.auricle.hal.ads1298;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Pace;
import org.auricle.hal.sim.Ramp;
import org.auricle.hal.sim.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Ads1298Test {
    private static final ChipSettings PATCH = new ChipSettings(2, 6, true, true, false);
    private static final ChipSettings TWELVE = new ChipSettings(8, 6, true, true, true);

    /** Gives each state in turn, with the same voltage on all channels. */
    private static SimulatedBoard.Builder playing(double level, IntStream states) {
        PrimitiveIterator.OfInt next = states.iterator();
        return SimulatedBoard.builder(microvolts -> {
            Arrays.fill(microvolts, level);
            return next.hasNext() ? next.nextInt() : AnalogInput.END;
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 8, 12})
    void everySampleArrivesUndelayedAndNoRuleIsBroken(int gain) {
        ChipSettings settings = new ChipSettings(8, gain, true, true, true);
        SimulatedBoard board = SimulatedBoard.builder(new Ramp(settings, 300))
                .ideal()
                .twelveLead(true)
                .build();

        Take take = new Take(board, settings);

        assertThat(take.samples).hasSize(300).allSatisfy(sample -> {
            assertThat(sample.codes()[0]).isEqualTo(sample.number());
            assertThat(sample.codes()[7]).isEqualTo(sample.number() + 7000);
        });
        assertThat(take.troubles).isEmpty();
        assertThat(board.violations()).isEmpty();
    }

    @Property(tries = 200, seed = "1")
    void anIdealChipGivesBackTheCodeThatAVoltageCameFrom(
            @ForAll @IntRange(min = Frame.MIN_CODE, max = Frame.MAX_CODE) int code) {
        Take take = new Take(
                playing(code * PATCH.microvoltsPerCode(), IntStream.of(0))
                        .ideal()
                        .build(),
                PATCH);

        assertThat(take.samples.get(0).codes()).containsExactly(code, code, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void voltagesBeyondTheRangeClip() {
        assertThat(new Take(playing(401_000, IntStream.of(0)).build(), PATCH)
                        .samples
                        .get(0)
                        .codes())
                .startsWith(Frame.MAX_CODE);
        assertThat(new Take(playing(-1e30, IntStream.of(0)).build(), PATCH)
                        .samples
                        .get(0)
                        .codes())
                .startsWith(Frame.MIN_CODE);
    }

    @Test
    void bytesCapturedFromARealChipDecodeToTheirKnownValues() {
        Frame frame = new Frame();

        assertThat(frame.decode(HexFormat.of().parseHex("C68340002370FFE21A"), 0, 2))
                .isTrue();

        assertThat(frame.positiveOff()).isEqualTo(0x68);
        assertThat(frame.negativeOff()).isEqualTo(0x34);
        assertThat(frame.code(0) * PATCH.microvoltsPerCode()).isCloseTo(432.587, within(0.001));
        assertThat(frame.code(1) * PATCH.microvoltsPerCode()).isCloseTo(-364.971, within(0.001));
    }

    @Test
    void twelveLeadsSetUpDriveLeadOffAndWilsonsTerminal() {
        SimulatedBoard board = playing(0, IntStream.of(0)).build();
        new Ads1298(board).start(TWELVE);

        assertThat(HexFormat.of().withUpperCase().formatHex(new Commands(board.spi()).readRegisters()))
                .isEqualTo("928600CC03" + "00".repeat(8) + "0602FF020000000F0020020AE3");
    }

    @Test
    void anElectrodeOffIsNamedAndRailsOnlyItsChannel() {
        Take take = new Take(
                playing(0, IntStream.of(0, 0x0001, 0x0200, 0x0004)).ideal().build(), PATCH);

        assertThat(take.samples).extracting(Take.Sample::electrodesOff).containsExactly(0, 0x0001, 0x0200, 0);
        assertThat(take.samples.get(1).codes()).startsWith(Frame.MAX_CODE, 0);
        assertThat(take.samples.get(2).codes()).startsWith(0, Frame.MAX_CODE);
    }

    @Test
    void missingInputAnywhereIsAnExactGapAndNoRestart() {
        IntStream states = IntStream.range(0, 5000).map(n -> n == 3 || n == 4990 ? 0 : AnalogInput.MISSING);

        Take take = new Take(playing(0, states).build(), PATCH);

        assertThat(take.samples).extracting(Take.Sample::number).containsExactly(3L, 4990L);
        assertThat(take.length).isEqualTo(5000);
        assertThat(take.troubles).isEmpty();
    }

    @Test
    void anEmptyInputEndsAtOnce() {
        assertThat(new Take(playing(0, IntStream.empty()).build(), PATCH).length)
                .isZero();
    }

    @Test
    void aLateReaderLosesSamplesButNeverMislabelsOne() {
        SimulatedBoard board = SimulatedBoard.builder(new Ramp(PATCH, 100_000))
                .ideal()
                .oscillatorError(0.02)
                .build();
        Ads1298 chip = new Ads1298(board);
        Frame frame = new Frame();
        chip.start(PATCH);
        int late = 0;
        int read = 0;

        for (long delayNanos = 0; delayNanos < 6_000_000; delayNanos += 997) {
            board.clock().sleep(delayNanos);
            if (chip.read(frame) == Outcome.FRAME) {
                read++;
                assertThat(frame.code(0))
                        .isEqualTo(Math.round((double) (frame.edgeNanos() - chip.firstEdgeNanos()) * 510e-9));
            } else {
                late++;
            }
        }

        assertThat(late).isPositive();
        assertThat(board.samplesOffered()).isGreaterThan(read + late);
    }

    @Test
    void inRealTimeTheChipDoesNotWaitForItsReader() {
        assertThat(samplesPassedWhileBusy(Pace.realTime(20))).isGreaterThan(100);
    }

    @Test
    void aPatientChipDoes() {
        assertThat(samplesPassedWhileBusy(Pace.patient(20))).isEqualTo(1);
    }

    private static long samplesPassedWhileBusy(Pace pace) {
        SimulatedBoard board =
                SimulatedBoard.builder(microvolts -> 0).pace(pace).build();
        long begin = System.nanoTime();
        Ads1298 chip = new Ads1298(board);
        chip.start(PATCH);
        long started = System.nanoTime();
        assertThat(started - begin).isGreaterThan(1_000_000_000 / 20);
        while (System.nanoTime() - started < 20_000_000) {
            Thread.onSpinWait();
        }
        chip.read(new Frame());
        return board.samplesOffered();
    }

    @Test
    void noiseIsTheDatasheetsAndFollowsTheSeed() {
        List<Integer> codes = noise(1);
        double mean = codes.stream().mapToInt(code -> code).average().orElseThrow();
        DoubleSummaryStatistics squares = codes.stream()
                .mapToDouble(code -> (code - mean) * (code - mean))
                .summaryStatistics();

        assertThat(Math.sqrt(squares.getAverage()) * PATCH.microvoltsPerCode()).isBetween(0.55, 0.65);
        assertThat(Math.abs(mean) * PATCH.microvoltsPerCode()).isBetween(1.0, 750.0);
        assertThat(codes).isEqualTo(noise(1)).isNotEqualTo(noise(2));
    }

    private static List<Integer> noise(long seed) {
        return new Take(playing(0, Arrays.stream(new int[5000])).seed(seed).build(), PATCH)
                .samples.stream().map(sample -> sample.codes()[0]).toList();
    }

    @Test
    void readingAllocatesNothing() {
        Ads1298 chip = new Ads1298(SimulatedBoard.builder(microvolts -> 0).build());
        Frame frame = new Frame();
        chip.start(TWELVE);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;

        // The best round counts, because the JVM itself allocates while it links and compiles.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 20_000; i++) {
                chip.read(frame);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }

    @Test
    void settingsThatTheChipLacksAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new ChipSettings(9, 6, true, true, false));
        assertThatIllegalArgumentException().isThrownBy(() -> new ChipSettings(2, 5, true, true, false));
        assertThatIllegalArgumentException().isThrownBy(() -> new ChipSettings(2, 6, true, true, true));
    }
}
