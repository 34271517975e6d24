package org.auricle.firmware.wearer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.auricle.config.Montage;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.hal.ads1298.Frame;

/** Turns the chip's lead-off bits into named electrodes, and into the channels that cannot be trusted. */
public final class ElectrodeWatch {
    /** A loose electrode chatters; it counts as on again once it has held this long. */
    private static final int HOLD_SAMPLES = Signals.samples(500);

    private static final int INPUTS = 2 * Frame.CHANNELS;
    private static final String WILSON_TERMINAL = "WCT";
    private static final Set<String> LIMBS = Set.of("RA", "LA", "LL");

    private final int channels;
    private final Consumer<Event> events;

    // For each of the chip's inputs: its electrode, the channels that depend on it, and when it was last off.
    private final String[] electrodes = new String[INPUTS];
    private final int[] dependents = new int[INPUTS];
    private final long[] lastOff = new long[INPUTS];

    private int wired;
    private int reported;

    public ElectrodeWatch(Montage montage, Consumer<Event> events) {
        this.channels = montage.channels().size();
        this.events = events;
        for (int channel = 0; channel < channels; channel++) {
            wire(channel, montage.channels().get(channel).positive(), montage);
            wire(Frame.CHANNELS + channel, montage.channels().get(channel).negative(), montage);
        }
    }

    private void wire(int input, String electrode, Montage montage) {
        if (electrode.equals(WILSON_TERMINAL)) {
            return;
        }
        wired |= 1 << input;
        electrodes[input] = electrode;
        for (int channel = 0; channel < channels; channel++) {
            Montage.Channel other = montage.channels().get(channel);
            boolean throughTerminal = other.negative().equals(WILSON_TERMINAL) && LIMBS.contains(electrode);
            if (throughTerminal
                    || other.positive().equals(electrode)
                    || other.negative().equals(electrode)) {
                dependents[input] |= 1 << channel;
            }
        }
    }

    /**
     * Takes one frame, and emits an event if an electrode has come off or on.
     *
     * @return the channels that have an electrode off or are at a rail, bit 0 for the first
     */
    public int channelsOff(long sample, int electrodesOff, int[] codes) {
        int off = 0;
        for (int channel = 0; channel < channels; channel++) {
            if (codes[channel] == Frame.MAX_CODE || codes[channel] == Frame.MIN_CODE) {
                off |= 1 << channel;
            }
        }
        int loose = electrodesOff & wired;
        return (loose | reported) == 0 ? off : off | follow(sample, loose);
    }

    private int follow(long sample, int loose) {
        int channelsOff = 0;
        int state = loose;
        long since = sample;
        for (int left = loose | reported; left != 0; left &= left - 1) {
            int input = Integer.numberOfTrailingZeros(left);
            if ((loose & (1 << input)) != 0) {
                lastOff[input] = sample;
                channelsOff |= dependents[input];
            } else if (sample - lastOff[input] <= HOLD_SAMPLES) {
                state |= 1 << input;
            } else if ((loose & ~reported) == 0) {
                since = lastOff[input] + 1;
            }
        }
        if (state != reported) {
            reported = state;
            events.accept(new Event.Electrodes(sample, since, names(state)));
        }
        return channelsOff;
    }

    private List<String> names(int inputs) {
        List<String> names = new ArrayList<>();
        for (int left = inputs; left != 0; left &= left - 1) {
            names.add(electrodes[Integer.numberOfTrailingZeros(left)]);
        }
        return names.stream().distinct().toList();
    }
}
