package org.auricle.tools.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.firmware.journal.Span;

/** A set of samples, as spans in order that neither touch nor overlap. */
final class Stretches {
    private final List<Span> spans = new ArrayList<>();
    private final long[] starts;

    /** For each span, the samples of the spans before it. */
    private final long[] earlier;

    Stretches(Stream<Span> any) {
        any.filter(span -> span.samples() > 0)
                .sorted(Comparator.comparingLong(Span::start))
                .forEachOrdered(this::append);
        starts = spans.stream().mapToLong(Span::start).toArray();
        earlier = new long[starts.length];
        for (int i = 1; i < earlier.length; i++) {
            earlier[i] = earlier[i - 1] + spans.get(i - 1).samples();
        }
    }

    private void append(Span span) {
        int last = spans.size() - 1;
        if (last >= 0 && span.start() <= spans.get(last).end()) {
            Span joined = spans.get(last);
            spans.set(last, new Span(joined.start(), Math.max(joined.end(), span.end())));
        } else {
            spans.add(span);
        }
    }

    List<Span> spans() {
        return spans;
    }

    Stretches plus(Stretches other) {
        return new Stretches(Stream.concat(spans.stream(), other.spans.stream()));
    }

    /** The place in {@link #spans} of the span that holds a sample, or -1. */
    int indexOf(long sample) {
        int index = lastStartingBy(sample);
        return index >= 0 && sample < spans.get(index).end() ? index : -1;
    }

    boolean contains(long sample) {
        return indexOf(sample) >= 0;
    }

    /** How many samples of the set lie from {@code from} up to {@code to}. */
    long count(long from, long to) {
        return countBefore(to) - countBefore(from);
    }

    private long countBefore(long sample) {
        int index = lastStartingBy(sample);
        return index < 0
                ? 0
                : earlier[index] + Math.min(sample, spans.get(index).end()) - starts[index];
    }

    private int lastStartingBy(long sample) {
        int found = Arrays.binarySearch(starts, sample);
        return found >= 0 ? found : -found - 2;
    }
}
