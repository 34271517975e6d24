package org.auricle.tools.leads;

import java.util.List;
import org.auricle.tools.html.Axis;

/** One measure across leads or scenarios: a bar to the median, a line between the quartiles, a dot for the paper. */
final class BarPicture {
    private static final int LEFT = 170;
    private static final int RIGHT = 870;
    private static final int TOP = 34;
    private static final int ROW = 17;

    /** One row; {@code published} is NaN where the papers have no figure. */
    record Bar(String label, Quartiles ours, double published) {}

    private BarPicture() {}

    static String draw(String title, List<Bar> bars) {
        int bottom = TOP + ROW * bars.size();
        Svg svg = new Svg(900, bottom + 26, title);
        svg.heading(LEFT, 18, "start", title);
        double largest = bars.stream()
                .flatMap(bar -> List.of(bar.ours.upper(), bar.published).stream())
                .filter(Double::isFinite)
                .reduce(1e-3, Math::max);
        double step = Axis.step(largest, 10);
        int ticks = (int) Math.ceil(largest / step);
        double scale = (RIGHT - LEFT) / (ticks * step);
        for (int tick = 0; tick <= ticks; tick++) {
            double x = LEFT + tick * step * scale;
            svg.line(x, TOP, x, bottom, Svg.RULE);
            svg.text(x, bottom + 15, "middle", Svg.MUTED, Table.number(tick * step, step < 1 ? 2 : 0));
        }
        double y = TOP + ROW / 2.0;
        for (Bar bar : bars) {
            svg.text(LEFT - 6, y + 4, "end", Svg.INK, bar.label);
            if (bar.ours.median() > 0) {
                svg.box(LEFT, y - 5.5, bar.ours.median() * scale, 11, "#8cbbd9");
                svg.line(LEFT + Math.max(0, bar.ours.lower()) * scale, y, LEFT + bar.ours.upper() * scale, y, Svg.INK);
            }
            if (Double.isFinite(bar.published)) {
                svg.dot(LEFT + bar.published * scale, y, 3.5, Svg.colour(1), "#fff");
            }
            y += ROW;
        }
        if (bars.stream().anyMatch(bar -> Double.isFinite(bar.published))) {
            svg.dot(RIGHT - 100, 14, 3.5, Svg.colour(1), "#fff");
            svg.text(RIGHT - 92, 18, "start", Svg.MUTED, "published median");
        }
        return svg.finish();
    }
}
