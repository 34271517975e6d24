package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeatDetectionTest {
    private static double[] times(List<Double> list) {
        return list.stream().mapToDouble(t -> t).toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 5, 9.2, 40})
    void everyBeatIsFoundFromTheFirstToTheLast(double seconds) {
        Ecg ecg = Ecg.sinus(seconds);
        assertThat(Run.of(ecg).beatTimes()).containsExactly(times(ecg.beats), within(0.006));
    }

    @ParameterizedTest
    @CsvSource({"0.12, 0", "1, 300000", "1, -300000", "5, 0", "-1, 0", "8, 385000"})
    void sizePolarityAndElectrodeOffsetChangeNothing(double gain, double offset) {
        Ecg ecg = Ecg.sinus(30).times(gain).plus(t -> offset);
        Run run = Run.of(ecg);
        assertThat(run.beatTimes()).containsExactly(times(ecg.beats), within(0.04));
        assertThat(run.episodes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 60, 49.4, 60.7})
    void mainsAndWanderChangeNothing(double hertz) {
        Ecg ecg = Ecg.sinus(30)
                .plus(t -> 800 * Math.sin(2 * Math.PI * hertz * t) + 700 * Math.sin(2 * Math.PI * 0.2 * t));
        assertThat(Run.of(ecg).beatTimes()).containsExactly(times(ecg.beats), within(0.008));
    }

    @Test
    void afterTheFirstTenSecondsABeatComesWithinTwoAndAHalf() {
        assertThat(Run.of(Ecg.sinus(40)).beats)
                .allSatisfy(beat -> assertThat(beat.at()).isLessThanOrEqualTo(Math.max(10, beat.t() + 2.5)));
    }

    @Test
    void aFlatLeadLeavesTheOtherAsGoodAsAlone() {
        Ecg flat = Ecg.sinus(30);
        Ecg alone = Ecg.sinus(30);
        Arrays.fill(flat.rLead, 0);
        System.arraycopy(alone.pLead, 0, alone.rLead, 0, alone.pLead.length);
        assertThat(Run.of(flat).beats).hasSameSizeAs(flat.beats).isEqualTo(Run.of(alone).beats);
    }

    @Test
    void beatsAreFoundAtOnceAfterAJumpToTheRailAndBack() {
        Ecg ecg = Ecg.sinus(30).plus(t -> t > 14.7 && t < 16.4 ? 380_000 : 0);
        assertThat(Run.of(ecg).beatTimes()).containsExactly(times(ecg.beats), within(0.008));
    }

    @Test
    void earlyBeatsAreClassedByWhereTheyBegin() {
        Ecg ecg = new Ecg(45).sinus(0.5, 20, 130);
        double ventricular = ecg.beats.get(ecg.beats.size() - 1) + 0.52;
        ecg.ventricularBeat(ventricular).sinus(ventricular + 1.18, 32, 130);
        double atrial = ecg.beats.get(ecg.beats.size() - 1) + 0.55;
        ecg.pWave(atrial - 0.13, -90).beat(atrial).sinus(atrial + 0.98, 44.8, 130);
        assertThat(Run.of(ecg).beats)
                .hasSameSizeAs(ecg.beats)
                .allSatisfy(beat -> assertThat(beat.beatClass())
                        .isEqualTo(
                                Math.abs(beat.t() - ventricular) < 0.1
                                        ? BeatClass.V
                                        : Math.abs(beat.t() - atrial) < 0.1 ? BeatClass.S : BeatClass.N));
    }

    @Test
    void silenceGivesNoWaveAndNoPause() {
        Run run = Run.of(new Ecg(40));
        assertThat(run.beats).isEmpty();
        assertThat(run.pWaves).isEmpty();
        assertThat(run.episodes).extracting(Run.Episode::kind).containsExactly(EpisodeKind.NOISE);
    }

    @Test
    void aFewStrayDeflectionsAreNoHeartThatCouldPause() {
        Run run = Run.of(new Ecg(40).beat(15).beat(16));
        assertThat(run.beats).isNotEmpty();
        assertThat(run.episodes).noneMatch(episode -> episode.kind() == EpisodeKind.PAUSE);
    }

    @Test
    void sampleNumbersMayExceedThirtyTwoBits() {
        Ecg ecg = Ecg.sinus(20);
        Run late = new Run(AnalysisSettings.DEFAULTS, (1L << 40) + 1)
                .play(ecg, 20, 0)
                .finish();
        assertThat(late.beats).isEqualTo(Run.of(ecg).beats);
    }
}
