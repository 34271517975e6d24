package org.auricle.dsp.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.dsp.Ecg;
import org.auricle.dsp.Signals;

/** Each filter against the same equations in floating point, from small signals to the chip's full scale. */
class FilterReferenceTest {
    private static final int FULL_SCALE = Ecg.units(400_000);

    /** A random walk from an offset, with steps of up to {@code step}, held within full scale. */
    private static int[] walk(long seed, int offset, int step) {
        Random random = new Random(seed);
        return IntStream.iterate(
                        offset,
                        last -> Math.max(-FULL_SCALE, Math.min(FULL_SCALE, last + random.nextInt(2 * step + 1) - step)))
                .limit(3000)
                .toArray();
    }

    @Property(tries = 60, seed = "1")
    void stepGuard(
            @ForAll long seed,
            @ForAll @IntRange(min = -300, max = 300) int offsetMillivolts,
            @ForAll @IntRange(min = 4, max = 19) int stepBits) {
        int[] input = walk(seed, Ecg.units(1000.0 * offsetMillivolts), 1 << stepBits);
        StepGuard guard = new StepGuard();
        double exact = 0;
        for (int i = 0; i < input.length; i++) {
            int step = i == 0 ? 0 : input[i] - input[i - 1];
            exact = exact * (1 - Math.pow(2, -15)) + (Math.abs(step) > Ecg.units(8000) ? 0 : step);
            assertThat((double) guard.next(input[i])).isCloseTo(exact, within(1.0));
        }
    }

    @Property(tries = 40, seed = "2")
    void baselineRemover(
            @ForAll long seed,
            @ForAll @IntRange(min = -300, max = 300) int offsetMillivolts,
            @ForAll @IntRange(min = 4, max = 20) int stepBits) {
        int[] input = walk(seed, Ecg.units(1000.0 * offsetMillivolts), 1 << stepBits);
        double[] means = IntStream.range(0, input.length / 20)
                .mapToDouble(
                        b -> Arrays.stream(input, 20 * b, 20 * b + 20).average().orElseThrow())
                .toArray();
        double[] medians = new double[means.length];
        for (int block = 16; block + 16 < means.length; block++) {
            medians[block] = Arrays.stream(means, block - 16, block + 17)
                    .sorted()
                    .skip(10)
                    .limit(13)
                    .average()
                    .orElseThrow();
        }
        int[] output = Arrays.stream(input)
                .map(new BaselineRemover(2)::next)
                .skip(2L * BaselineRemover.DELAY_TICKS)
                .toArray();
        for (int i = 400; i < output.length - 40; i += 3) {
            int block = (i - 10) / 20;
            double earlier =
                    Arrays.stream(medians, block - 2, block + 3).average().orElseThrow();
            double later =
                    Arrays.stream(medians, block - 1, block + 4).average().orElseThrow();
            assertThat((double) output[i])
                    .isCloseTo(input[i] - earlier - (later - earlier) * ((i - 10) % 20) / 20, within(1.0));
        }
    }

    @Property(tries = 40, seed = "3")
    void decimator(
            @ForAll long seed,
            @ForAll @IntRange(min = -300, max = 300) int offsetMillivolts,
            @ForAll @IntRange(min = 4, max = 23) int stepBits) {
        int[] x = walk(seed, Ecg.units(1000.0 * offsetMillivolts), 1 << stepBits);
        Decimator decimator = new Decimator();
        for (int i = 2; i < 600; i += 2) {
            int output = decimator.next(x[i - 1], x[i]);
            if (i > 4) {
                double exact = (x[i - 4] + 4.0 * x[i - 3] + 6.0 * x[i - 2] + 4.0 * x[i - 1] + x[i]) / 16;
                assertThat((double) output).isCloseTo(exact / Signals.UNITS_PER_MICROVOLT, within(0.5));
            }
        }
    }
}
