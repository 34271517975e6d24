package org.auricle.tools.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.auricle.firmware.journal.Span;

/** Tallies whose starts and ends both come in order. They may overlap. */
final class Periods {
    private final List<PeriodTally> tallies;

    Periods(List<Span> spans, Clock clock) {
        tallies = spans.stream().map(span -> new PeriodTally(span, clock)).toList();
    }

    /** The clock's hours or days. Those without a single sample are left out: a device may be off for months. */
    static Periods every(int seconds, Outline outline) {
        Stretches lost = outline.lostSamples();
        List<Span> spans = new ArrayList<>();
        for (long start = 0; start < outline.length(); ) {
            long end = Math.min(outline.length(), outline.clock().nextTick(start, seconds));
            if (lost.count(start, end) < end - start) {
                spans.add(new Span(start, end));
            }
            start = end;
        }
        return new Periods(spans, outline.clock());
    }

    List<PeriodTally> tallies() {
        return tallies;
    }

    /** Updates each tally whose time holds the sample. */
    void at(long sample, Consumer<PeriodTally> update) {
        int first = 0;
        for (int beyond = tallies.size(); first < beyond; ) {
            int middle = (first + beyond) >>> 1;
            if (tallies.get(middle).span().end() <= sample) {
                first = middle + 1;
            } else {
                beyond = middle;
            }
        }
        for (int i = first; i < tallies.size() && tallies.get(i).span().start() <= sample; i++) {
            update.accept(tallies.get(i));
        }
    }
}
