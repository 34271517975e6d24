package org.auricle.dsp.atrial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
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
        for (int t = 0; t < x.length; t++) {
            lead.add(t, x[t]);
        }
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
        for (int t = 1; t <= 12 * AtrialSpectrum.BLOCK; t++) {
            lead.add(t, (int)
                    (50 * Math.sin(2 * Math.PI * perMinute * t / Ticks.PER_MINUTE) + 25 * random.nextGaussian()));
            if (t % AtrialSpectrum.BLOCK == 0) {
                spectrum.update(lead.residual, t);
            }
        }
        Cycle cycle = new Cycle();
        System.arraycopy(spectrum.correlations(), 0, cycle.correlations, 0, AtrialSpectrum.LAGS);
        AtrialRate rate = new AtrialRate();
        rate.add(cycle);
        assertThat(rate.perMinute()).isCloseTo(perMinute, within(10));
    }
}
