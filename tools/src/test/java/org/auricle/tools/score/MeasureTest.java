package org.auricle.tools.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.dsp.BeatClass.F;
import static org.auricle.dsp.BeatClass.N;
import static org.auricle.dsp.BeatClass.Q;
import static org.auricle.dsp.BeatClass.S;
import static org.auricle.dsp.BeatClass.V;

import java.util.List;
import org.auricle.tools.score.Findings.Beat;
import org.auricle.tools.score.Findings.PWave;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.wfdb.Annotation;
import org.junit.jupiter.api.Test;

class MeasureTest {
    @Test
    void closestPairsAreMadeFirstAndEachTimeIsUsedOnce() {
        Matching matching = new Matching(new double[] {1.0, 1.1, 5}, new double[] {1.09, 5.15, 9}, 0.15);
        assertThat(List.of(matching.partnerOf(0), matching.partnerOf(1), matching.partnerOf(2)))
                .containsExactly(Matching.NONE, 0, 1);
        assertThat(Matching.tally(new double[] {1, 2}, new double[] {1, 1.01, 3}, 0.15))
                .isEqualTo(new Tally(1, 1, 2));
    }

    @Test
    void beatsFollowEc57() {
        List<Annotation> marks = List.of(
                Annotation.beat(10, V),
                Annotation.beat(301, V),
                Annotation.beat(302, F),
                Annotation.beat(303, Q),
                Annotation.beat(304, S),
                Annotation.beat(305, N),
                new Annotation(310, Annotation.FLUTTER_ONSET, ""),
                new Annotation(320, Annotation.FLUTTER_OFFSET, ""));
        List<Beat> found = List.of(
                new Beat(20, V),
                new Beat(301.1, V),
                new Beat(302, V),
                new Beat(303, S),
                new Beat(304, V),
                new Beat(315, V),
                new Beat(330, S));
        Score score = Measure.BEATS.score(marks, 400, new Findings(found, List.of(), List.of()));
        assertThat(score.tally("QRS")).isEqualTo(new Tally(4, 1, 1));
        assertThat(score.tally("V")).isEqualTo(new Tally(1, 0, 1));
        assertThat(score.tally("S")).isEqualTo(new Tally(0, 1, 1));
    }

    @Test
    void falsePWavesCountOnlyWhereTheReferenceIsComplete() {
        List<Annotation> marks = List.of(
                Annotation.beat(1, N),
                new Annotation(1.75, Annotation.WAVE_ONSET, ""),
                new Annotation(1.8, Annotation.P_WAVE, ""),
                Annotation.beat(2, N));
        List<PWave> waves = List.of(new PWave(1.76, 1.81, 1.85), new PWave(1.2, 1.3, 1.4), new PWave(2.9, 3, 3.1));
        Findings found = new Findings(List.of(), waves, List.of());
        assertThat(Measure.P.score(marks, 5, found).tally("P")).isEqualTo(new Tally(1, 0, 2));
        assertThat(Measure.P_LUDB.score(marks, 5, found).tally("P")).isEqualTo(new Tally(1, 0, 1));
        Score score = Measure.P_QTDB.score(marks, 5, found);
        assertThat(score.tally("P")).isEqualTo(new Tally(1, 0, 0));
        assertThat(score.timing("onset").meanMillis()).isCloseTo(10, within(1e-9));
        assertThat(score.timing("offset").count()).isZero();
    }

    @Test
    void afIsScoredByTimeAndEpisodeWithFlutterLeftOut() {
        List<Annotation> marks = List.of(
                new Annotation(100, Annotation.RHYTHM, "(AFIB"),
                new Annotation(200, Annotation.RHYTHM, "(AFL"),
                new Annotation(300, Annotation.RHYTHM, "(N"),
                new Annotation(900, Annotation.RHYTHM, "(AFIB"));
        Findings found =
                new Findings(List.of(), List.of(), List.of(new Span(150, 310), new Span(400, 420), new Span(420, 440)));
        Score score = Measure.AF.score(marks, 1000, found);
        assertThat(score.tally("AF_time")).isEqualTo(new Tally(50, 150, 50));
        assertThat(score.tally("AF_30s")).isEqualTo(new Tally(1, 1, 1));
    }
}
