package org.auricle.tools.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    private static final double OFFSET = 300_000;

    @Test
    void sourceAtTheWantedRateIsUntouched() {
        SignalSource source = Sources.of(500, new double[10]);
        assertThat(Resampler.to(500, source)).isSameAs(source);
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 128, 200, 250, 300, 360, 499.56, 511.75, 1000, 2048, 32000})
    void passBandKeepsAmplitudeAndTime(double rate) throws IOException {
        for (double share : new double[] {0.02, 0.2, 0.38}) {
            double hertz = share * Math.min(rate, 500);
            double[] out = resample(rate, sine(rate, hertz, 3));
            double[] ideal = sine(500, hertz, 3);
            double worst = IntStream.range(500, 1000)
                    .mapToDouble(i -> Math.abs(out[i] - ideal[i]))
                    .max()
                    .orElseThrow();
            assertThat(worst).as("error in 1 mV at %.1f Hz", hertz).isLessThan(1.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, 275", "1000, 450", "2048, 490", "8000, 3010"})
    void whatWouldAliasIsEightyDecibelsDown(double rate, double hertz) throws IOException {
        double[] out = resample(rate, sine(rate, hertz, 1));
        assertThat(Arrays.stream(out, 100, 400).map(Math::abs).max().orElseThrow())
                .isLessThan(0.1);
    }

    @Property(tries = 60, seed = "1")
    void offsetCausesNoTransientAndDurationIsKept(
            @ForAll @DoubleRange(min = 50, max = 4000) double rate, @ForAll @IntRange(min = 1, max = 5000) int length)
            throws IOException {
        double[] in = new double[length];
        Arrays.fill(in, OFFSET);
        double[] out = resample(rate, in);
        assertThat((double) out.length).isCloseTo(length * 500 / rate, within(1.0));
        assertThat(Arrays.stream(out).allMatch(value -> Math.abs(value - OFFSET) < 1e-6))
                .isTrue();
    }

    @Property(tries = 60, seed = "2")
    void holeKeepsItsPlaceAndKindAndDisturbsNoNeighbour(
            @ForAll @DoubleRange(min = 100, max = 2000) double rate,
            @ForAll @IntRange(max = 300) int start,
            @ForAll @IntRange(min = 1, max = 60) int length,
            @ForAll boolean off)
            throws IOException {
        double hole = off ? SignalSource.LEAD_OFF : SignalSource.MISSING;
        double[] in = new double[500];
        Arrays.setAll(in, i -> i < start ? OFFSET : i < start + length ? hole : -OFFSET);
        double[] out = resample(rate, in);
        double step = rate / 500;
        double reach = Math.max(1, step) / 2 + 0.01;
        for (int i = 0; i < out.length; i++) {
            if (i * step < start - reach || i * step > start + length - 1 + reach) {
                assertThat(out[i]).isCloseTo(i * step < start ? OFFSET : -OFFSET, within(1e-6));
            } else if (i * step >= start && i * step <= start + length - 1) {
                assertThat(Double.compare(out[i], hole)).isZero();
            }
        }
        assertThat(Arrays.stream(out).anyMatch(value -> Double.compare(value, hole) == 0))
                .isTrue();
    }

    private static double[] resample(double rate, double[] samples) throws IOException {
        return Sources.readAll(Resampler.to(500, Sources.of(rate, samples)))[0];
    }

    private static double[] sine(double rate, double hertz, int seconds) {
        return IntStream.range(0, (int) (seconds * rate))
                .mapToDouble(i -> 1000 * Math.sin(2 * Math.PI * hertz * i / rate))
                .toArray();
    }
}
