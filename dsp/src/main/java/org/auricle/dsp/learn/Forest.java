package org.auricle.dsp.learn;

import java.util.Arrays;

/**
 * Gradient-boosted oblivious trees: each level of a tree asks all examples the same question, so the answers are the
 * bits of the leaf's number and scoring needs no branch.
 *
 * <p>As text, a line that starts with # is a comment, and every other line is a tree: a feature and a threshold for each
 * level, then the leaves. Leaves are in sixteenths of a score.
 */
public final class Forest {
    public static final int DEPTH = 5;
    public static final int LEAVES = 1 << DEPTH;

    /** The numbers in one tree. */
    public static final int TREE_SIZE = 2 * DEPTH + LEAVES;

    /** A leaf has this many more fraction bits than a score. */
    public static final int LEAF_BITS = 4;

    /** A yes-or-no answer this clear, in leaf units, is not refined further; it is looked at once in a stage of trees. */
    private static final int CLEAR = (5 * Judge.UNIT) << LEAF_BITS;

    private static final int STAGE = 8;

    private final int[] trees;

    /** The same numbers, apart, and filled up to whole stages with trees that add nothing. */
    private final int[] questions;

    private final int[] leaves;

    /** Takes the trees' numbers, one tree after another. */
    public Forest(int[] trees) {
        if (trees.length % TREE_SIZE != 0) {
            throw new IllegalArgumentException("a tree has " + TREE_SIZE + " numbers");
        }
        this.trees = trees.clone();
        int count = trees.length / TREE_SIZE;
        int padded = (count + STAGE - 1) / STAGE * STAGE;
        questions = new int[padded * 2 * DEPTH];
        leaves = new int[padded * LEAVES];
        for (int tree = 0; tree < count; tree++) {
            System.arraycopy(trees, tree * TREE_SIZE, questions, tree * 2 * DEPTH, 2 * DEPTH);
            System.arraycopy(trees, tree * TREE_SIZE + 2 * DEPTH, leaves, tree * LEAVES, LEAVES);
        }
    }

    public static Forest parse(String text) {
        return new Forest(text.lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Arrays.stream(line.split(" ", -1)))
                .mapToInt(Integer::parseInt)
                .toArray());
    }

    /** The text that {@link #parse} reads. */
    public String format() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < trees.length; i++) {
            text.append(trees[i]).append((i + 1) % TREE_SIZE == 0 ? '\n' : ' ');
        }
        return text.toString();
    }

    /** The sum of the leaves reached, stopping once a yes or no is clear. Features and thresholds are within ±2^30. */
    public int score(Model model, Features features) {
        int[] values = features.values;
        int clear = model.isYesOrNo() ? CLEAR : Integer.MAX_VALUE;
        int sum = 0;
        for (int first = 0; first < questions.length / (2 * DEPTH) && Math.abs(sum) < clear; first += STAGE) {
            for (int tree = first; tree < first + STAGE; tree++) {
                int at = 2 * DEPTH * tree;
                int leaf = 16 * answer(values, at)
                        + 8 * answer(values, at + 2)
                        + 4 * answer(values, at + 4)
                        + 2 * answer(values, at + 6)
                        + answer(values, at + 8);
                sum += leaves[tree * LEAVES + leaf];
            }
        }
        return sum >> LEAF_BITS;
    }

    private int answer(int[] values, int question) {
        return (questions[question + 1] - values[questions[question] & (values.length - 1)]) >>> 31;
    }
}
