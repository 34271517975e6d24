package org.auricle.firmware.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.run.BuiltInSignal;
import org.auricle.hal.HardwareException;
import org.auricle.hal.pi.PiWiring;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Fault;
import org.auricle.hal.sim.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LiveDeviceTest {
    private static final Settings SETTINGS = Settings.defaults();

    @TempDir
    Path folder;

    private static Platform platform(AnalogInput input, String name, Fault... faults) {
        return Platform.simulating(new Platform.Simulation(input, name, List.of(faults), 0), SETTINGS, Pace.FREE);
    }

    private LiveDevice open(Platform platform, long limit, LiveDevice.Observer observer) throws IOException {
        return new LiveDevice(platform, SETTINGS, Wiring.links(SETTINGS, false), folder, limit, observer);
    }

    private void run(Platform platform, long limit) throws IOException {
        try (LiveDevice device = open(platform, limit, event -> {})) {
            device.run();
        }
    }

    private static List<Event> withoutTies(Path folder) throws IOException {
        return Ramp.events(folder, Event.class).stream()
                .filter(event -> !(event instanceof Event.ClockTie))
                .toList();
    }

    @Test
    void defaultSettingsAreThoseOfEachPart() {
        assertThat(Wiring.analysis(SETTINGS)).isEqualTo(AnalysisSettings.DEFAULTS);
        assertThat(Wiring.pi(SETTINGS)).isEqualTo(PiWiring.DEFAULT);
    }

    @Test
    void twoThreadsRecordWhatOneThreadDoes(@TempDir Path other) throws IOException {
        int length = 20_000;
        Fault[] faults = {Fault.parse("self-reset@22"), Fault.parse("button@25"), Fault.parse("electrode-off@30+2")};
        AnalogInput signal = new BuiltInSignal(SETTINGS);
        int[] given = {0};
        AnalogInput cut = microvolts -> given[0]++ < length ? signal.next(microvolts) : AnalogInput.END;

        run(platform(new BuiltInSignal(SETTINGS), "signal", faults), length);
        Device.record(platform(cut, "signal", faults), SETTINGS, other, event -> {});

        assertThat(withoutTies(folder)).hasSizeGreaterThan(7).isEqualTo(withoutTies(other));
    }

    @Test
    void nextRunContinuesAFailedOneAfterAGap() throws IOException {
        assertThatThrownBy(() -> run(platform(new Ramp(50_000), "ramp", Fault.parse("silent-drdy@2+forever")), 50_000))
                .isInstanceOf(HardwareException.class);
        assertThat(Ramp.events(folder, Event.End.class)).isEmpty();

        run(platform(new Ramp(1000), "ramp", Fault.parse("button@1")), Long.MAX_VALUE);

        Event.Gap gap = Ramp.events(folder, Event.Gap.class).get(0);
        assertThat(gap.cause()).isEqualTo("restart");
        assertThat(gap.start()).isEqualTo(1000);
        assertThat(Ramp.events(folder, Event.Mark.class).get(0).sample()).isEqualTo(gap.end() + 500);
        assertThat(Ramp.events(folder, Event.End.class).get(0).samples()).isEqualTo(gap.end() + 1000);
    }

    @Test
    void recordingOfAnotherSourceIsNotContinued() throws IOException {
        run(platform(new Ramp(500), "first"), Long.MAX_VALUE);

        assertThatThrownBy(() -> run(platform(new Ramp(500), "second"), Long.MAX_VALUE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'first'");
        Ramp.assertAccountedFor(folder, 500);
    }

    @Test
    void markThatComesAsTheRunEndsIsKept() throws IOException {
        AtomicReference<LiveDevice> running = new AtomicReference<>();
        AnalogInput ramp = new Ramp(500);
        AnalogInput markingAtTheEnd = microvolts -> {
            int state = ramp.next(microvolts);
            if (state == AnalogInput.END) {
                running.get().mark();
            }
            return state;
        };

        try (LiveDevice device = open(platform(markingAtTheEnd, "ramp"), Long.MAX_VALUE, event -> {})) {
            running.set(device);
            device.run();
        }

        assertThat(Ramp.events(folder, Event.Mark.class)).hasSize(1);
    }

    @Test
    void linkCanMarkAndSetTheTimeAndAStopLosesNothing() throws IOException {
        long year2040 = 2_208_988_800_000L;
        AtomicReference<LiveDevice> running = new AtomicReference<>();
        LiveDevice.Observer observer = event -> {
            if (event instanceof Event.ClockTie tie && tie.clocks().wallMillis() >= year2040) {
                running.get().stop(true);
            }
        };
        try (LiveDevice device = open(platform(new Ramp(1 << 22), "ramp"), Long.MAX_VALUE, observer)) {
            running.set(device);
            device.setTime(year2040);
            device.mark();
            device.run();

            Ramp.assertAccountedFor(folder, (int) device.status().samples());
        }

        assertThat(Ramp.events(folder, Event.Mark.class))
                .extracting(Event.Mark::source)
                .containsExactly("link");
        assertThat(Ramp.events(folder, Event.End.class))
                .extracting(Event.End::reason)
                .containsExactly("stopped");
    }
}
