package org.auricle.tools.accuracy;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.Signals;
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
    private final int[][][] turns = new int[Frames.COUNT / Ticks.FRAMES / Ticks.PER_TURN][2][Ticks.PER_TURN];
    private final int[][] residuals = new int[2][Ticks.PER_TURN];
    private Frames frames;
    private long start = 1;

    @Setup
    public void load() throws IOException {
        frames = new Frames();
        for (int tick = 0; tick < Frames.COUNT / Ticks.FRAMES; tick++) {
            int[][] turn = turns[tick / Ticks.PER_TURN];
            turn[0][tick % Ticks.PER_TURN] = frames.p[Ticks.FRAMES * tick] / Signals.UNITS_PER_MICROVOLT;
            turn[1][tick % Ticks.PER_TURN] = frames.r[Ticks.FRAMES * tick] / Signals.UNITS_PER_MICROVOLT;
        }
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
        for (int[][] turn : turns) {
            clean[0].add(start, turn[0]);
            clean[1].add(start, turn[1]);
            start += Ticks.PER_TURN;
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
        for (int[][] turn : turns) {
            for (int i = 0; i < Ticks.PER_TURN; i++) {
                coverage.add(start + i, 0);
            }
            qrs.add(start, turn);
            Burst burst = qrs.advance(start + Ticks.PER_TURN - 1);
            if (withBeats) {
                follow(turn, burst, withAtria);
            }
            start += Ticks.PER_TURN;
        }
    }

    private void follow(int[][] turn, Burst burst, boolean withAtria) {
        if (burst != null && burst.accepted) {
            beats.add(burst);
        }
        clean[0].add(start, turn[0]);
        clean[1].add(start, turn[1]);
        beats.advance(start + Ticks.PER_TURN - 1, false, false);
        beats.takeResiduals(start - BeatStage.RESIDUAL_LAG, residuals);
        if (withAtria) {
            atria.add(start - BeatStage.RESIDUAL_LAG, residuals);
        }
    }

    @Override
    public void pWave(PWave wave) {}

    @Override
    public void averagedP(long start, long end, int waves, int duration, int rms, int pr, int[] shape) {}
}
