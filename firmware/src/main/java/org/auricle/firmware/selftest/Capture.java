package org.auricle.firmware.selftest;

import java.util.Arrays;
import org.auricle.hal.HardwareException;
import org.auricle.hal.ads1298.Ads1298;
import org.auricle.hal.ads1298.ChannelInput;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.ads1298.Frame;
import org.auricle.hal.ads1298.Outcome;

/** A short run of frames from one input, and the figures taken from it. A few lost frames spoil none of them. */
final class Capture {
    private static final int READS_A_FRAME = 4;

    /** By channel, each sorted. */
    private final double[][] microvolts;

    private final long[] edgeNanos;
    private final int electrodesOff;

    /** Throws {@link HardwareException} if the frames do not come. */
    Capture(Ads1298 chip, ChipSettings settings, ChannelInput input, int frames) {
        microvolts = new double[settings.channels()][frames];
        edgeNanos = new long[frames];
        Frame frame = new Frame();
        chip.select(settings, input);
        for (int taken = 0, reads = 0; taken < frames; reads++) {
            Outcome outcome = chip.read(frame);
            if (outcome == Outcome.NEEDS_RESTART) {
                throw new HardwareException(chip.trouble());
            }
            if (reads > READS_A_FRAME * frames) {
                throw new HardwareException("most frames are read too late or garbled; stop other programs, and check"
                        + " the SCLK and DOUT wires");
            }
            if (outcome == Outcome.FRAME) {
                for (int channel = 0; channel < microvolts.length; channel++) {
                    microvolts[channel][taken] = frame.code(channel) * settings.microvoltsPerCode();
                }
                edgeNanos[taken++] = frame.edgeNanos();
            }
        }
        electrodesOff = frame.electrodesOff();
        Arrays.stream(microvolts).forEach(Arrays::sort);
    }

    double peakToPeakMicrovolts(int channel) {
        return microvolts[channel][edgeNanos.length - 1] - microvolts[channel][0];
    }

    /** Half the step of a square wave. Its two levels are the quartiles, whatever the offset and the edges do. */
    double squareAmplitudeMicrovolts(int channel) {
        int quarter = edgeNanos.length / 4;
        return (microvolts[channel][3 * quarter] - microvolts[channel][quarter]) / 2;
    }

    /** As of the last frame. */
    int electrodesOff() {
        return electrodesOff;
    }

    /** Conversions a second of the board's clock, the lost ones included. */
    double sampleRate() {
        long[] intervals = new long[edgeNanos.length - 1];
        Arrays.setAll(intervals, i -> edgeNanos[i + 1] - edgeNanos[i]);
        Arrays.sort(intervals);
        double period = (double) intervals[intervals.length / 4];
        long conversions = Arrays.stream(intervals)
                .map(interval -> Math.round(interval / period))
                .sum();
        return conversions * 1e9 / (double) (edgeNanos[intervals.length] - edgeNanos[0]);
    }
}
