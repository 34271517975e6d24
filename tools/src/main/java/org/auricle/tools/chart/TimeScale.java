package org.auricle.tools.chart;

import java.util.stream.DoubleStream;
import org.auricle.tools.summary.Clock;

/** Lays the samples {@code from} up to {@code to} along {@code width} millimetres, starting at {@code left}. */
record TimeScale(long from, long to, double left, double width) {
    private static final double[] TICK_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 172_800
    };
    private static final int DAY_SECONDS = 86_400;
    private static final double LEAST_TICK_SPACING = 12;
    private static final double HALF_LABEL = 4.5;

    double x(long sample) {
        return left + width * (sample - from) / Math.max(1, to - from);
    }

    double clampedX(long sample) {
        return x(Math.max(from, Math.min(to, sample)));
    }

    double right() {
        return left + width;
    }

    boolean contains(long sample) {
        return sample >= from && sample < to;
    }

    boolean overlaps(long start, long end) {
        return start < to && end > from;
    }

    /** Rules round times from {@code top} to {@code bottom}, and names them underneath. */
    void drawAxis(Svg svg, Clock clock, double top, double bottom) {
        double least = clock.seconds(to - from) * LEAST_TICK_SPACING / width;
        double step = DoubleStream.of(TICK_SECONDS)
                .filter(seconds -> seconds >= least)
                .findFirst()
                .orElse(Math.ceil(least / DAY_SECONDS) * DAY_SECONDS);
        var rules = new Pen();
        for (long tick = clock.nextTick(Math.max(0, from) - 1, step); tick < to; tick = clock.nextTick(tick, step)) {
            double x = x(tick);
            rules.line(x, top, x, bottom + 0.8);
            if (x >= HALF_LABEL && x + HALF_LABEL <= right()) {
                svg.text("middle", x, bottom + 3.2, label(clock, tick, step));
            }
        }
        svg.path("rule", rules);
    }

    private static String label(Clock clock, long tick, double step) {
        String time = clock.time(tick);
        if (step < 1800) {
            return time;
        }
        return step >= DAY_SECONDS || time.startsWith("00:00") ? clock.day(tick) : time.substring(0, 5);
    }
}
