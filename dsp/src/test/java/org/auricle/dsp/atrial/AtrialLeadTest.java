package org.auricle.dsp.atrial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.dsp.fixed.Ticks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtrialLeadTest {
    private static double mean(int[] x, int t) {
        return Arrays.stream(x, t - 5, t + 6).average().orElseThrow();
    }

    @Property(tries = 100, seed = "1")
    void theHumpMatchesFloatingPointUpToFullScale(@ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int bits) {
        int[] x = new Random(seed).ints(3001, -(1 << bits), 1 << bits).toArray();
        AtrialLead lead = new AtrialLead();
        lead.add(1, Arrays.copyOfRange(x, 1, x.length));
        int newest = x.length - 1 - AtrialLead.LAG;
        double exact = mean(x, newest) - (mean(x, newest - 13) + mean(x, newest + 13)) / 2;
        assertThat((double) lead.hump(newest)).isCloseTo(exact, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 300, 360, 450, 540})
    void theDominantRateOfAtrialWavesIsFound(int perMinute) {
        AtrialLead lead = new AtrialLead();
        AtrialSpectrum spectrum = new AtrialSpectrum();
        Random random = new Random(1);
        for (int end = AtrialSpectrum.BLOCK; end <= 12 * AtrialSpectrum.BLOCK; end += AtrialSpectrum.BLOCK) {
            int start = end - AtrialSpectrum.BLOCK + 1;
            lead.add(
                    start,
                    IntStream.rangeClosed(start, end)
                            .map(t -> (int) (50 * Math.sin(2 * Math.PI * perMinute * t / Ticks.PER_MINUTE)
                                    + 25 * random.nextGaussian()))
                            .toArray());
            spectrum.update(lead.residual, end);
        }
        Cycle cycle = new Cycle();
        System.arraycopy(spectrum.correlations(), 0, cycle.correlations, 0, AtrialSpectrum.LAGS);
        AtrialRate rate = new AtrialRate();
        rate.add(cycle);
        assertThat(rate.perMinute()).isCloseTo(perMinute, within(10));
    }
}
