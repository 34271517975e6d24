package org.auricle.dsp;

/** The whole analysis, from two leads to findings. Not thread-safe. */
public final class Analyzer {
    /** A bit of {@code leadsOff}: the P-lead is off or at a rail. */
    public static final int P_LEAD_OFF = 1;

    /** A bit of {@code leadsOff}: the R-lead is off or at a rail. */
    public static final int R_LEAD_OFF = 2;

    private long nextSample;

    /** Starts an analysis whose first frame has the number {@code firstSample}. */
    public Analyzer(AnalysisSettings settings, AnalysisListener listener, long firstSample) {
        nextSample = firstSample;
    }

    /** Also hands the conditioned leads and the atrial residual to {@code listener}. Call before the first frame. */
    public void showWaveforms(WaveformListener listener) {}

    /** Takes one frame, in the unit of {@link Signals}. With a single lead, pass it as both. */
    public void accept(int pLead, int rLead, int leadsOff) {
        nextSample++;
    }

    /** Steps over lost samples. No beat, pause or interval is made up across them. */
    public void skip(long samples) {
        nextSample += samples;
    }

    /** Reports what is still pending and closes open episodes. No frame may follow. */
    public void finish() {}

    /** The number of the next frame. During a callback, the newest frame seen is the one before it. */
    public long nextSample() {
        return nextSample;
    }
}
