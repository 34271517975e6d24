package org.auricle.tools.map;

import java.util.Arrays;

/** The samples from {@code first} to {@code last}, both included, counted from 0. */
public record Window(int first, int last) {
    public Window {
        if (first < 0 || last < first) {
            throw new IllegalArgumentException("no window runs from " + first + " to " + last);
        }
    }

    public int length() {
        return last - first + 1;
    }

    /** This window's part of a signal. */
    public double[] of(double[] signal) {
        return Arrays.copyOfRange(signal, first, last + 1);
    }
}
