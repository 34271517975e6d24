package org.auricle.dsp.fixed;

/**
 * The sum of any stretch of a signal's last 16 s, in constant time.
 *
 * <p>The totals wrap on purpose: their difference is exact as long as the stretch's own sum fits in 32 bits.
 */
public final class RunningSum {
    private final Trace totals = new Trace();
    private int total;

    /** Adds the value of the tick after the last one added. */
    public void add(long tick, int value) {
        total += value;
        totals.set(tick, total);
    }

    /** The sum from {@code first} to {@code last}, both included. */
    public int sum(long first, long last) {
        return totals.get(last) - totals.get(first - 1);
    }

    /** The sum of the {@code 2 * reach + 1} values centred on {@code tick}. */
    public int around(long tick, int reach) {
        return sum(tick - reach, tick + reach);
    }
}
