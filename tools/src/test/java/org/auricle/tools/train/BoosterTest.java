package org.auricle.tools.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Forest;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.junit.jupiter.api.Test;

class BoosterTest {
    /** Feature 1 and 2 decide the answer together; the others are noise. Fold 0 has the opposite answers if {@code poisoned}. */
    private static List<Example> examples(boolean yesOrNo, boolean poisoned) {
        Random random = new Random(1);
        return IntStream.range(0, 4000)
                .mapToObj(i -> {
                    int[] x = random.ints(6, -100, 100).toArray();
                    boolean yes = (x[1] > 20) == (x[2] > -30);
                    float answer = yesOrNo ? (yes != (poisoned && i % 4 == 0) ? 1 : 0) : 10 + x[1] / 20f;
                    return new Example(x, answer, 1, i % 4);
                })
                .toList();
    }

    private static double score(Forest forest, Model model, Example example) {
        Features features = new Features();
        Arrays.stream(example.features).forEach(features::add);
        return (double) forest.score(model, features) / Judge.UNIT;
    }

    @Test
    void itLearnsAnInteractionAndNeverSeesTheFoldLeftOut() {
        Forest forest = new Booster(new Table(examples(true, true)), Booster.Growth.bold(60, 0.3), true, 0, 1).grow();
        Forest clean = new Booster(new Table(examples(true, false)), Booster.Growth.bold(60, 0.3), true, 0, 1).grow();
        for (Forest grown : List.of(forest, clean)) {
            long right = examples(true, false).stream()
                    .filter(example ->
                            example.fold == 0 && (score(grown, Model.QRS, example) > 0) == (example.answer > 0))
                    .count();
            assertThat(right).isGreaterThan(960);
        }
        assertThat(examples(true, false))
                .filteredOn(example -> Math.abs(score(forest, Model.QRS, example)) > 2)
                .hasSizeGreaterThan(3600);
    }

    @Test
    void itLearnsANumber() {
        List<Example> examples = examples(false, false);
        Forest forest = new Booster(new Table(examples), Booster.Growth.bold(60, 0.3), false, 0, 1).grow();
        assertThat(examples)
                .allSatisfy(example ->
                        assertThat(score(forest, Model.P_ONSET, example)).isCloseTo(example.answer, within(0.5)));
    }

    @Test
    void aSeedGivesTheSameTrees() {
        Table table = new Table(examples(true, false));
        Function<Long, String> grown = seed -> new Booster(table, Booster.Growth.bold(10, 0.3), true, 0, seed)
                .grow()
                .format();
        assertThat(grown.apply(1L)).isEqualTo(grown.apply(1L)).isNotEqualTo(grown.apply(2L));
    }
}
