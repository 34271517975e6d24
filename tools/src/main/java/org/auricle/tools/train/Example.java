package org.auricle.tools.train;

/** One question with its right answer: 1 or 0 for yes or no, or a number of ticks. */
final class Example {
    final int[] features;
    final float answer;
    final float weight;
    final int fold;

    Example(int[] features, float answer, float weight, int fold) {
        this.features = features;
        this.answer = answer;
        this.weight = weight;
        this.fold = fold;
    }
}
