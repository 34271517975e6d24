package org.auricle.tools.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Examples by column, with each feature cut into up to 64 bins of about equal count. */
final class Table {
    static final int BINS = 64;

    private static final int QUANTILE_SAMPLE = 20_000;

    /** By feature, the values that end each bin but the last. */
    final int[][] thresholds;

    /** By feature, then by example. */
    final byte[][] bins;

    final float[] answers;
    final float[] weights;
    final byte[] folds;

    Table(List<Example> examples) {
        int size = examples.size();
        int features = examples.get(0).features.length;
        thresholds = new int[features][];
        Arrays.setAll(thresholds, feature -> thresholds(examples, feature));
        bins = new byte[features][size];
        answers = new float[size];
        weights = new float[size];
        folds = new byte[size];
        for (int i = 0; i < size; i++) {
            Example example = examples.get(i);
            answers[i] = example.answer;
            weights[i] = example.weight;
            folds[i] = (byte) example.fold;
            for (int feature = 0; feature < features; feature++) {
                bins[feature][i] = bin(thresholds[feature], example.features[feature]);
            }
        }
    }

    private static byte bin(int[] thresholds, int value) {
        int bin = 0;
        for (int step = BINS / 2; step > 0; step /= 2) {
            bin += step & ((thresholds[bin + step - 1] - value) >> 31);
        }
        return (byte) bin;
    }

    /** Quantiles of a sample that holds as many yeses as noes, so that a rare answer's range is cut finely too. */
    private static int[] thresholds(List<Example> examples, int feature) {
        int step = Math.max(1, examples.size() / QUANTILE_SAMPLE);
        IntStream.Builder noes = IntStream.builder();
        IntStream.Builder yeses = IntStream.builder();
        for (int i = 0; i < examples.size(); i += step) {
            Example example = examples.get(i);
            (example.answer > 0 ? yeses : noes).add(example.features[feature]);
        }
        int[] cuts = Stream.of(noes, yeses)
                .map(values -> values.build().sorted().toArray())
                .filter(sorted -> sorted.length > 0)
                .flatMapToInt(sorted ->
                        IntStream.range(0, BINS / 2 - 1).map(i -> sorted[(2 * i + 1) * sorted.length / (BINS - 2)]))
                .sorted()
                .distinct()
                .toArray();
        int[] padded = Arrays.copyOf(cuts, BINS - 1);
        Arrays.fill(padded, cuts.length, padded.length, 1 << 29);
        return padded;
    }
}
