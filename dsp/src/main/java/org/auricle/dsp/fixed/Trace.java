package org.auricle.dsp.fixed;

/** The recent past of a signal, addressed by tick. */
public final class Trace {
    private final int[] values;

    /** Keeps the last {@code length} values, a power of two. */
    public Trace(int length) {
        values = ring(length);
    }

    static int[] ring(int length) {
        if (Integer.bitCount(length) != 1) {
            throw new IllegalArgumentException("a ring's length must be a power of two, not " + length);
        }
        return new int[length];
    }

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
