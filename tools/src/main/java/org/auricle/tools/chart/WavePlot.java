package org.auricle.tools.chart;

import java.util.Collections;
import java.util.List;
import org.auricle.tools.summary.Clock;

/** The averaged P wave, magnified. */
final class WavePlot {
    private static final double LEFT = 11;
    private static final double TOP = 1.5;
    private static final int STEP_MILLIS = 40;
    private static final int LEAST_STEP_MICROVOLTS = 25;
    private static final int MOST_STEPS = 6;

    private WavePlot() {}

    static String draw(List<Integer> microvolts, Clock clock, double width, double height) {
        int lowest = Math.min(0, Collections.min(microvolts));
        int highest = Math.max(0, Collections.max(microvolts));
        long step = LEAST_STEP_MICROVOLTS;
        while (((long) highest - lowest) / step >= MOST_STEPS - 1) {
            step *= 2;
        }
        long ceiling = (highest / step + 1) * step;
        long floor = (lowest / step - 1) * step;
        double perMicrovolt = height / (ceiling - floor);
        var scale = new TimeScale(0, microvolts.size(), LEFT, width - LEFT);
        var svg = new Svg();
        svg.rect("plot", LEFT, TOP, scale.width(), height);
        var rules = new Pen();
        for (long level = floor; level <= ceiling; level += step) {
            double y = TOP + (ceiling - level) * perMicrovolt;
            rules.line(LEFT, y, width, y);
            svg.text("end", LEFT - 1, y + 0.8, level + " µV");
        }
        for (int steps = -2; steps <= 2; steps++) {
            double x = scale.x(microvolts.size() / 2 + clock.samples(steps * STEP_MILLIS / 1000.0));
            rules.line(x, TOP, x, TOP + height + 0.8);
            svg.text("middle", x, TOP + height + 3.2, Integer.toString(steps * STEP_MILLIS));
        }
        svg.text("end", width, TOP + height + 3.2, "ms");
        svg.path("rule", rules);
        var wave = new Pen();
        for (int i = 0; i < microvolts.size(); i++) {
            wave.to(scale.x(i), TOP + (ceiling - microvolts.get(i)) * perMicrovolt);
        }
        svg.path("trace residual averaged", wave);
        return svg.picture(0, width, TOP + height + 4, "The averaged P wave");
    }
}
