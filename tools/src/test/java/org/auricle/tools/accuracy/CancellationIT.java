package org.auricle.tools.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.Analyzer;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import org.junit.jupiter.api.Test;

/** QRST cancellation on real sinus beats, with known atrial waves added to them. */
class CancellationIT {
    private static final List<String> RECORDS =
            List.of("101", "109", "112", "114", "115", "116", "118", "122", "124", "205", "220", "230");
    private static final int RATE = Signals.SAMPLE_RATE;
    private static final int FRAMES = 300 * RATE;
    private static final int SETTLED = 20 * RATE;

    /** The QRST, from 60 ms before the R peak to 380 ms after it. */
    private static final int BEFORE = 30;

    private static final int AFTER = 190;

    private static final class Result implements AnalysisListener {
        final double[] lead = new double[FRAMES];
        final double[] residual = new double[FRAMES];
        final List<Integer> beats = new ArrayList<>();

        Result(double[][] leads, double[] added) {
            Analyzer analyzer = new Analyzer(AnalysisSettings.DEFAULTS, this, 0);
            analyzer.showWaveforms((sample, p, r, atrial) -> {
                lead[(int) sample] = p / 16.0;
                residual[(int) sample] = atrial / 16.0;
            });
            for (int i = 0; i < FRAMES; i++) {
                analyzer.accept(
                        (int) Math.round(16 * (leads[0][i] + added[i])),
                        (int) Math.round(16 * (leads[1][i] + added[i] / 2)),
                        0);
            }
            analyzer.finish();
        }

        @Override
        public void beat(long peak, BeatClass beatClass, int widthMillis) {
            if (beatClass == BeatClass.N && peak > SETTLED && peak < FRAMES - RATE) {
                beats.add((int) peak);
            }
        }
    }

    private static double[][] read(String record) throws IOException {
        double[][] leads = new double[2][FRAMES];
        double[][] block = new double[2][1000];
        try (SignalSource source = Input.of(
                        Replays.DATA.resolve("mitdb/" + record + ".hea"), new InputOptions(), warning -> {})
                .leads()) {
            for (int at = 0; at < FRAMES; ) {
                int count = Math.min(source.read(block), FRAMES - at);
                System.arraycopy(block[0], 0, leads[0], at, count);
                System.arraycopy(block[1], 0, leads[1], at, count);
                at += count;
            }
        }
        return leads;
    }

    /** A sawtooth of three harmonics at about 6 Hz whose rate and size drift, after Stridh and Sörnmo. */
    private static double fWave(double t) {
        double phase = 2 * Math.PI * 6 * t + 2.5 * Math.sin(2 * Math.PI * 0.1 * t);
        double size = 50 + 15 * Math.sin(2 * Math.PI * 0.08 * t);
        return size * (Math.sin(phase) + Math.sin(2 * phase) / 2 + Math.sin(3 * phase) / 3);
    }

    /** Plain average-beat subtraction: one mean of all the beats, aligned on their R peaks to the sample. */
    private static double[] averageBeatResidual(Result result) {
        double[] residual = result.lead.clone();
        for (int i = -BEFORE; i < AFTER; i++) {
            int place = i;
            double mean = result.beats.stream()
                    .mapToDouble(peak -> result.lead[peak + place])
                    .average()
                    .orElseThrow();
            result.beats.forEach(peak -> residual[peak + place] -= mean);
        }
        return residual;
    }

    /** The RMS error inside the QRST. Each beat's mean error is left out, since both methods leave the baseline. */
    private static double error(double[] residual, double[] truth, List<Integer> beats) {
        double squares = 0;
        for (int peak : beats) {
            double[] errors = IntStream.range(peak - BEFORE, peak + AFTER)
                    .mapToDouble(i -> residual[i] - truth[i])
                    .toArray();
            double mean = Arrays.stream(errors).average().orElseThrow();
            squares += Arrays.stream(errors)
                    .map(error -> Math.pow(error - mean, 2))
                    .average()
                    .orElseThrow();
        }
        return Math.sqrt(squares / beats.size());
    }

    @Test
    void fWavesComeOutTruerThanByAverageBeatSubtraction() throws IOException {
        double[] truth = IntStream.range(0, FRAMES)
                .mapToDouble(i -> fWave((double) i / RATE))
                .toArray();
        double ours = 0;
        double plain = 0;
        for (String record : RECORDS) {
            Result result = new Result(read(record), truth);
            double own = error(result.residual, truth, result.beats);
            double theirs = error(averageBeatResidual(result), truth, result.beats);
            System.out.printf(Locale.ROOT, "%s: %.1f µV against %.1f µV%n", record, own, theirs);
            ours += own;
            plain += theirs;
        }
        System.out.printf(Locale.ROOT, "error inside the QRST: %.3f of average-beat subtraction's%n", ours / plain);
        assertThat(ours / plain).isLessThanOrEqualTo(0.55);
    }

    @Test
    void aPWaveOnATWaveKeepsItsAmplitude() throws IOException {
        for (String record : RECORDS) {
            double[][] leads = read(record);
            Result before = new Result(leads, new double[FRAMES]);
            double[] added = new double[FRAMES];
            // Every seventh beat gets one, from 160 to 340 ms after its R peak.
            int[] peaks = IntStream.range(0, before.beats.size() / 7)
                    .map(i -> before.beats.get(7 * i) + 80 + 10 * (i % 10))
                    .toArray();
            for (int peak : peaks) {
                IntStream.range(-40, 40).forEach(i -> added[peak + i] = 100 * Math.exp(-i * i / (2.0 * 11 * 11)));
            }
            Result after = new Result(leads, added);
            double kept = Arrays.stream(peaks)
                    .mapToDouble(peak -> after.residual[peak] - before.residual[peak])
                    .average()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "%s: a P wave on the T wave keeps %.0f %%%n", record, kept);
            assertThat(kept).isBetween(80.0, 105.0);
        }
    }
}
