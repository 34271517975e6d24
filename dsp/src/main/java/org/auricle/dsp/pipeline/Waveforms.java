package org.auricle.dsp.pipeline;

import org.auricle.dsp.WaveformListener;
import org.auricle.dsp.filter.BaselineRemover;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/** Keeps the conditioned leads until the residual has caught up with them, and hands all three to the listener. */
final class Waveforms {
    private static final int UNITS_PER_MICROVOLT = 16;
    private static final int DELAY_FRAMES = BaselineRemover.DELAY_TICKS * Ticks.FRAMES;
    private static final int HISTORY = 2048;

    private final WaveformListener listener;
    private final long origin;
    private final BaselineRemover pBaseline = new BaselineRemover(Ticks.FRAMES);
    private final BaselineRemover rBaseline = new BaselineRemover(Ticks.FRAMES);
    private final Trace pLead = new Trace(HISTORY);
    private final Trace rLead = new Trace(HISTORY);
    private final Trace flags = new Trace(HISTORY);
    private int lastResidual;

    Waveforms(WaveformListener listener, long origin) {
        this.listener = listener;
        this.origin = origin;
    }

    void addFrame(long frame, int frameFlags, int p, int r) {
        flags.set(frame, frameFlags);
        pLead.set(frame - DELAY_FRAMES, pBaseline.next(p));
        rLead.set(frame - DELAY_FRAMES, rBaseline.next(r));
    }

    void addResidual(long start, int[] microvolts) {
        for (int i = 0; i < microvolts.length; i++) {
            int residual = microvolts[i] * UNITS_PER_MICROVOLT;
            show((start + i) * Ticks.FRAMES - 1, (lastResidual + residual) / 2);
            show((start + i) * Ticks.FRAMES, residual);
            lastResidual = residual;
        }
    }

    private void show(long frame, int residual) {
        if (frame >= 0 && (flags.get(frame) & (Coverage.MISSING | Coverage.BRIDGED)) == 0) {
            listener.sample(origin + frame, pLead.get(frame), rLead.get(frame), residual);
        }
    }
}
