package org.auricle.tools.score;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.auricle.tools.score.Findings.Span;

/** The union of some spans of time. */
final class TimeSet {
    private final NavigableMap<Double, Span> byStart = new TreeMap<>();

    TimeSet(List<Span> spans) {
        for (Span span :
                spans.stream().sorted(Comparator.comparingDouble(Span::start)).toList()) {
            Map.Entry<Double, Span> last = byStart.lastEntry();
            if (last != null && span.start() <= last.getValue().end()) {
                double end = Math.max(last.getValue().end(), span.end());
                byStart.put(last.getKey(), new Span(last.getKey(), end));
            } else if (span.end() >= span.start()) {
                byStart.put(span.start(), span);
            }
        }
    }

    /** The spans, with those that touch made one. */
    List<Span> spans() {
        return List.copyOf(byStart.values());
    }

    boolean contains(double time) {
        Map.Entry<Double, Span> before = byStart.floorEntry(time);
        return before != null && time <= before.getValue().end();
    }

    double seconds() {
        return byStart.values().stream().mapToDouble(Span::seconds).sum();
    }

    double sharedSeconds(TimeSet other) {
        return other.byStart.values().stream().mapToDouble(this::sharedSeconds).sum();
    }

    double sharedSeconds(Span span) {
        double shared = 0;
        for (Span own : byStart.headMap(span.end(), false).descendingMap().values()) {
            if (own.end() <= span.start()) {
                break;
            }
            shared += Math.min(own.end(), span.end()) - Math.max(own.start(), span.start());
        }
        return shared;
    }
}
