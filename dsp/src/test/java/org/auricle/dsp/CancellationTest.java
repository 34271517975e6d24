package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The residual against the floating-point atrial signal that was put in. */
class CancellationTest {
    private static final int SETTLED = 15 * Signals.SAMPLE_RATE;

    private static double[] residual(Ecg ecg) {
        double[] residual = new double[ecg.pLead.length];
        Run run = new Run();
        run.analyzer.showWaveforms(
                (sample, p, r, atrial) -> residual[(int) sample] = (double) atrial / Signals.UNITS_PER_MICROVOLT);
        run.play(ecg, Ecg.time(residual.length), 0).finish();
        return residual;
    }

    private static double rmsError(double[] residual, double[] expected) {
        double[] errors = IntStream.range(SETTLED, residual.length - Signals.SAMPLE_RATE)
                .mapToDouble(i -> residual[i] - expected[i])
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow();
        return Math.sqrt(Arrays.stream(errors)
                .map(error -> Math.pow(error - mean, 2))
                .average()
                .orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1, 300000", "-1, -300000", "10, 380000"})
    void onlyThePWavesAreLeft(double gain, double offset) {
        Ecg ecg = Ecg.sinus(40).times(gain).plus(t -> offset);
        Ecg atria = new Ecg(40);
        ecg.pWaves.forEach(t -> atria.pWave(t, 130));
        assertThat(rmsError(residual(ecg), atria.times(gain).pLead)).isLessThan(10 * Math.abs(gain));
    }

    @Test
    void eachShapeHasItsOwnTemplate() {
        Ecg ecg = new Ecg(40);
        Ecg atria = new Ecg(40);
        for (double t = 0.5; t < 39; t += 1.803) {
            ecg.pWave(t - Ecg.PR_SECONDS, 130).beat(t).ventricularBeat(t + 0.6);
            atria.pWave(t - Ecg.PR_SECONDS, 130);
        }
        assertThat(rmsError(residual(ecg), atria.pLead)).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.27, 0.33})
    void aPWaveOnATWaveKeepsItsHeight(double afterBeat) {
        Ecg ecg = Ecg.sinus(40);
        double t = ecg.beats.get(30) + afterBeat;
        int peak = (int) (t * Signals.SAMPLE_RATE);
        double without = residual(ecg)[peak];
        assertThat(residual(ecg.pWave(t, 100))[peak] - without).isBetween(90.0, 105.0);
    }
}
