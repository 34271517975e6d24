package org.auricle.dsp.fixed;

/** A mean that starts as the plain mean of what it has seen and then forgets with a fixed time constant. */
public final class Average {
    private static final int FRACTION_BITS = 8;

    private final int memory;
    private long scaled;
    private int count;

    /** Makes a mean over about the last {@code memory} values. */
    public Average(int memory) {
        this.memory = memory;
    }

    public void add(int value) {
        count = Math.min(memory, count + 1);
        scaled += (((long) value << FRACTION_BITS) - scaled) / count;
    }

    /** The mean, or 0 before the first value. */
    public int get() {
        return (int) Fixed.round(scaled, FRACTION_BITS);
    }

    /** The values seen, up to the memory. */
    public int count() {
        return count;
    }

    public void clear() {
        scaled = 0;
        count = 0;
    }
}
