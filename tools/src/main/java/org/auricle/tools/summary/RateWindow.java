package org.auricle.tools.summary;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The heart rate over the fewest last beats that span six seconds, which is what one strip can show. */
final class RateWindow {
    private static final int SECONDS = 6;

    private final Clock clock;
    private final long shortest;
    private final ArrayDeque<Long> peaks = new ArrayDeque<>();

    RateWindow(Clock clock) {
        this.clock = clock;
        shortest = clock.samples(SECONDS);
    }

    void restart() {
        peaks.clear();
    }

    Summary.@Nullable Rate next(long peak) {
        peaks.addLast(peak);
        long first = peaks.removeFirst();
        while (!peaks.isEmpty() && peak - peaks.getFirst() >= shortest) {
            first = peaks.removeFirst();
        }
        int intervals = peaks.size();
        peaks.addFirst(first);
        return peak - first < shortest
                ? null
                : new Summary.Rate(clock.perMinute(intervals, peak - first), Clock.t(first), Clock.t(peak));
    }
}
