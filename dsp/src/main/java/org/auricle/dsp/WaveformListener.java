package org.auricle.dsp;

/** Receives the signals that the detectors see, a few seconds late, in the unit of {@link Signals}. */
@FunctionalInterface
public interface WaveformListener {
    /**
     * Called once for each sample that was fed, in order; lost samples are left out.
     *
     * @param pLead the P-lead without baseline wander and mains, as a {@link SignalConditioner} gives it
     * @param rLead the R-lead, likewise
     * @param residual the P-lead with the QRS complexes and T waves cancelled: the atrial signal
     */
    void sample(long sample, int pLead, int rLead, int residual);
}
