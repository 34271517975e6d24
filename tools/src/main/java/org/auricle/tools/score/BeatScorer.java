package org.auricle.tools.score;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.score.Findings.Beat;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.wfdb.Annotation;
import org.jspecify.annotations.Nullable;

/** The beat-by-beat comparison of EC57. */
final class BeatScorer {
    private static final double WINDOW_SECONDS = 0.150;

    /** EC57 lets a detector learn for five minutes. */
    private static final double LEARNING_SECONDS = 300;

    private Tally qrs = Tally.NONE;
    private Tally ventricular = Tally.NONE;
    private Tally supraventricular = Tally.NONE;

    private BeatScorer() {}

    static Score score(List<Annotation> marks, double seconds, List<Beat> found) {
        List<Beat> reference = beats(marks);
        TimeSet unscored = unscored(marks, seconds);
        Matching matching = new Matching(peaks(reference), peaks(found), WINDOW_SECONDS);
        BeatScorer scorer = new BeatScorer();
        for (int i = 0; i < reference.size(); i++) {
            int partner = matching.partnerOf(i);
            if (!unscored.contains(reference.get(i).peak())) {
                scorer.count(
                        reference.get(i).beatClass(),
                        partner == Matching.NONE ? null : found.get(partner).beatClass());
            }
        }
        for (int i = 0; i < found.size(); i++) {
            if (!matching.isPaired(i) && !unscored.contains(found.get(i).peak())) {
                scorer.count(null, found.get(i).beatClass());
            }
        }
        return Score.NONE.with("QRS", scorer.qrs).with("V", scorer.ventricular).with("S", scorer.supraventricular);
    }

    static List<Beat> beats(List<Annotation> marks) {
        return marks.stream()
                .flatMap(mark -> mark.beatClass().map(beatClass -> new Beat(mark.seconds(), beatClass)).stream())
                .toList();
    }

    private static double[] peaks(List<Beat> beats) {
        return beats.stream().mapToDouble(Beat::peak).toArray();
    }

    /** The learning period, and ventricular flutter, which has no beats to count. */
    private static TimeSet unscored(List<Annotation> marks, double seconds) {
        List<Span> spans = new ArrayList<>(List.of(new Span(0, LEARNING_SECONDS)));
        double flutterEnd = seconds;
        for (int i = marks.size() - 1; i >= 0; i--) {
            Annotation mark = marks.get(i);
            if (mark.code() == Annotation.FLUTTER_OFFSET) {
                flutterEnd = mark.seconds();
            } else if (mark.code() == Annotation.FLUTTER_ONSET) {
                spans.add(new Span(mark.seconds(), flutterEnd));
            }
        }
        return new TimeSet(spans);
    }

    /** EC57 excuses V on a fusion beat, and V or S on a beat that the reference could not classify. */
    private void count(@Nullable BeatClass real, @Nullable BeatClass called) {
        qrs = qrs.plus(Tally.of(real != null, called != null));
        if (real != BeatClass.Q) {
            supraventricular = supraventricular.plus(Tally.of(real == BeatClass.S, called == BeatClass.S));
            if (real != BeatClass.F) {
                ventricular = ventricular.plus(Tally.of(real == BeatClass.V, called == BeatClass.V));
            }
        }
    }
}
