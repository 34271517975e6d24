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
 * The block diagram: from two leads without mains to findings. Frame 0 is the first of the recording. Ticks are gathered
 * for {@link Ticks#PER_TURN}, and then each stage has its turn at them, which is faster than passing them on singly.
 */
final class Pipeline {
    private final Decimator pDecimator = new Decimator();
    private final Decimator rDecimator = new Decimator();
    private final CleanLead[] clean = {new CleanLead(), new CleanLead()};
    private final Coverage coverage = new Coverage();
    private final int[][] leads = new int[2][Ticks.PER_TURN];
    private final int[][] residuals = new int[2][Ticks.PER_TURN];
    private final QrsDetector qrs;
    private final BeatStage beats;
    private final AtrialStage atria;
    private final RhythmStage rhythm;
    private final Reporter reporter;
    private @Nullable Waveforms waveforms;
    private long frame;

    /** Each turn ends on a multiple of its length. */
    private int gathered = Ticks.PER_TURN - 1 - Decimator.DELAY_TICKS;

    private int oddP;
    private int oddR;
    private int earlierFlags = Coverage.MISSING;

    /** Starts at a frame that is a whole number of seconds from frame 0. */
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
        if (waveforms != null) {
            waveforms.addFrame(frame, flags, p, r);
        }
        if ((frame & 1) == 0) {
            long now = (frame >> 1) - Decimator.DELAY_TICKS;
            coverage.add(now, earlierFlags);
            leads[0][gathered] = pDecimator.next(oddP, p);
            leads[1][gathered] = rDecimator.next(oddR, r);
            if (++gathered == Ticks.PER_TURN) {
                gathered = 0;
                turn(now, earlierFlags);
            }
            earlierFlags = flags;
        } else {
            oddP = p;
            oddR = r;
        }
        frame++;
    }

    /** Call once the stages have run empty. */
    void finish() {
        atria.finish();
    }

    private void turn(long now, int flags) {
        long start = now - Ticks.PER_TURN + 1;
        qrs.add(start, leads);
        Burst burst = qrs.advance(now);
        if (burst != null) {
            rhythm.add(burst);
            if (burst.accepted) {
                beats.add(burst);
            }
        }
        clean[0].add(start, leads[0]);
        clean[1].add(start, leads[1]);
        Beat beat = beats.advance(now, rhythm.isNoisy(), rhythm.isFibrillating());
        if (beat != null) {
            reporter.beat(beat);
            rhythm.add(beat);
        }
        long cancelled = start - BeatStage.RESIDUAL_LAG;
        beats.takeResiduals(cancelled, residuals);
        atria.add(cancelled, residuals);
        if (waveforms != null) {
            waveforms.addResidual(cancelled, residuals[0]);
        }
        rhythm.advance(now, flags, qrs.leads());
    }
}
