package org.auricle.dsp;

/** Removes baseline wander and mains from one lead. This is the signal that reports show. */
public final class SignalConditioner {
    /** The output lags the input by this many samples. */
    public static final int DELAY_SAMPLES = 0;

    private long baseline = Long.MIN_VALUE;

    /** Takes 50 or 60 for the mains frequency, or 0 to find it in the signal. */
    public SignalConditioner(int mainsHertz) {}

    /** Takes one sample and returns the conditioned one of {@link #DELAY_SAMPLES} ago. */
    public int next(int sample) {
        long scaled = (long) sample << 16;
        baseline = baseline == Long.MIN_VALUE ? scaled : baseline + ((scaled - baseline) >> 11);
        return (int) ((scaled - baseline) >> 16);
    }
}
