package org.auricle.dsp;

/**
 * One lead as a weighted sum of the chip's channels.
 *
 * <p>lead = round(sum(weight[i] * code[i]) / 2^24), saturated at ±2^27 (±8.4 V). A weight is at most 2^32 and a code
 * at most 2^23, so the sum of eight fits in 59 bits.
 */
public final class LeadMix {
    /** Weights have this many fraction bits. */
    public static final int WEIGHT_BITS = 24;

    private static final int MOST_CHANNELS = 8;
    private static final long LARGEST_WEIGHT = 1L << 32;
    private static final int FULL_SCALE = 1 << 27;

    private final long[] weights;

    /**
     * Makes a mix of up to eight channels.
     *
     * @param weights for each channel, the lead's units (see {@link Signals}) that one code adds, times 2^24
     */
    public LeadMix(long[] weights) {
        if (weights.length > MOST_CHANNELS) {
            throw new IllegalArgumentException("a mix takes at most 8 channels, not " + weights.length);
        }
        for (long weight : weights) {
            if (weight > LARGEST_WEIGHT || weight < -LARGEST_WEIGHT) {
                throw new IllegalArgumentException("a weight must be within ±2^32, not " + weight);
            }
        }
        this.weights = weights.clone();
    }

    /** The lead's value for one frame of codes. */
    public int apply(int[] codes) {
        long sum = 1L << (WEIGHT_BITS - 1);
        for (int channel = 0; channel < weights.length; channel++) {
            sum += weights[channel] * codes[channel];
        }
        return (int) Math.max(-FULL_SCALE, Math.min(FULL_SCALE, sum >> WEIGHT_BITS));
    }

    /** The channels that the lead uses, bit 0 for the first: if one of them is off, the lead is. */
    public int channelMask() {
        int mask = 0;
        for (int channel = 0; channel < weights.length; channel++) {
            mask |= weights[channel] == 0 ? 0 : 1 << channel;
        }
        return mask;
    }
}
