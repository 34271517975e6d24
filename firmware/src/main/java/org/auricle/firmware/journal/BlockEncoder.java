package org.auricle.firmware.journal;

import java.util.Arrays;

/** Collects frames and compresses them into the payload that {@link SampleBlock} decodes. */
final class BlockEncoder {
    /** Fitting costs several times more than coding, and a wearer's signal changes slowly. */
    private static final int BLOCKS_PER_FIT = 16;

    /** The first blocks are all fitted, since the weights start from nothing. */
    private static final int OPENING_FITS = 4;

    private final int[][] codes;
    private final int[] channelsOff = new int[SampleBlock.MOST_FRAMES];
    private final Predictor[] predictors;
    private final PredictorFit[] fits;
    private final BitWriter bits;
    private final int[] steps = new int[SampleBlock.MOST_FRAMES];
    private final long[] sums = new long[SampleBlock.MOST_FRAMES];
    private int[] errors = new int[SampleBlock.MOST_FRAMES];
    private int[] neighbour = new int[SampleBlock.MOST_FRAMES];
    private int frames;
    private long blocks;

    BlockEncoder(int channels) {
        codes = new int[channels][SampleBlock.MOST_FRAMES];
        predictors = new Predictor[channels];
        Arrays.fill(predictors, Predictor.NONE);
        fits = new PredictorFit[channels];
        Arrays.setAll(fits, channel -> new PredictorFit());
        bits = new BitWriter(
                channels * (SampleBlock.MOST_FRAMES + Predictor.MOST_LAGS) * RiceCode.MOST_BITS / Byte.SIZE);
    }

    /** The number of frames that wait to be encoded. */
    int frames() {
        return frames;
    }

    void add(int[] frame, int off) {
        for (int channel = 0; channel < codes.length; channel++) {
            codes[channel][frames] = frame[channel];
        }
        channelsOff[frames++] = off & ((1 << codes.length) - 1);
    }

    /** Encodes the waiting frames, of which there must be one at least, and forgets them. */
    byte[] encode(long firstSample) {
        var out = new FieldWriter();
        out.unsigned(firstSample);
        out.unsigned(frames);
        out.unsigned(codes.length);
        writeLeadOffRuns(out);
        for (int[] channel : codes) {
            out.signed(channel[0]);
        }
        boolean refit = blocks < OPENING_FITS || blocks % BLOCKS_PER_FIT == 0;
        blocks++;
        Arrays.fill(neighbour, 0);
        for (int channel = 0; channel < codes.length; channel++) {
            encodeChannel(channel, refit);
        }
        bits.drainTo(out);
        frames = 0;
        return out.toBytes();
    }

    private void writeLeadOffRuns(FieldWriter out) {
        int start = 0;
        for (int i = 1; i <= frames; i++) {
            if (i == frames || channelsOff[i] != channelsOff[start]) {
                out.unsigned(channelsOff[start]);
                out.unsigned(frames - i);
                start = i;
            }
        }
    }

    private void encodeChannel(int channel, boolean refit) {
        int[] values = codes[channel];
        for (int i = 1; i < frames; i++) {
            steps[i] = values[i] - values[i - 1];
        }
        Predictor predictor = predictors[channel];
        predictor.findErrors(steps, neighbour, frames, sums, errors);
        predictor.write(bits);
        RiceCode.write(errors, 1, frames, bits);
        if (refit) {
            predictors[channel] = fits[channel].refit(steps, neighbour, errors, frames);
        }
        int[] spare = neighbour;
        neighbour = errors;
        errors = spare;
    }
}
