package org.auricle.tools.accuracy;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.atrial.AtrialListener;
import org.auricle.dsp.atrial.AtrialStage;
import org.auricle.dsp.atrial.PWave;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.filter.LeadInput;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.ShippedJudge;
import org.auricle.dsp.qrs.Burst;
import org.auricle.dsp.qrs.QrsDetector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The cost of a frame, on the demo patient or on the record named by the property {@code record}. The beat and atrial
 * stages need those before them, so they are measured together with those, and their own cost is the difference.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Frames.COUNT)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class AnalysisBenchmark implements AtrialListener {
    private final LeadInput[] inputs = {new LeadInput(0), new LeadInput(0)};
    private final CleanLead[] clean = {new CleanLead(), new CleanLead()};
    private final Coverage coverage = new Coverage();
    private final QrsDetector qrs = new QrsDetector(coverage, ShippedJudge.INSTANCE);
    private final BeatStage beats = new BeatStage(clean, coverage, ShippedJudge.INSTANCE);
    private final AtrialStage atria = new AtrialStage(clean, beats, coverage, ShippedJudge.INSTANCE, this);
    private final Analyzer analyzer = new Analyzer(AnalysisSettings.DEFAULTS, new AnalysisListener() {}, 0);
    private Frames frames;
    private long now;

    @Setup
    public void load() throws IOException {
        frames = new Frames();
    }

    @Benchmark
    public int stepsAndMains() {
        int sum = 0;
        for (int i = 0; i < Frames.COUNT; i++) {
            sum += inputs[0].next(frames.p[i]) + inputs[1].next(frames.r[i]);
        }
        return sum;
    }

    @Benchmark
    public void baseline() {
        for (int i = 0; i < Frames.COUNT; i += Ticks.FRAMES, now++) {
            clean[0].add(now, frames.p[i] >> 4);
            clean[1].add(now, frames.r[i] >> 4);
        }
    }

    @Benchmark
    public void qrs() {
        play(false, false);
    }

    @Benchmark
    public void qrsBaselineAndBeats() {
        play(true, false);
    }

    @Benchmark
    public void qrsBaselineBeatsAndAtria() {
        play(true, true);
    }

    @Benchmark
    public void whole() {
        for (int i = 0; i < Frames.COUNT; i++) {
            analyzer.accept(frames.p[i], frames.r[i], 0);
        }
    }

    private void play(boolean withBeats, boolean withAtria) {
        for (int i = 0; i < Frames.COUNT; i += Ticks.FRAMES, now++) {
            boolean turn = now % Ticks.PER_TURN == 0;
            coverage.add(now, 0);
            qrs.add(now, frames.p[i] >> 4, frames.r[i] >> 4);
            Burst burst = turn ? qrs.advance(now) : null;
            if (withBeats) {
                clean[0].add(now, frames.p[i] >> 4);
                clean[1].add(now, frames.r[i] >> 4);
                follow(burst, turn, withAtria);
            }
        }
    }

    private void follow(Burst burst, boolean turn, boolean withAtria) {
        long cancelled = now - BeatStage.RESIDUAL_LAG;
        int first = beats.takeResidual(0, cancelled);
        int second = beats.takeResidual(1, cancelled);
        if (burst != null && burst.accepted) {
            beats.add(burst);
        }
        if (turn) {
            beats.advance(now, false, false);
        }
        if (withAtria) {
            atria.add(cancelled, first, second);
            if (turn) {
                atria.advance(cancelled);
            }
        }
    }

    @Override
    public void pWave(PWave wave) {}

    @Override
    public void averagedP(long start, long end, int waves, int duration, int rms, int pr, int[] shape) {}
}
