package org.auricle.firmware.journal;

/**
 * Predicts a channel's step (its change from one sample to the next) from its earlier steps and from the error that the
 * channel before it made at the same instant.
 *
 * <p>prediction[i] = (w[0] * neighbour[i] + sum(w[k] * step[i - k]) + 2^7) >> 8, summed in 64 bits and cut to 32. All
 * else wraps at 32 bits in the encoder and the decoder alike, so no input can make the coding lossy.
 */
final class Predictor {
    static final int FRACTION_BITS = 8;
    static final int WEIGHT_BITS = 12;
    static final int MOST_LAGS = 15;
    private static final int LAGS_BITS = 4;
    private static final int HALF = 1 << (FRACTION_BITS - 1);

    /** Predicts that the signal stays where it is. */
    static final Predictor NONE = new Predictor(new int[1]);

    private final int[] weights;

    /** Takes the neighbour's weight, then one for each lag. */
    Predictor(int[] weights) {
        this.weights = weights;
    }

    static Predictor read(BitReader in) {
        int[] weights = new int[1 + in.read(LAGS_BITS)];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = in.readSigned(WEIGHT_BITS);
        }
        return new Predictor(weights);
    }

    void write(BitWriter out) {
        out.write(weights.length - 1, LAGS_BITS);
        for (int weight : weights) {
            out.write(weight, WEIGHT_BITS);
        }
    }

    /** The prediction of {@code steps[i]}. Steps count from 1, and {@code steps[0]} is 0. */
    int predict(int[] steps, int[] neighbour, int i) {
        if (i < weights.length) {
            return steps[i - 1];
        }
        long sum = HALF + (long) weights[0] * neighbour[i];
        for (int k = 1; k < weights.length; k++) {
            sum += (long) weights[k] * steps[i - k];
        }
        return (int) (sum >> FRACTION_BITS);
    }

    /** Sets each error to its step less {@link #predict}. An encoder knows all steps, and can go lag by lag, which is quicker. */
    void findErrors(int[] steps, int[] neighbour, int frames, long[] sums, int[] errors) {
        int first = weights.length;
        for (int i = 1; i < Math.min(first, frames); i++) {
            errors[i] = steps[i] - predict(steps, neighbour, i);
        }
        long neighbourWeight = weights[0];
        for (int i = first; i < frames; i++) {
            sums[i] = HALF + neighbourWeight * neighbour[i];
        }
        for (int lag = 1; lag < first; lag++) {
            long weight = weights[lag];
            for (int i = first; i < frames; i++) {
                sums[i] += weight * steps[i - lag];
            }
        }
        for (int i = first; i < frames; i++) {
            errors[i] = steps[i] - (int) (sums[i] >> FRACTION_BITS);
        }
    }
}
