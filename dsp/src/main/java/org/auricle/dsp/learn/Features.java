package org.auricle.dsp.learn;

import java.util.Arrays;
import org.auricle.dsp.fixed.Fixed;

/** The measurements that a model is asked about, in a fixed order. One instance is refilled for each question. */
public final class Features {
    private static final int CAPACITY = 128;

    final int[] values = new int[CAPACITY];
    private int size;

    public void clear() {
        size = 0;
    }

    public void add(int value) {
        values[size++] = value;
    }

    public void add(boolean value) {
        add(value ? 1 : 0);
    }

    /** Adds log(a / b), which is the same at any amplitude. */
    public void addRatio(long a, long b) {
        add(Fixed.ratio(a, b));
    }

    public void addAll(Features more) {
        System.arraycopy(more.values, 0, values, size, more.size);
        size += more.size;
    }

    /** A copy of the values, for training. */
    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
