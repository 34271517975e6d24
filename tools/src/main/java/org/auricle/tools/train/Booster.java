package org.auricle.tools.train;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.learn.Forest;
import org.auricle.dsp.learn.Judge;

/**
 * Grows a {@link Forest} by gradient boosting, with the logistic loss for yes-or-no answers and Huber's for numbers.
 * Each tree sees a random part of the features, and a sample of the examples that favours those still answered badly.
 * Only exactly rounded arithmetic is used, so a seed gives the same trees on any machine.
 */
final class Booster {
    /**
     * How a forest is grown.
     *
     * @param featureShare the share of the features that each tree sees
     * @param smoothing added to each leaf's curvature, so that a leaf with few examples says little
     */
    record Growth(int trees, double rate, double featureShare, double smoothing) {
        /** For a question that is asked many times a second, and so can afford few trees. */
        static Growth bold(int trees, double rate) {
            return new Growth(trees, rate, 0.4, 12);
        }

        /** For one whose examples come from few patients, which bold trees would learn by heart. */
        static Growth wary(int trees, double rate) {
            return new Growth(trees, rate, 0.25, 60);
        }
    }

    private static final int DEPTH = Forest.DEPTH;
    private static final int LEAVES = Forest.LEAVES;
    private static final int LEAF_UNIT = Judge.UNIT << Forest.LEAF_BITS;
    private static final int SAMPLE = 12_000;

    /** An error of more than this many ticks counts as this many. */
    private static final float HUBER_TICKS = 4;

    private static final int LOGISTIC_STEPS = 64;
    private static final int LOGISTIC_REACH = 16 * LOGISTIC_STEPS;
    private static final float[] LOGISTIC = new float[2 * LOGISTIC_REACH + 1];

    static {
        for (int i = 0; i < LOGISTIC.length; i++) {
            LOGISTIC[i] = (float) (1 / (1 + StrictMath.exp((double) (LOGISTIC_REACH - i) / LOGISTIC_STEPS)));
        }
    }

    private final Table table;
    private final Growth growth;
    private final boolean yesOrNo;
    private final int heldOut;
    private final SplittableRandom random;
    private final int[] scores;
    private final byte[] leafOf;
    private final int[] rows;
    private final float[] slopes;
    private final float[] curvatures;
    private int sampled;
    private double slopeTotal;

    /** Learns from every fold but {@code heldOut}. */
    Booster(Table table, Growth growth, boolean yesOrNo, int heldOut, long seed) {
        int size = table.answers.length;
        this.table = table;
        this.growth = growth;
        this.yesOrNo = yesOrNo;
        this.heldOut = heldOut;
        random = new SplittableRandom(seed);
        scores = new int[size];
        leafOf = new byte[size];
        rows = new int[size];
        slopes = new float[size];
        curvatures = new float[size];
    }

    Forest grow() {
        int[] numbers = new int[growth.trees * Forest.TREE_SIZE];
        int start = startingScore();
        Arrays.fill(scores, start);
        slopeTotal = scores.length / 4.0;
        for (int tree = 0; tree < growth.trees; tree++) {
            sample();
            growTree(numbers, tree * Forest.TREE_SIZE);
        }
        for (int leaf = 0; leaf < LEAVES; leaf++) {
            numbers[2 * DEPTH + leaf] += start;
        }
        return new Forest(numbers);
    }

    /** An example's score by the trees grown so far, in {@link Judge#UNIT}s. */
    double score(int example) {
        return (double) scores[example] / LEAF_UNIT;
    }

    private int startingScore() {
        double sum = 0;
        double weight = 0;
        for (int i = 0; i < scores.length; i++) {
            if (table.folds[i] != heldOut) {
                sum += table.weights[i] * table.answers[i];
                weight += table.weights[i];
            }
        }
        return (int) (LEAF_UNIT * (yesOrNo ? StrictMath.log((sum + 1) / (weight - sum + 1)) / 2 : sum / weight));
    }

