package org.auricle.tools.score;

import java.util.List;
import java.util.stream.IntStream;
import org.auricle.tools.score.Findings.Beat;
import org.auricle.tools.score.Findings.PWave;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.wfdb.Annotation;

/** Compares P waves' peaks and boundaries, over the time in which the reference marks them all. */
final class PWaveScorer {
    private static final double WINDOW_SECONDS = 0.075;

    /** Longer than all but the longest PR intervals. */
    private static final double BEFORE_A_BEAT_SECONDS = 0.450;

    private PWaveScorer() {}

    static List<Span> fromFirstToLastBeat(List<Annotation> marks) {
        List<Beat> beats = BeatScorer.beats(marks);
        return beats.isEmpty()
                ? List.of()
                : List.of(new Span(
                        beats.get(0).peak(), beats.get(beats.size() - 1).peak()));
    }

    static List<Span> beforeEachBeat(List<Annotation> marks) {
        return BeatScorer.beats(marks).stream()
                .map(beat -> new Span(beat.peak() - BEFORE_A_BEAT_SECONDS, beat.peak()))
                .toList();
    }

    static Score score(List<Annotation> marks, List<Span> scoredSpans, List<PWave> found) {
        TimeSet scored = new TimeSet(scoredSpans);
        List<PWave> reference = IntStream.range(0, marks.size())
                .filter(i -> marks.get(i).code() == Annotation.P_WAVE)
                .mapToObj(i -> new PWave(
                        timeIf(marks, i - 1, Annotation.WAVE_ONSET),
                        marks.get(i).seconds(),
                        timeIf(marks, i + 1, Annotation.WAVE_OFFSET)))
                .filter(wave -> scored.contains(wave.peak()))
                .toList();
        Matching matching = new Matching(peaks(reference), peaks(found), WINDOW_SECONDS);
        TimingErrors onsets = TimingErrors.NONE;
        TimingErrors offsets = TimingErrors.NONE;
        for (int i = 0; i < reference.size(); i++) {
            if (matching.partnerOf(i) != Matching.NONE) {
                PWave partner = found.get(matching.partnerOf(i));
                onsets = withError(onsets, partner.onset() - reference.get(i).onset());
                offsets = withError(offsets, partner.offset() - reference.get(i).offset());
            }
        }
        long invented = IntStream.range(0, found.size())
                .filter(i ->
                        !matching.isPaired(i) && scored.contains(found.get(i).peak()))
                .count();
        return Score.NONE
                .with("P", new Tally(matching.pairs(), reference.size() - matching.pairs(), (double) invented))
                .with("onset", onsets)
                .with("offset", offsets);
    }

    private static double timeIf(List<Annotation> marks, int index, int code) {
        boolean present = index >= 0 && index < marks.size() && marks.get(index).code() == code;
        return present ? marks.get(index).seconds() : Double.NaN;
    }

    private static TimingErrors withError(TimingErrors errors, double seconds) {
        return Double.isNaN(seconds) ? errors : errors.plus(TimingErrors.of(seconds));
    }

    private static double[] peaks(List<PWave> waves) {
        return waves.stream().mapToDouble(PWave::peak).toArray();
    }
}
