package org.auricle.dsp.pipeline;

import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.WaveformListener;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.filter.LeadInput;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.rhythm.RhythmStage;

/**
 * The analysis of one unbroken stretch of signal.
 *
 * <p>The first 9 s go through the pipeline twice: once as they arrive, at negative times, so that it learns the wearer's
 * levels and shapes, and then again at their own times. So the first beats are judged as well as any, only later. The
 * second run catches up by 9.5 s, a little with each frame, so that no frame takes long.
 */
public final class Analysis {
    private static final int FRAME_RATE = Ticks.PER_SECOND * Ticks.FRAMES;
    private static final int REHEARSAL_FRAMES = 9 * FRAME_RATE;

    /** Silence between the two runs, longer than any filter's memory. */
    private static final int INTERMISSION_FRAMES = 2 * FRAME_RATE;

    private static final int CATCH_UP_FRAMES = 24;
    private static final int BACKLOG = 8192;

    private final LeadInput pInput;
    private final LeadInput rInput;
    private final Reporter reporter;
    private final Pipeline pipeline;
    private final long origin;
    private final int[] pBacklog = new int[BACKLOG];
    private final int[] rBacklog = new int[BACKLOG];
    private final byte[] flagBacklog = new byte[BACKLOG];
    private long received;
    private int lost;
    private long replayed = -INTERMISSION_FRAMES;

    /** Starts at the sample numbered {@code origin}. */
    public Analysis(AnalysisSettings settings, Judge judge, AnalysisListener listener, long origin) {
        this.origin = origin;
        pInput = new LeadInput(settings.mainsHertz());
        rInput = new LeadInput(settings.mainsHertz());
        reporter = new Reporter(listener, origin);
        pipeline = new Pipeline(settings, judge, reporter, -REHEARSAL_FRAMES - INTERMISSION_FRAMES);
    }

    public void showWaveforms(WaveformListener listener) {
        pipeline.show(new Waveforms(listener, origin));
    }

    /** Takes a frame; bit 0 of {@code leadsOff} is the P-lead and bit 1 the R-lead. */
    public void accept(int pLead, int rLead, int leadsOff) {
        lost = 0;
        int p = (leadsOff & 1) == 0 ? pInput.next(pLead) : pInput.hold();
        int r = (leadsOff & 2) == 0 ? rInput.next(rLead) : rInput.hold();
        add(p, r, leadsOff & Coverage.BOTH_OFF);
    }

    /** Stands in for lost frames. */
    public void skip(int frames) {
        lost = Math.min(Integer.MAX_VALUE / 2, lost + frames);
        int flags = lost <= LeadInput.LONGEST_BRIDGE_FRAMES ? Coverage.BRIDGED : Coverage.MISSING;
        for (int i = 0; i < frames; i++) {
            add(pInput.hold(), rInput.hold(), flags);
        }
    }

    /** Runs on without a signal until everything pending is reported. */
    public void finish() {
        reporter.endAt(origin + received);
        skip((int) Math.max(0, REHEARSAL_FRAMES + FRAME_RATE - received) + RhythmStage.FLUSH * Ticks.FRAMES);
        pipeline.finish();
    }

    private void add(int p, int r, int flags) {
        if (replayed == received) {
            pipeline.add(p, r, flags);
            replayed = ++received;
            return;
        }
        pBacklog[(int) received] = p;
        rBacklog[(int) received] = r;
        flagBacklog[(int) received++] = (byte) flags;
        if (received <= REHEARSAL_FRAMES) {
            pipeline.add(p, r, flags);
            return;
        }
        for (int i = 0; i < CATCH_UP_FRAMES && replayed < received; i++) {
            int at = (int) replayed++;
            if (at < 0) {
                pipeline.add(0, 0, Coverage.MISSING);
            } else {
                pipeline.add(pBacklog[at], rBacklog[at], flagBacklog[at]);
            }
        }
    }
}
