package org.auricle.tools.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.wfdb.Annotation;

/** Reads labels out of WFDB annotations. */
final class Marks {
    private static final int STRETCH = 24;
    private static final double UNEVEN = 0.08;
    private static final double FAST_SECONDS = 0.46;

    private Marks() {}

    static List<Labels.Mark> beats(List<Annotation> annotations) {
        return annotations.stream()
                .flatMap(a -> a.beatClass().stream().map(beatClass -> new Labels.Mark(a.seconds(), beatClass)))
                .toList();
    }

    static List<Labels.Wave> pWaves(List<Annotation> annotations) {
        return IntStream.range(0, annotations.size())
                .filter(i -> annotations.get(i).code() == Annotation.P_WAVE)
                .mapToObj(i -> new Labels.Wave(
                        timeOf(annotations, i - 1, Annotation.WAVE_ONSET),
                        annotations.get(i).seconds(),
                        timeOf(annotations, i + 1, Annotation.WAVE_OFFSET),
                        false))
                .toList();
    }

    /** Where the rhythm has this label. */
    static Spans rhythm(List<Annotation> annotations, String label) {
        return spans(
                annotations,
                a -> a.code() == Annotation.RHYTHM && a.text().equals(label),
                a -> a.code() == Annotation.RHYTHM);
    }

    /**
     * For a database without rhythm labels: where the rhythm may be AF or flutter. Readers mark no S beats in those, so
     * these are the stretches whose N beats are irregular or very fast without S marks to explain it.
     */
    static Spans unexplainedRhythm(List<Labels.Mark> beats) {
        List<Spans.Span> spans = new ArrayList<>();
        for (int first = 0; first + STRETCH < beats.size(); first += STRETCH / 2) {
            int triples = 0;
            int uneven = 0;
            for (int i = first + 2; i <= first + STRETCH; i++) {
                if (beats.subList(i - 2, i + 1).stream().allMatch(beat -> beat.beatClass() == BeatClass.N)) {
                    double interval = beats.get(i).time() - beats.get(i - 1).time();
                    double previous = beats.get(i - 1).time() - beats.get(i - 2).time();
                    triples++;
                    uneven += Math.abs(interval - previous) > UNEVEN * interval || interval < FAST_SECONDS ? 1 : 0;
                }
            }
            if (triples >= STRETCH / 4 && 5 * uneven >= 2 * triples) {
                spans.add(new Spans.Span(
                        beats.get(first).time(), beats.get(first + STRETCH).time()));
            }
        }
        return new Spans(spans);
    }

    static Spans ventricularFlutter(List<Annotation> annotations) {
        return spans(
                annotations, a -> a.code() == Annotation.FLUTTER_ONSET, a -> a.code() == Annotation.FLUTTER_OFFSET);
    }

    private static Spans spans(
            List<Annotation> annotations, Predicate<Annotation> opens, Predicate<Annotation> closes) {
        List<Spans.Span> spans = new ArrayList<>();
        double start = Double.NaN;
        for (Annotation annotation : annotations) {
            if (!Double.isNaN(start) && closes.test(annotation)) {
                spans.add(new Spans.Span(start, annotation.seconds()));
                start = Double.NaN;
            }
            start = opens.test(annotation) ? annotation.seconds() : start;
        }
        if (!Double.isNaN(start)) {
            spans.add(new Spans.Span(start, Double.POSITIVE_INFINITY));
        }
        return new Spans(spans);
    }

    private static double timeOf(List<Annotation> annotations, int index, int code) {
        boolean there = index >= 0
                && index < annotations.size()
                && annotations.get(index).code() == code;
        return there ? annotations.get(index).seconds() : Double.NaN;
    }
}
