package org.auricle.dsp.pipeline;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.atrial.AtrialStage;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.filter.Decimator;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;
import org.auricle.dsp.qrs.QrsDetector;
import org.auricle.dsp.rhythm.RhythmStage;
import org.jspecify.annotations.Nullable;

/**
 * The block diagram: from two leads without mains to findings. Frame 0 is the first of the recording. The filters take
 * every tick; the stages that wait for events are given a turn every {@link Ticks#PER_TURN} ticks.
 */
final class Pipeline {
    private final Decimator pDecimator = new Decimator();
    private final Decimator rDecimator = new Decimator();
    private final CleanLead pClean = new CleanLead();
    private final CleanLead rClean = new CleanLead();
    private final Coverage coverage = new Coverage();
    private final QrsDetector qrs;
    private final BeatStage beats;
    private final AtrialStage atria;
    private final RhythmStage rhythm;
    private final Reporter reporter;
    private @Nullable Waveforms waveforms;
    private long frame;
    private int untilTurn;
    private int oddP;
    private int oddR;
    private int earlierFlags = Coverage.MISSING;

    /** Starts at a frame that is a whole number of seconds from frame 0. */
    Pipeline(AnalysisSettings settings, Judge judge, Reporter reporter, long firstFrame) {
        CleanLead[] clean = {pClean, rClean};
        this.reporter = reporter;
        frame = firstFrame;
        untilTurn = Decimator.DELAY_TICKS;
        qrs = new QrsDetector(coverage, judge);
        beats = new BeatStage(clean, coverage, judge);
        atria = new AtrialStage(clean, beats, coverage, judge, reporter);
        rhythm = new RhythmStage(settings, clean, beats, atria, coverage, judge, reporter);
    }

    void show(Waveforms shown) {
        waveforms = shown;
    }

    void add(int p, int r, int flags) {
        if (waveforms != null) {
            waveforms.addFrame(frame, flags, p, r);
        }
        if ((frame & 1) == 0) {
            tick(
                    (frame >> 1) - Decimator.DELAY_TICKS,
                    pDecimator.next(oddP, p),
                    rDecimator.next(oddR, r),
                    earlierFlags);
            earlierFlags = flags;
        } else {
            oddP = p;
            oddR = r;
        }
        frame++;
    }

    private void tick(long now, int p, int r, int flags) {
        coverage.add(now, flags);
        qrs.add(now, p, r);
        pClean.add(now, p);
        rClean.add(now, r);
        long cancelled = now - BeatStage.RESIDUAL_LAG;
        int residual = beats.takeResidual(0, cancelled);
        atria.add(cancelled, residual, beats.takeResidual(1, cancelled));
        if (waveforms != null) {
            waveforms.addResidual(cancelled, residual);
        }
        if (untilTurn-- == 0) {
            untilTurn = Ticks.PER_TURN - 1;
            turn(now, flags);
        }
    }

    private void turn(long now, int flags) {
        Burst burst = qrs.advance(now);
        if (burst != null) {
            rhythm.add(burst);
            if (burst.accepted) {
                beats.add(burst);
            }
        }
        Beat beat = beats.advance(now, rhythm.isNoisy(), rhythm.isFibrillating());
        if (beat != null) {
            reporter.beat(beat);
            rhythm.add(beat);
        }
        atria.advance(now - BeatStage.RESIDUAL_LAG);
        rhythm.advance(now, flags, qrs.leads());
    }
}
