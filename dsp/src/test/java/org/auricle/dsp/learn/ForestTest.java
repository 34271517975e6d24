package org.auricle.dsp.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ForestTest {
    private static int[] randomTrees(Random random, int count, int largestLeaf) {
        return IntStream.range(0, count * Forest.TREE_SIZE)
                .map(i -> i % Forest.TREE_SIZE >= 2 * Forest.DEPTH
                        ? random.nextInt(2 * largestLeaf) - largestLeaf
                        : i % 2 == 0 ? random.nextInt(10) : random.nextInt(7) - 3)
                .toArray();
    }

    @Property(tries = 200, seed = "1")
    void aForestReadBackFromTextSumsTheLeavesReached(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int count) {
        Random random = new Random(seed);
        int[] trees = randomTrees(random, count, 20_000);
        int[] values = random.ints(10, -3, 4).toArray();
        Features features = new Features();
        Arrays.stream(values).forEach(features::add);
        double expected = 0;
        for (int at = 0; at < trees.length; at += Forest.TREE_SIZE) {
            int leaf = 0;
            for (int level = 0; level < Forest.DEPTH; level++) {
                leaf = 2 * leaf + (values[trees[at + 2 * level]] > trees[at + 2 * level + 1] ? 1 : 0);
            }
            expected += trees[at + 2 * Forest.DEPTH + leaf] / 16.0;
        }
        Forest forest = Forest.parse("# a comment\r\n" + new Forest(trees).format());
        assertThat((double) forest.score(Model.P_ONSET, features)).isCloseTo(expected, within(1.0));
    }

    @Test
    void aYesOrNoStopsOnceItIsClear() {
        int[] trees = new int[32 * Forest.TREE_SIZE];
        for (int tree = 0; tree < 32; tree++) {
            trees[tree * Forest.TREE_SIZE + 2 * Forest.DEPTH] = Judge.UNIT << Forest.LEAF_BITS;
        }
        assertThat(new Forest(trees).score(Model.QRS, new Features())).isEqualTo(8 * Judge.UNIT);
    }

    @Test
    void aTreeCutShortIsRefused() {
        assertThatThrownBy(() -> Forest.parse("1 2 3\n")).isInstanceOf(IllegalArgumentException.class);
    }
}
