package org.auricle.tools.accuracy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.Signals;

/** The slowest frame, once the code is compiled. Each frame's time is its least over 40 runs, which leaves out the system's pauses. */
public final class SlowestFrameBenchmark {
    private static final int RUNS = 40;
    private static final int START_FRAMES = 10 * Signals.SAMPLE_RATE;

    private SlowestFrameBenchmark() {}

    public static void main(String[] args) throws IOException {
        Frames frames = new Frames();
        long[] nanos = new long[Frames.COUNT];
        Arrays.fill(nanos, Long.MAX_VALUE);
        for (int run = 0; run < RUNS; run++) {
            Analyzer analyzer = new Analyzer(AnalysisSettings.DEFAULTS, new AnalysisListener() {}, 0);
            for (int i = 0; i < Frames.COUNT; i++) {
                long before = System.nanoTime();
                analyzer.accept(frames.p[i], frames.r[i], 0);
                nanos[i] = Math.min(nanos[i], System.nanoTime() - before);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "slowest frame: %.1f µs in the first 10 s, %.1f µs after them%n",
                Arrays.stream(nanos, 0, START_FRAMES).max().orElseThrow() / 1e3,
                Arrays.stream(nanos, START_FRAMES, nanos.length).max().orElseThrow() / 1e3);
    }
}
