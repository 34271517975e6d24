package org.auricle.dsp.fixed;

/** The last 16 s of a signal, addressed by tick. */
public final class Trace {
    public static final int LENGTH = 4096;

    private final int[] values = new int[LENGTH];

    public int get(long tick) {
        return values[(int) tick & (values.length - 1)];
    }

    public void set(long tick, int value) {
        values[(int) tick & (values.length - 1)] = value;
    }

    /** Fills {@code into} with the values at {@code from}, {@code from + step} and so on. */
    public void copy(long from, int step, int[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = get(from + (long) i * step);
        }
    }

    /** Whether the value at {@code tick} is the largest within {@code reach}; of equal ones, the first is. */
    public boolean peaksAt(long tick, int reach) {
        int value = get(tick);
        for (int away = 1; away <= reach; away++) {
            if (get(tick - away) >= value || get(tick + away) > value) {
                return false;
            }
        }
        return true;
    }
}
