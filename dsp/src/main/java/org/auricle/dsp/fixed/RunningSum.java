package org.auricle.dsp.fixed;

/**
 * The sum of any stretch of a signal's recent past, in constant time.
 *
 * <p>The totals wrap on purpose: their difference is exact as long as the stretch's own sum fits in 32 bits.
 */
public final class RunningSum {
    private final int[] totals;
    private int total;

    /** Keeps the last {@code length} values, a power of two. */
    public RunningSum(int length) {
        totals = Trace.ring(length);
    }

    /** Adds the value of the tick after the last one added. */
    public void add(long tick, int value) {
        total += value;
        totals[(int) tick & (totals.length - 1)] = total;
    }

    /** The sum from {@code first} to {@code last}, both included. */
    public int sum(long first, long last) {
        int[] ring = totals;
        return ring[(int) last & (ring.length - 1)] - ring[((int) first - 1) & (ring.length - 1)];
    }

    /** The sum of the {@code 2 * reach + 1} values centred on {@code tick}. */
    public int around(long tick, int reach) {
        return sum(tick - reach, tick + reach);
    }

    public int get(long tick) {
        return sum(tick, tick);
    }
}
