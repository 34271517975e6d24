package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Fixed;

/**
 * Turns frames in sixteenths of a microvolt into ticks in microvolts.
 *
 * <p>The binomial low-pass filter (1 4 6 4 1) / 16, which is 3 dB down at 66 Hz and cannot overshoot. It sums in 64
 * bits.
 */
public final class Decimator {
    public static final int DELAY_TICKS = 1;

    private long lastEven;
    private long lastOdd;
    private long olderEven;

    /** Takes the frame between two ticks and the frame on the newer one; returns the older tick. */
    public int next(int odd, int even) {
        long sum = olderEven + 4 * lastOdd + 6 * lastEven + 4L * odd + even;
        olderEven = lastEven;
        lastOdd = odd;
        lastEven = even;
        return (int) Fixed.round(sum, 8);
    }
}
