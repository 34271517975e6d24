package org.auricle.tools.chart;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Outline;

/** The PR interval and the P wave's duration, a dot for each minute that has an averaged P wave. */
final class AtrialTrends {
    private static final double LEFT = IntervalPlot.LEFT_MARGIN;
    private static final double TOP = 1.5;
    private static final int STEP_MILLIS = 40;
    private static final int LOWEST_MILLIS = 40;
    private static final int USUAL_HIGHEST_MILLIS = 240;
    private static final int HIGHEST_MILLIS = 600;

    private record Minute(long middle, int durationMillis, int prMillis) {}

    private final List<Minute> minutes = new ArrayList<>();

    void add(Event.AveragedP minute) {
        minutes.add(new Minute((minute.start() + minute.end()) / 2, minute.durationMillis(), minute.prMillis()));
    }

    String draw(Outline outline, double width, double height) {
        Clock clock = outline.clock();
        int longest = minutes.stream().mapToInt(Minute::prMillis).max().orElse(0);
        int highest =
                Math.min(HIGHEST_MILLIS, Math.max(USUAL_HIGHEST_MILLIS, (longest / STEP_MILLIS + 1) * STEP_MILLIS));
        double perMilli = height / (highest - LOWEST_MILLIS);
        var scale = new TimeScale(0, outline.length(), LEFT, width - LEFT);
        var svg = new Svg();
        svg.rect("plot", LEFT, TOP, scale.width(), height);
        Bands.draw(svg, "tint af", Bands.of(outline.episodes(), EpisodeKind.AF, scale), scale, TOP, height);
        var rules = new Pen();
        for (int millis = LOWEST_MILLIS; millis <= highest; millis += STEP_MILLIS) {
            double y = TOP + (highest - millis) * perMilli;
            rules.line(LEFT, y, width, y);
            svg.text("end", LEFT - 1, y + 0.8, millis + " ms");
        }
        svg.path("rule", rules);
        scale.drawAxis(svg, clock, TOP, TOP + height);
        var durations = new Dots(LEFT, TOP, scale.width(), height);
        var intervals = new Dots(LEFT, TOP, scale.width(), height);
        for (Minute minute : minutes) {
            double x = scale.x(minute.middle());
            durations.add(x, TOP + (highest - clock.trueMillis(minute.durationMillis())) * perMilli);
            if (minute.prMillis() > 0) {
                intervals.add(x, TOP + (highest - clock.trueMillis(minute.prMillis())) * perMilli);
            }
        }
        durations.draw(svg, "duration", minutes.size());
        intervals.draw(svg, "N", minutes.size());
        return svg.picture(0, width, TOP + height + 4, "PR interval and P duration over the recording");
    }
}
