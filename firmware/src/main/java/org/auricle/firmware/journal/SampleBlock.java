package org.auricle.firmware.journal;

import java.util.Arrays;

/** Up to half a second of consecutive frames, as the chip gave them. A block decodes without any other. */
public final class SampleBlock {
    static final int MOST_FRAMES = 250;

    /** Far beyond any recording, and far from overflow in any unit of time. */
    private static final long LAST_SAMPLE = 1L << 42;

    private final long firstSample;
    private final int[][] codes;
    private final int[] channelsOff;

    /** Decodes a payload of {@link BlockEncoder}. */
    SampleBlock(FieldReader in) {
        Span span = readSpan(in);
        int frames = (int) span.samples();
        firstSample = span.start();
        codes = new int[in.upTo(RecordingHeader.MOST_CHANNELS)][frames];
        channelsOff = new int[frames];
        for (int start = 0; start < frames; ) {
            int off = in.upTo((1 << codes.length) - 1);
            int end = frames - in.upTo(frames - start - 1);
            Arrays.fill(channelsOff, start, end, off);
            start = end;
        }
        for (int[] channel : codes) {
            channel[0] = in.integer();
        }
        decodeChannels(in.bits());
    }

    /** Reads only as far as it takes to know which samples a payload holds. */
    static Span readSpan(FieldReader in) {
        long first = in.unsigned();
        int frames = in.upTo(MOST_FRAMES);
        if (first < 0 || first > LAST_SAMPLE || frames == 0) {
            throw new IllegalArgumentException("no block has " + frames + " frames from sample " + first);
        }
        return new Span(first, first + frames);
    }

    private void decodeChannels(BitReader bits) {
        int frames = frames();
        int[] steps = new int[frames];
        int[] errors = new int[frames];
        int[] neighbour = new int[frames];
        for (int[] values : codes) {
            Predictor predictor = Predictor.read(bits);
            RiceCode.read(errors, 1, frames, bits);
            for (int i = 1; i < frames; i++) {
                steps[i] = errors[i] + predictor.predict(steps, neighbour, i);
                values[i] = values[i - 1] + steps[i];
            }
            System.arraycopy(errors, 0, neighbour, 0, frames);
        }
    }

    /** The number of the first frame in the recording. */
    public long firstSample() {
        return firstSample;
    }

    public int frames() {
        return channelsOff.length;
    }

    public int channels() {
        return codes.length;
    }

    /** The ADC code of a channel in one of the block's frames. */
    public int code(int channel, int frame) {
        return codes[channel][frame];
    }

    /** The channels that had an electrode off in that frame, bit 0 for the first. */
    public int channelsOff(int frame) {
        return channelsOff[frame];
    }
}
