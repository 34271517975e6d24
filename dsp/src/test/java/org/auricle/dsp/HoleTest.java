package org.auricle.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pauses, and what must not be taken for one. */
class HoleTest {
    private static Ecg withPause(double seconds) {
        Ecg ecg = new Ecg(40 + seconds).sinus(0.5, 20, 130);
        return ecg.sinus(ecg.beats.get(ecg.beats.size() - 1) + seconds, 39.8 + seconds, 130);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.1, 3.5, 12, 45})
    void aPauseIsRaisedWithinASecondOfItsThresholdAndRunsFromBeatToBeat(double seconds) {
        Run run = Run.of(withPause(seconds));
        assertThat(run.episodes).singleElement().satisfies(pause -> {
            assertThat(pause.kind()).isEqualTo(EpisodeKind.PAUSE);
            assertThat(pause.end() - pause.start()).isCloseTo(seconds, within(0.01));
            assertThat(run.alerts.get(0).at() - pause.start()).isBetween(2.0, 3.0);
        });
    }

    @Test
    void asystoleIsRaisedEvenIfItBeginsInAHole() {
        Ecg ecg = withPause(20);
        Run run = new Run().play(ecg, 20, 0).skip(0.5).play(ecg, 60, 0).finish();
        assertThat(run.episodes).singleElement().satisfies(pause -> {
            assertThat(pause.kind()).isEqualTo(EpisodeKind.PAUSE);
            assertThat(pause.start()).isBetween(20.5, 21.0);
        });
    }

    @Test
    void aChatteringElectrodeIsLeadOff() {
        Ecg ecg = Ecg.sinus(40);
        Run run = new Run().play(ecg, 20, 0);
        for (int i = 1; i <= 100; i++) {
            run.play(ecg, 20 + 0.07 * i, i % 2 * (Analyzer.P_LEAD_OFF | Analyzer.R_LEAD_OFF));
        }
        assertThat(run.play(ecg, 40, 0).finish().episodes)
                .singleElement()
                .satisfies(off -> assertThat(off.end() - off.start()).isBetween(6.5, 7.1));
    }

    @Test
    void manyShortHolesInARowAreALongOne() {
        Ecg ecg = Ecg.sinus(40);
        Run run = new Run().play(ecg, 20, 0);
        for (int i = 0; i < 200; i++) {
            run.skip(0.02);
        }
        assertThat(run.play(ecg, 40, 0).finish().episodes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {120, 250, 350})
    void pWavesThatGoOnInAStandstillAreNoBeats(double microvolts) {
        Ecg ecg = new Ecg(75).sinus(0.5, 20, microvolts);
        for (double t = ecg.pWaves.get(ecg.pWaves.size() - 1) + 0.85; t < 59.5; t += 0.85) {
            ecg.pWave(t, microvolts);
        }
        Run run = Run.of(ecg.sinus(60.3, 74.8, microvolts));
        assertThat(run.beats).hasSameSizeAs(ecg.beats);
        assertThat(run.episodes)
                .filteredOn(episode -> episode.kind() == EpisodeKind.PAUSE)
                .singleElement()
                .matches(pause -> pause.end() - pause.start() > 40);
    }

    @Test
    void complexesThatSuddenlyShrinkAreStillBeats() {
        Ecg ecg = Ecg.sinus(70);
        for (int i = 20 * Signals.SAMPLE_RATE; i < ecg.pLead.length; i++) {
            ecg.pLead[i] /= 10;
            ecg.rLead[i] /= 10;
        }
        assertThat(Run.of(ecg).beats)
                .filteredOn(beat -> beat.t() > 30)
                .hasSameSizeAs(ecg.beats.stream().filter(t -> t > 30).toList());
    }

    @Test
    void aShorterIntervalIsNoPause() {
        assertThat(Run.of(withPause(1.9)).episodes).isEmpty();
    }

    @Property(tries = 25, seed = "3")
    void lostSamplesMakeNoBeatAndNoEpisode(
            @ForAll @IntRange(min = 1000, max = 9000) int first, @ForAll @IntRange(min = 1, max = 17_000) int lost) {
        Ecg ecg = Ecg.sinus(70);
        double start = Ecg.time(first);
        double end = Ecg.time(first + lost);
        Run run =
                new Run().play(ecg, start, 0).skip(end - start).play(ecg, 70, 0).finish();
        assertThat(run.episodes).isEmpty();
        assertThat(run.beats).allMatch(beat -> ecg.beats.stream().anyMatch(t -> Math.abs(t - beat.t()) < 0.06));
        assertThat(ecg.beats)
                .filteredOn(t -> t < start - 0.15 || t > end + 0.15)
                .allMatch(t -> run.beats.stream().anyMatch(beat -> Math.abs(t - beat.t()) < 0.01));
    }

    @Test
    void withBothLeadsOffThereIsNothingButLeadOff() {
        Ecg ecg = Ecg.sinus(60);
        Run run = new Run()
                .play(ecg, 20, 0)
                .play(ecg, 35, Analyzer.P_LEAD_OFF | Analyzer.R_LEAD_OFF)
                .play(ecg, 60, 0)
                .finish();
        assertThat(run.beats).noneMatch(beat -> beat.t() > 20 && beat.t() < 35);
        assertThat(run.episodes).singleElement().satisfies(off -> {
            assertThat(off.kind()).isEqualTo(EpisodeKind.LEAD_OFF);
            assertThat(off.detail()).isEqualTo(EpisodeDetail.NONE);
            assertThat(new double[] {off.start(), off.end()}).containsExactly(new double[] {20, 35}, within(0.05));
        });
    }

    @Test
    void withOneLeadOffTheOtherCarriesOn() {
        Ecg ecg = Ecg.sinus(60);
        Run run = new Run()
                .play(ecg, 20, 0)
                .play(ecg, 40, Analyzer.R_LEAD_OFF)
                .play(ecg, 60, 0)
                .finish();
        assertThat(run.beats).hasSameSizeAs(ecg.beats).allMatch(beat -> beat.beatClass() == BeatClass.N);
        assertThat(run.episodes).extracting(Run.Episode::detail).containsExactly(EpisodeDetail.ONE_LEAD);
        assertThat(run.qualities.get(2))
                .satisfiesExactly(
                        p -> assertThat(p).isGreaterThan(90), r -> assertThat(r).isZero());
    }
}
