package org.auricle.tools.chart;

import org.auricle.firmware.journal.Span;
import org.auricle.tools.chart.Trace.Signal;
import org.auricle.tools.summary.Clock;

/**
 * One lead, compressed into rows that are read like lines of text. Sizes are in millimetres.
 *
 * @param pLead whether it is the P-lead rather than the R-lead
 */
public record Rows(int count, double width, double rowHeight, boolean pLead) {
    /** The width of the margin that holds each row's time. */
    public static final int MARGIN = 11;

    private static final double GRAIN = 0.15;

    /** Waves of up to this size fill a row, but a smaller signal is not blown up into looking like an ECG. */
    private static final double LEAST_MILLIVOLTS = 1;

    /** So that one artefact does not flatten the beats around it. */
    private static final double MOST_MILLIVOLTS = 5;

    private static final double LABEL_HEIGHT = 2.4;

    Signal signal() {
        return pLead ? Signal.P_LEAD : Signal.R_LEAD;
    }

    String draw(Trace trace, Annotations annotations, Clock clock, Span span, Span focus) {
        Signal signal = signal();
        double[] reach = trace.magnitudes(signal, span.start(), span.end());
        double range = Math.max(LEAST_MILLIVOLTS, reach[0] + reach[1]);
        double room = rowHeight - LABEL_HEIGHT - 0.6;
        double gain = room / Math.min(MOST_MILLIVOLTS, range);
        double above = room * (reach[1] + (range - reach[0] - reach[1]) / 2) / range;
        var svg = new Svg();
        for (int row = 0; row < count; row++) {
            var scale = new TimeScale(
                    span.start() + span.samples() * row / count,
                    span.start() + span.samples() * (row + 1) / count,
                    MARGIN,
                    width - MARGIN);
            double top = row * rowHeight;
            double baseline = top + LABEL_HEIGHT + above;
            annotations.tintEpisodes(svg, scale, top, rowHeight - 0.3);
            trace.drawHoles(svg, signal, scale, top, rowHeight - 0.3);
            if (focus.samples() > 0 && scale.overlaps(focus.start(), focus.end())) {
                double left = scale.clampedX(focus.start());
                svg.rect("focus", left, top + 0.1, scale.clampedX(focus.end()) - left, rowHeight - 0.4);
            }
            svg.path("trace compressed", trace.draw(signal, scale, baseline, gain, GRAIN));
            annotations.drawEctopicBeats(svg, scale, top + LABEL_HEIGHT - 0.2);
            annotations.drawMarks(svg, scale, top, top + rowHeight - 0.3);
            svg.text("end", MARGIN - 1, top + rowHeight / 2 + 1.5, clock.time(scale.from()));
        }
        return svg.picture(0, width, count * rowHeight, signal.label + " from " + clock.moment(span.start()));
    }
}
