package org.auricle.dsp;

import org.auricle.dsp.learn.ShippedJudge;
import org.auricle.dsp.pipeline.Analysis;
import org.jspecify.annotations.Nullable;

/**
 * The whole analysis, from two leads to findings. It computes in integers, and allocates only when it is made and after
 * a hole of more than 30 s, where it starts afresh. Not thread-safe.
 */
public final class Analyzer {
    /** A bit of {@code leadsOff}: the P-lead is off or at a rail. */
    public static final int P_LEAD_OFF = 1;

    /** A bit of {@code leadsOff}: the R-lead is off or at a rail. */
    public static final int R_LEAD_OFF = 2;

    private static final int LONGEST_HOLE = 30 * Signals.SAMPLE_RATE;

    private final AnalysisSettings settings;
    private final AnalysisListener listener;
    private @Nullable WaveformListener waveforms;
    private Analysis analysis;
    private long nextSample;
    private boolean finished;

    /** Starts an analysis whose first frame has the number {@code firstSample}. */
    public Analyzer(AnalysisSettings settings, AnalysisListener listener, long firstSample) {
        this.settings = settings;
        this.listener = listener;
        nextSample = firstSample;
        analysis = new Analysis(settings, ShippedJudge.INSTANCE, listener, firstSample);
    }

    /** Also hands the conditioned leads and the atrial residual to {@code shown}. Call before the first frame. */
    public void showWaveforms(WaveformListener shown) {
        waveforms = shown;
        analysis.showWaveforms(shown);
    }

    /** Takes one frame, in the unit of {@link Signals}. With a single lead, pass it as both. */
    public void accept(int pLead, int rLead, int leadsOff) {
        requireRunning();
        nextSample++;
        analysis.accept(pLead, rLead, leadsOff);
    }

    /** Steps over lost samples. No beat, pause or interval is made up across them. */
    public void skip(long samples) {
        requireRunning();
        if (samples < 0) {
            throw new IllegalArgumentException("cannot skip " + samples + " samples");
        }
        nextSample += samples;
        if (samples <= LONGEST_HOLE) {
            analysis.skip((int) samples);
            return;
        }
        analysis.finish();
        analysis = new Analysis(settings, ShippedJudge.INSTANCE, listener, nextSample);
        if (waveforms != null) {
            analysis.showWaveforms(waveforms);
        }
    }

    /** Reports what is still pending and closes open episodes. No frame may follow. */
    public void finish() {
        if (!finished) {
            finished = true;
            analysis.finish();
        }
    }

    /** The number of the next frame. During a callback, the newest frame seen is the one before it. */
    public long nextSample() {
        return nextSample;
    }

    private void requireRunning() {
        if (finished) {
            throw new IllegalStateException("the analysis is finished");
        }
    }
}
