package org.auricle.tools.train;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Stretches of time, in seconds. */
record Spans(List<Span> list) {
    static final Spans NONE = new Spans(List.of());
    static final Spans ALL = of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    record Span(double start, double end) {}

    static Spans of(double start, double end) {
        return new Spans(List.of(new Span(start, end)));
    }

    boolean contains(double time) {
        for (Span span : list) {
            if (time >= span.start && time <= span.end) {
                return true;
            }
        }
        return false;
    }

    Spans plus(Spans more) {
        return new Spans(Stream.concat(list.stream(), more.list.stream()).toList());
    }

    Spans map(DoubleUnaryOperator time) {
        return new Spans(list.stream()
                .map(span -> new Span(time.applyAsDouble(span.start), time.applyAsDouble(span.end)))
                .toList());
    }
}
