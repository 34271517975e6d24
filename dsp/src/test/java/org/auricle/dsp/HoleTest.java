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
