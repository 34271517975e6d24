package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Fixed;

/**
 * Takes the electrode offset out of a lead, and with it any jump that no heart can make, so that the filters behind it
 * recover at once from saturation.
 *
 * <p>y[n] = (1 - 2^-15) y[n-1] + (x[n] - x[n-1]), leaving out differences beyond 8 mV: a high-pass filter at 0.002 Hz
 * that starts from zero. The state has 16 fraction bits and saturates at ±2^24 units (1 V).
 */
final class StepGuard {
    private static final int LARGEST_STEP = 8000 * 16;
    private static final int FRACTION_BITS = 16;
    private static final int LEAK_BITS = 15;
    private static final long FULL_SCALE = 1L << (24 + FRACTION_BITS);

    private boolean joined;
    private int previous;
    private long level;

    int next(int sample) {
        long step = (long) sample - previous;
        level -= level >> LEAK_BITS;
        if (joined && Math.abs(step) <= LARGEST_STEP) {
            level = Math.max(-FULL_SCALE, Math.min(FULL_SCALE, level + (step << FRACTION_BITS)));
        }
        joined = true;
        previous = sample;
        return (int) Fixed.round(level, FRACTION_BITS);
    }

    /** Makes the next sample continue from the last output, whatever its value. */
    void rejoin() {
        joined = false;
    }
}
