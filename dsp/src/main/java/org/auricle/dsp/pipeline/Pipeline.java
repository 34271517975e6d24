package org.auricle.dsp.pipeline;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.atrial.AtrialStage;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.BaselineRemover;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.filter.Decimator;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;
import org.auricle.dsp.qrs.QrsDetector;
import org.auricle.dsp.rhythm.RhythmStage;
import org.jspecify.annotations.Nullable;

/** The block diagram: from two leads without mains to findings. Frame 0 is the first of the recording. */
final class Pipeline {
    private final BaselineRemover[] baselines = {new BaselineRemover(), new BaselineRemover()};
    private final Decimator[] prompt = {new Decimator(), new Decimator()};
    private final Decimator[] delayed = {new Decimator(), new Decimator()};
    private final CleanLead[] clean = {new CleanLead(), new CleanLead()};
    private final Coverage coverage = new Coverage();
    private final QrsDetector qrs;
    private final BeatStage beats;
    private final AtrialStage atria;
    private final RhythmStage rhythm;
    private final Reporter reporter;
    private @Nullable Waveforms waveforms;
    private long frame;
    private int oddP;
    private int oddR;
    private int oddCleanP;
    private int oddCleanR;
    private int earlierFlags = Coverage.MISSING;

    Pipeline(AnalysisSettings settings, Judge judge, Reporter reporter, long firstFrame) {
        this.reporter = reporter;
        frame = firstFrame;
        qrs = new QrsDetector(coverage, judge);
        beats = new BeatStage(clean, coverage, judge);
        atria = new AtrialStage(clean, beats, coverage, judge, reporter);
        rhythm = new RhythmStage(settings, clean, beats, atria, coverage, judge, reporter);
    }

    void show(Waveforms shown) {
        waveforms = shown;
    }

    void add(int p, int r, int flags) {
        int cleanP = baselines[0].next(p);
        int cleanR = baselines[1].next(r);
        if (waveforms != null) {
            waveforms.addFrame(frame, flags, cleanP, cleanR);
        }
        if ((frame & 1) == 0) {
            long now = (frame >> 1) - Decimator.DELAY_TICKS;
            clean[0].add(now - BeatStage.CLEAN_LAG, delayed[0].next(oddCleanP, cleanP));
            clean[1].add(now - BeatStage.CLEAN_LAG, delayed[1].next(oddCleanR, cleanR));
            tick(now, prompt[0].next(oddP, p), prompt[1].next(oddR, r), earlierFlags);
            earlierFlags = flags;
        } else {
            oddP = p;
            oddR = r;
            oddCleanP = cleanP;
            oddCleanR = cleanR;
        }
        frame++;
    }

    private void tick(long now, int p, int r, int flags) {
        coverage.add(now, flags);
        Burst burst = qrs.next(now, p, r);
        if (burst != null) {
            rhythm.add(burst);
            if (burst.accepted) {
                beats.add(burst);
            }
        }
        Beat beat = beats.advance(now, rhythm.isNoisy());
        if (beat != null) {
            reporter.beat(beat);
            rhythm.add(beat);
        }
        long cancelled = now - BeatStage.RESIDUAL_LAG;
        int residual = beats.takeResidual(0, cancelled);
        atria.add(cancelled, residual, beats.takeResidual(1, cancelled));
        if (waveforms != null) {
            waveforms.addResidual(cancelled, residual);
        }
        rhythm.advance(now, flags, qrs.leads());
    }
}
