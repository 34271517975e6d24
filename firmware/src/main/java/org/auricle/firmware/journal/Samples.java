package org.auricle.firmware.journal;

import java.util.Arrays;
import java.util.Objects;
import org.auricle.dsp.LeadMix;
import org.auricle.dsp.Signals;

/** A stretch of a recording, unfiltered. Frames count from 0 at {@link #first}; leads are numbered as in the header. */
public final class Samples {
    private final long first;
    private final LeadMix[] mixes;
    private final int[] leadChannels;
    private final int channels;

    /** Frame after frame. */
    private final int[] codes;

    private final byte[] channelsOff;
    private final boolean[] present;

    Samples(RecordingHeader header, long first, int count) {
        this.first = first;
        mixes = header.leads().stream().map(RecordingHeader.Lead::mix).toArray(LeadMix[]::new);
        leadChannels = Arrays.stream(mixes).mapToInt(LeadMix::channelMask).toArray();
        channels = header.channels().size();
        codes = new int[Math.multiplyExact(channels, count)];
        channelsOff = new byte[count];
        present = new boolean[count];
    }

    /** Takes the part of a block that falls in the stretch. */
    void fillFrom(SampleBlock block) {
        if (block.channels() != channels) {
            return;
        }
        long shift = block.firstSample() - first;
        for (long at = Math.max(0, shift); at < Math.min(count(), shift + block.frames()); at++) {
            int frame = (int) at;
            int inBlock = (int) (at - shift);
            for (int channel = 0; channel < channels; channel++) {
                codes[frame * channels + channel] = block.code(channel, inBlock);
            }
            channelsOff[frame] = (byte) block.channelsOff(inBlock);
            present[frame] = true;
        }
    }

    /** The sample number of frame 0. */
    public long first() {
        return first;
    }

    public int count() {
        return present.length;
    }

    /** False in a gap, in a damaged block and outside the recording. The other methods give 0 for such a frame. */
    public boolean present(int frame) {
        return present[frame];
    }

    /** The ADC code, as the chip gave it. */
    public int code(int channel, int frame) {
        return codes[frame * channels + Objects.checkIndex(channel, channels)];
    }

    /** The channels with an electrode off, bit 0 for the first. */
    public int channelsOff(int frame) {
        return channelsOff[frame] & 0xFF;
    }

    /** Whether a channel that the lead uses has an electrode off. */
    public boolean leadOff(int lead, int frame) {
        return (channelsOff(frame) & leadChannels[lead]) != 0;
    }

    /** The lead as the analysis got it, in the unit of {@link Signals}. */
    public int lead(int lead, int frame) {
        return mixes[lead].apply(Arrays.copyOfRange(codes, frame * channels, (frame + 1) * channels));
    }

    /** A whole lead, with NaN where no sample is present. Samples taken with an electrode off are given as they are. */
    public double[] microvolts(int lead) {
        double[] microvolts = new double[count()];
        for (int frame = 0; frame < microvolts.length; frame++) {
            microvolts[frame] = present[frame] ? (double) lead(lead, frame) / Signals.UNITS_PER_MICROVOLT : Double.NaN;
        }
        return microvolts;
    }
}
