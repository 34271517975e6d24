package org.auricle.dsp.atrial;

/** Receives what the atrial stage finds, in ticks and microvolts. */
public interface AtrialListener {
    void pWave(PWave wave);

    /** The mean of a minute's conducted P waves; {@code shape} has a value for each frame. */
    void averagedP(long start, long end, int waves, int duration, int rms, int pr, int[] shape);
}
