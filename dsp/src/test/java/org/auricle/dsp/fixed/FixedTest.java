package org.auricle.dsp.fixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class FixedTest {
    @Property(seed = "1")
    void logIsWithinOne(@ForAll @LongRange(min = 1) long value, @ForAll @IntRange(max = 62) int shift) {
        long scaled = Math.max(1, value >> shift);
        assertThat((double) Fixed.log(scaled)).isCloseTo(64 * Math.log((double) scaled) / Math.log(2), within(1.0));
    }

    @Property(seed = "2")
    void sqrtIsWithinItsBound(@ForAll @LongRange long value, @ForAll @IntRange(max = 62) int shift) {
        double exact = Math.sqrt((double) (value >> shift));
        assertThat((double) Fixed.sqrt(value >> shift)).isCloseTo(exact, within(1 + exact / 10_000));
    }

    @Property(tries = 200, seed = "3")
    void correlationMatchesFloatingPointUpToFullScale(
            @ForAll long seed, @ForAll @IntRange(min = 100, max = 32_767) int size) {
        Random random = new Random(seed);
        int[] a = random.ints(64, -size, size).toArray();
        int[] b = Arrays.stream(a)
                .map(value -> value / 2 + random.nextInt(size) - size / 2)
                .toArray();
        long ab = Fixed.dot(a, 0, b, 0, 64);
        long aa = Fixed.dot(a, 0, a, 0, 64);
        long bb = Fixed.dot(b, 0, b, 0, 64);
        assertThat((double) Fixed.correlation(ab, aa, bb))
                .isCloseTo(Fixed.ONE * (double) ab / Math.sqrt((double) aa * (double) bb), within(8.0));
    }

    @Property(tries = 200, seed = "4")
    void recentKeepsTheOrderOfItsLastValues(
            @ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> values,
            @ForAll @IntRange(max = 100) int percent) {
        Recent recent = new Recent(9);
        values.forEach(recent::add);
        List<Integer> last =
                values.stream().skip(Math.max(0, values.size() - 9)).sorted().toList();
        assertThat(recent.percentile(percent, 99))
                .isEqualTo(last.get((int) Math.round((last.size() - 1) * percent / 100.0)));
    }

    @Property(tries = 20, seed = "5")
    void runningSumsStayExactWhenTheirTotalWraps(@ForAll long seed) {
        int[] values = new Random(seed).ints(2000, 1 << 22, 1 << 24).toArray();
        RunningSum sums = new RunningSum(128);
        for (int i = 0; i < values.length; i++) {
            sums.add(i - 1000, values[i]);
        }
        assertThat(sums.sum(900, 999))
                .isEqualTo(Arrays.stream(values, 1900, 2000).sum());
    }

    @Property(tries = 50, seed = "6")
    void averagesMatchFloatingPointUpToFullScale(@ForAll long seed) {
        Average average = new Average(16);
        AverageWave wave = new AverageWave(1, 16);
        double exact = 0;
        int[] values = new Random(seed).ints(100, -32_767, 32_768).toArray();
        for (int i = 0; i < values.length; i++) {
            exact += (values[i] - exact) / Math.min(16, i + 1);
            average.add(values[i]);
            wave.add(new int[] {values[i]});
        }
        assertThat((double) average.get()).isCloseTo(exact, within(1.0));
        assertThat((double) wave.mean()[0]).isCloseTo(exact, within(5.0));
    }
}
