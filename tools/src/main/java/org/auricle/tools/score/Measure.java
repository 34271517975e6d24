package org.auricle.tools.score;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.wfdb.Annotation;

/** The ways to score a record, each with the names of its {@link Score#tally tallies}. */
public enum Measure {
    /** "QRS", "V" and "S", after the first five minutes and outside ventricular flutter. */
    BEATS("atr"),
    /** "P", over the whole record. */
    P("pwave"),
    /** "P" and its boundaries, from the first marked beat to the last. */
    P_LUDB("ii"),
    /** "P" and its boundaries, just before each marked beat. */
    P_QTDB("q1c"),
    /** "AF_time" in seconds, and "AF_30s" in episodes of 30 s or more. */
    AF("atr"),
    /** "AF", in records. */
    AF_SHORT("");

    private final String annotator;

    Measure(String annotator) {
        this.annotator = annotator;
    }

    /** Scores what was found in a record of some length against its reference marks. */
    public Score score(List<Annotation> reference, double seconds, Findings found) {
        List<Annotation> marks = reference.stream()
                .sorted(Comparator.comparingDouble(Annotation::seconds))
                .toList();
        return switch (this) {
            case BEATS -> BeatScorer.score(marks, seconds, found.beats());
            case P -> PWaveScorer.score(marks, List.of(new Span(0, seconds)), found.pWaves());
            case P_LUDB -> PWaveScorer.score(marks, PWaveScorer.fromFirstToLastBeat(marks), found.pWaves());
            case P_QTDB -> PWaveScorer.score(marks, PWaveScorer.beforeEachBeat(marks), found.pWaves());
            case AF -> AfScorer.byTimeAndEpisode(marks, seconds, found.af());
            case AF_SHORT -> AfScorer.byRecord(marks, seconds, found.af());
        };
    }

    /** The extension of the usual reference files, or empty where labels.csv is the reference. */
    String annotator() {
        return annotator;
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