    private void sample() {
        float scale = (float) (SAMPLE / slopeTotal);
        float least = 0.15f * SAMPLE / scores.length;
        float due = (float) random.nextDouble();
        sampled = 0;
        slopeTotal = 0;
        for (int i = 0; i < scores.length; i++) {
            if (table.folds[i] == heldOut) {
                continue;
            }
            float slope;
            float curvature = table.weights[i];
            if (yesOrNo) {
                float chance = LOGISTIC[
                        LOGISTIC_REACH + Fixed.limit(scores[i] / (LEAF_UNIT / LOGISTIC_STEPS), LOGISTIC_REACH)];
                slope = (table.answers[i] - chance) * curvature;
                curvature *= chance * (1 - chance);
            } else {
                slope = Math.max(-HUBER_TICKS, Math.min(HUBER_TICKS, table.answers[i] - (float) scores[i] / LEAF_UNIT))
                        * curvature;
            }
            slopeTotal += Math.abs(slope);
            // Systematic sampling: an example is taken each time the chances add up to another whole.
            float chance = Math.min(1, Math.abs(slope) * scale + least);
            due += chance;
            if (due >= 1) {
                due -= 1;
                rows[sampled] = i;
                slopes[sampled] = slope / chance;
                curvatures[sampled++] = curvature / chance;
            }
        }
    }

    private void growTree(int[] numbers, int at) {
        int[] features = IntStream.range(0, table.bins.length)
                .filter(feature -> feature == 0 || random.nextDouble() < growth.featureShare)
                .toArray();
        byte[][] columns = new byte[features.length][sampled];
        for (int f = 0; f < features.length; f++) {
            byte[] all = table.bins[features[f]];
            for (int i = 0; i < sampled; i++) {
                columns[f][i] = all[rows[i]];
            }
        }
        Arrays.fill(leafOf, (byte) 0);
        int[] nodes = new int[sampled];
        for (int level = 0; level < DEPTH; level++) {
            Split best = new Split(0, 0, Double.NEGATIVE_INFINITY);
            for (int f = 0; f < features.length; f++) {
                Split split = bestSplit(f, columns[f], nodes, 1 << level);
                best = split.gain > best.gain ? split : best;
            }
            int feature = features[best.column];
            numbers[at + 2 * level] = feature;
            numbers[at + 2 * level + 1] = table.thresholds[feature][best.bin];
            descend(table.bins[feature], best.bin);
            for (int i = 0; i < sampled; i++) {
                nodes[i] = leafOf[rows[i]];
            }
        }
        setLeaves(numbers, at + 2 * DEPTH, nodes);
    }

    private record Split(int column, int bin, double gain) {}

    private Split bestSplit(int column, byte[] bins, int[] nodes, int width) {
        float[] sums = new float[2 * width * Table.BINS];
        for (int i = 0; i < sampled; i++) {
            int cell = 2 * (nodes[i] * Table.BINS + bins[i]);
            sums[cell] += slopes[i];
            sums[cell + 1] += curvatures[i];
        }
        double[] gains = new double[Table.BINS - 1];
        for (int node = 0; node < width; node++) {
            int from = 2 * node * Table.BINS;
            for (int cell = from + 2; cell < from + 2 * Table.BINS; cell++) {
                sums[cell] += sums[cell - 2];
            }
            double slope = sums[from + 2 * Table.BINS - 2];
            double curvature = sums[from + 2 * Table.BINS - 1];
            for (int bin = 0; bin < gains.length; bin++) {
                double left = sums[from + 2 * bin];
                double leftCurvature = sums[from + 2 * bin + 1];
                gains[bin] += left * left / (leftCurvature + growth.smoothing)
                        + (slope - left) * (slope - left) / (curvature - leftCurvature + growth.smoothing);
            }
        }
        int best = 0;
        for (int bin = 1; bin < gains.length; bin++) {
            best = gains[bin] > gains[best] ? bin : best;
        }
        return new Split(column, best, gains[best]);
    }

    private void descend(byte[] bins, int last) {
        for (int i = 0; i < leafOf.length; i++) {
            leafOf[i] = (byte) (2 * leafOf[i] + ((last - bins[i]) >>> 31));
        }
    }

    private void setLeaves(int[] numbers, int at, int[] nodes) {
        double[] slope = new double[LEAVES];
        double[] curvature = new double[LEAVES];
        for (int i = 0; i < sampled; i++) {
            slope[nodes[i]] += slopes[i];
            curvature[nodes[i]] += curvatures[i];
        }
        for (int leaf = 0; leaf < LEAVES; leaf++) {
            double step = Math.max(-4, Math.min(4, slope[leaf] / (curvature[leaf] + growth.smoothing)));
            numbers[at + leaf] = (int) Math.round(growth.rate * step * LEAF_UNIT);
        }
        for (int i = 0; i < scores.length; i++) {
            scores[i] += numbers[at + leafOf[i]];
        }
    }
}
