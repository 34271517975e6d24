package org.auricle.tools.chart;

import java.util.ArrayList;
import java.util.List;
import org.auricle.tools.chart.Trace.Signal;
import org.auricle.tools.summary.Clock;

/** Both leads and the atrial residual on millimetre paper, each after a calibration pulse. */
public final class Strip {
    /** The width of the margin that holds the calibration pulses. */
    public static final int MARGIN = 10;

    private static final int LARGE_SQUARE = 5;
    private static final int PULSE_HEIGHT = 10;
    private static final double BEAT_LINE = 2 * Annotations.EPISODE_HEIGHT + 2.9;
    private static final double GRID_TOP = BEAT_LINE + 0.8;
    private static final double AXIS_HEIGHT = 4;

    /** A fitted lane grows this far to either side of its baseline; a taller wave runs into its neighbour. */
    private static final int LONGEST_REACH = 25;

    /** The width of the pen. */
    private static final double GRAIN = 0.2;

    /**
     * The paper's size and scales.
     *
     * @param width of the signal, without the margin, in millimetres
     * @param fitted whether the lanes grow with their signals, rather than stay put from one strip to the next
     */
    public record Paper(int width, double millimetresPerSecond, double millimetresPerMillivolt, boolean fitted) {
        /** How much time it shows. */
        public double seconds() {
            return width / millimetresPerSecond;
        }
    }

    private record Lane(Signal signal, double top, double baseline, double bottom) {}

    private final Trace trace;
    private final Annotations annotations;
    private final Clock clock;
    private final Paper paper;
    private final TimeScale scale;
    private final List<Lane> lanes = new ArrayList<>();
    private final double gridBottom;

    Strip(Trace trace, Annotations annotations, Clock clock, long from, Paper paper) {
        this.trace = trace;
        this.annotations = annotations;
        this.clock = clock;
        this.paper = paper;
        scale = new TimeScale(from, from + clock.samples(paper.seconds()), MARGIN, paper.width());
        double top = GRID_TOP;
        for (Signal signal : List.of(Signal.R_LEAD, Signal.P_LEAD, Signal.RESIDUAL)) {
            double[] reach = trace.magnitudes(signal, scale.from(), scale.to());
            double baseline = top + (paper.fitted() ? fit(reach[1], PULSE_HEIGHT) : usualHeight(signal));
            double bottom = baseline + (paper.fitted() ? fit(reach[0], LARGE_SQUARE) : 2 * LARGE_SQUARE);
            lanes.add(new Lane(signal, top, baseline, bottom));
            top = bottom;
        }
        gridBottom = top;
    }

    private static int usualHeight(Signal signal) {
        return switch (signal) {
            case R_LEAD -> LONGEST_REACH;
            case P_LEAD -> 3 * LARGE_SQUARE;
            case RESIDUAL -> PULSE_HEIGHT;
        };
    }

    private double fit(double millivolts, int least) {
        double squares = Math.ceil(millivolts * paper.millimetresPerMillivolt() / LARGE_SQUARE);
        return Math.max(least, Math.min(LONGEST_REACH, squares * LARGE_SQUARE));
    }

    /** The whole strip. */
    public String svg() {
        var svg = new Svg();
        drawGrid(svg, 0, scale.right());
        drawSignals(svg);
        drawMargin(svg);
        return svg.picture(0, scale.right(), gridBottom + AXIS_HEIGHT, description());
    }

    /** The margin alone, to stand still beside moving paper.  */
    public String marginSvg() {
        var svg = new Svg();
        drawGrid(svg, 0, MARGIN);
        drawMargin(svg);
        return svg.picture(0, MARGIN, gridBottom + AXIS_HEIGHT, "Calibration pulses");
    }

    /** The strip without its margin. */
    public String paperSvg() {
        var svg = new Svg();
        drawGrid(svg, MARGIN, scale.right());
        drawSignals(svg);
        return svg.picture(MARGIN, scale.width(), gridBottom + AXIS_HEIGHT, description());
    }

    private String description() {
        return "ECG from " + clock.moment(scale.from());
    }

    private void drawGrid(Svg svg, int left, double right) {
        var small = new Pen();
        var large = new Pen();
        for (int x = left; x <= right; x++) {
            (x % LARGE_SQUARE == 0 ? large : small).line(x, GRID_TOP, x, gridBottom);
        }
        for (int y = 0; y <= Math.round(gridBottom - GRID_TOP); y++) {
            (y % LARGE_SQUARE == 0 ? large : small).line(left, GRID_TOP + y, right, GRID_TOP + y);
        }
        svg.rect("paper", left, GRID_TOP, right - left, gridBottom - GRID_TOP);
        svg.path("small-squares", small);
        svg.path("large-squares", large);
    }

    private void drawSignals(Svg svg) {
        annotations.shadeUnanalysable(svg, scale, GRID_TOP, gridBottom - GRID_TOP);
        for (Lane lane : lanes) {
            trace.drawHoles(svg, lane.signal(), scale, lane.top(), lane.bottom() - lane.top());
        }
        for (Lane lane : lanes) {
            boolean residual = lane.signal() == Signal.RESIDUAL;
            svg.path(
                    residual ? "trace residual" : "trace",
                    trace.draw(lane.signal(), scale, lane.baseline(), paper.millimetresPerMillivolt(), GRAIN));
            if (lane.signal() != Signal.R_LEAD) {
                annotations.drawWaves(svg, scale, lane.baseline() + (residual ? 2 : 3), residual);
            }
        }
        annotations.drawEpisodes(svg, scale);
        annotations.drawBeats(svg, scale, clock, BEAT_LINE);
        annotations.drawMarks(svg, scale, GRID_TOP, gridBottom);
        scale.drawAxis(svg, clock, gridBottom, gridBottom);
    }

    private void drawMargin(Svg svg) {
        var pulses = new Pen();
        boolean oneLead = trace.hasOneLead();
        for (Lane lane : lanes) {
            double low = lane.baseline();
            double high = low - PULSE_HEIGHT;
            pulses.to(0.5, low)
                    .to(2, low)
                    .to(2, high)
                    .to(7, high)
                    .to(7, low)
                    .to(8.5, low)
                    .lift();
            String label = lane.signal().label + (oneLead && lane.signal() == Signal.R_LEAD ? " = P-lead" : "");
            String[] lines = label.split(" ", 2);
            for (int line = 0; line < lines.length; line++) {
                svg.text("lead", 0.5, low + 2.5 + 2.1 * line, lines[line]);
            }
        }
        svg.path("trace calibration", pulses);
    }
}
