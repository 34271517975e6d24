package org.auricle.dsp;

/** The rate and the unit of every signal in the analysis. */
public final class Signals {
    /** Frames a second. */
    public static final int SAMPLE_RATE = 500;

    /** A lead is an integer number of sixteenths of a microvolt. */
    public static final int UNITS_PER_MICROVOLT = 16;

    private Signals() {}

    /** The number of samples in a duration, rounded down. */
    public static int samples(int millis) {
        return (int) ((long) millis * SAMPLE_RATE / 1000);
    }

    /** The duration of a number of samples. */
    public static int millis(int samples) {
        return samples * (1000 / SAMPLE_RATE);
    }
}
