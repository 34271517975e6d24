package org.auricle.hal.sim;

/** What is on the simulated electrodes, one sample at a time at 500 a second. */
public interface AnalogInput {
    /** There are no more samples. */
    int END = -1;

    /** This sample does not exist. Its conversion is lost, as if the reader had been held up. */
    int MISSING = -2;

    /**
     * Writes the next sample of each channel into {@code microvolts[0..8)}. A channel left alone keeps its value, at
     * first 0. The first call comes with the first conversion of the electrodes. From then on there is one call for
     * every period, whether or not the chip converts and anyone reads. None follows {@link #END}.
     *
     * @return {@link #END}, {@link #MISSING}, or the electrodes that are off: bit {@code c} for the positive one of
     *     channel {@code c}, bit {@code 8 + c} for the negative one
     */
    int next(double[] microvolts);
}
