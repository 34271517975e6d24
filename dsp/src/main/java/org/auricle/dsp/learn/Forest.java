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

    private final int[] trees;

    /** Takes the trees' numbers, one tree after another. */
    public Forest(int[] trees) {
        if (trees.length % TREE_SIZE != 0) {
            throw new IllegalArgumentException("a tree has " + TREE_SIZE + " numbers");
        }
        this.trees = trees.clone();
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

    /** The sum of the leaves reached. Features and thresholds stay within ±2^30. */
    public int score(Features features) {
        int[] values = features.values;
        int sum = 0;
        for (int tree = 0; tree < trees.length; tree += TREE_SIZE) {
            int leaf = 0;
            for (int level = 0; level < DEPTH; level++) {
                int question = tree + 2 * level;
                leaf = (leaf << 1) | ((trees[question + 1] - values[trees[question]]) >>> 31);
            }
            sum += trees[tree + 2 * DEPTH + leaf];
        }
        return sum >> LEAF_BITS;
    }
}
