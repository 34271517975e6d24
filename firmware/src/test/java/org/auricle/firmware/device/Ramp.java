package org.auricle.firmware.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.auricle.config.Settings;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Samples;
import org.auricle.hal.sim.AnalogInput;

/** An input whose code is its sample number, so that a recording shows any sample that is misplaced. */
final class Ramp implements AnalogInput {
    private static final double MICROVOLTS_PER_CODE =
            Wiring.chip(Settings.defaults()).microvoltsPerCode();

    private final int length;
    private int next;

    Ramp(int length) {
        this.length = length;
    }

    @Override
    public int next(double[] microvolts) {
        Arrays.fill(microvolts, next * MICROVOLTS_PER_CODE);
        return next++ < length ? 0 : END;
    }

    static <T extends Event> List<T> events(Path folder, Class<T> type) throws IOException {
        List<Event> events = new ArrayList<>();
        try (Recording recording = Recording.open(folder)) {
            recording.events(events::add);
        }
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Asserts that each sample is either in a gap, flagged as off, or in its right place. */
    static void assertAccountedFor(Path folder, int length) throws IOException {
        BitSet lost = new BitSet();
        events(folder, Event.Gap.class).forEach(gap -> lost.set((int) gap.start(), (int) gap.end()));
        try (Recording recording = Recording.open(folder)) {
            assertThat(recording.length()).isEqualTo(length);
            Samples samples = recording.read(0, length);
            List<Integer> wrong = new ArrayList<>();
            for (int i = 0; i < length; i++) {
                boolean right = samples.present(i)
                        ? !lost.get(i) && ((samples.channelsOff(i) & 1) != 0 || samples.code(0, i) == i)
                        : lost.get(i);
                if (!right) {
                    wrong.add(i);
                }
            }
            assertThat(wrong).as("samples that are misplaced or silently lost").isEmpty();
        }
    }
}
