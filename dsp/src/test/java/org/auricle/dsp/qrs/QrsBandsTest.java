package org.auricle.dsp.qrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QrsBandsTest {
    private static double mean(int[] x, int t) {
        return Arrays.stream(x, t - 2, t + 3).average().orElseThrow();
    }

    private static double energy(int[] x, int t) {
        double slope = Math.abs(mean(x, t + 2) - mean(x, t - 2));
        double curvature = Math.abs(2 * mean(x, t) - mean(x, t - 4) - mean(x, t + 4));
        return Math.min(4095, slope) + Math.min(4095, curvature);
    }

    @Property(tries = 100, seed = "1")
    void theEnvelopeMatchesFloatingPointAndSaturatesAtFullScale(
            @ForAll long seed,
            @ForAll @IntRange(min = -300_000, max = 300_000) int offset,
            @ForAll @IntRange(min = 3, max = 19) int bits) {
        int[] x = new Random(seed)
                .ints(200, offset - (1 << bits), offset + (1 << bits))
                .toArray();
        QrsBands bands = new QrsBands();
        bands.add(0, Arrays.copyOf(x, 170));
        bands.add(170, Arrays.copyOfRange(x, 170, x.length));
        int newest = x.length - 1 - QrsBands.ENVELOPE_LAG;
        double exact = IntStream.rangeClosed(-12, 12)
                        .mapToDouble(i -> (Math.abs(i) <= 6 ? 2 : 1) * energy(x, newest + i))
                        .sum()
                / 16;
        assertThat((double) bands.envelope(newest)).isCloseTo(exact, within(4.0));
    }
}
