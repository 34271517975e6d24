package org.auricle.tools.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.auricle.tools.wfdb.Annotation;

/** Reads labels out of WFDB annotations. */
final class Marks {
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
