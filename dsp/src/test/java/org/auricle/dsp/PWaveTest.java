package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PWaveTest {
    private static double[] times(List<Double> list) {
        return list.stream().mapToDouble(t -> t).sorted().toArray();
    }

    @ParameterizedTest
    @CsvSource({"130, 0", "-130, 0", "60, 0", "130, 300000", "400, -300000"})
    void eachPWaveIsFoundAndMeasured(double microvolts, double offset) {
        Ecg ecg = new Ecg(30).sinus(0.5, 29.8, microvolts).plus(t -> offset);
        Run run = Run.of(ecg);
        assertThat(run.pTimes()).containsExactly(times(ecg.pWaves), within(0.012));
        assertThat(run.pWaves).allSatisfy(wave -> {
            assertThat(wave.offset() - wave.onset()).isBetween(0.075, 0.135);
            assertThat(wave.amplitude() / microvolts).isBetween(0.75, 1.15);
            assertThat(wave.pr()).isBetween(135, 190);
        });
    }

    @Test
    void biphasicPWavesAreFoundOnceEach() {
        Ecg ecg = new Ecg(30).sinus(0.5, 29.8, 0);
        ecg.beats.forEach(t -> ecg.wave(t - 0.18, 0.015, 90, 30).wave(t - 0.135, 0.015, -80, -30));
        double[] middles = ecg.beats.stream().mapToDouble(t -> t - 0.158).toArray();
        assertThat(Run.of(ecg).pTimes()).containsExactly(middles, within(0.04));
    }

    @Test
    void aRegularRhythmWithoutPWavesGetsNone() {
        assertThat(Run.of(new Ecg(40).sinus(0.5, 39.8, 0)).pWaves).isEmpty();
    }

    @Test
    void blockedPWaveIsReportedWithoutABeat() {
        Ecg ecg = new Ecg(40);
        for (int i = 0; i < 46; i++) {
            ecg.pWave(0.4 + 0.85 * i, 130);
            if (i != 25) {
                ecg.beat(0.4 + 0.85 * i + Ecg.PR_SECONDS);
            }
        }
        Run run = Run.of(ecg);
        assertThat(run.pTimes()).containsExactly(times(ecg.pWaves), within(0.012));
        assertThat(run.pWaves)
                .filteredOn(wave -> wave.pr() == AnalysisListener.NOT_CONDUCTED)
                .containsExactly(run.pWaves.get(25));
        assertThat(run.episodes).extracting(Run.Episode::detail).containsExactly(EpisodeDetail.DROPPED_BEATS);
    }

    @Test
    void eachWholeMinuteHasItsMeanPWave() {
        Run run = Run.of(Ecg.sinus(130));
        assertThat(run.means).extracting(Run.MeanP::start).startsWith(0.0, 60.0);
        assertThat(run.means.subList(0, 2)).allSatisfy(mean -> {
            assertThat(mean.waves()).isBetween(66, 72);
            assertThat(mean.duration()).isBetween(80, 130);
            // A bell of 130 µV and 22 ms has an RMS of 81 µV over 100 ms.
            assertThat(mean.rms()).isBetween(62, 90);
            assertThat(mean.pr()).isBetween(140, 185);
        });
    }

    @Test
    void thePWavesComeFromTheRLeadWhileThePLeadIsOff() {
        Ecg ecg = new Ecg(60).sinus(0.5, 59.8, 250);
        Run run = new Run().play(ecg, 20, 0).play(ecg, 60, Analyzer.P_LEAD_OFF).finish();
        assertThat(run.pWaves)
                .filteredOn(wave -> wave.t() > 25)
                .hasSizeGreaterThan(36)
                .allMatch(wave -> wave.amplitude() < 110);
    }
}
