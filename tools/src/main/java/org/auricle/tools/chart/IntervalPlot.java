package org.auricle.tools.chart;

import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.summary.Outline;

/**
 * RR intervals against time, under a lane for each kind of episode. Sizes are in millimetres.
 *
 * @param height of the intervals alone
 */
public record IntervalPlot(double width, double height) {
    /** The width of the margin that holds the intervals and the names of the lanes. */
    public static final int LEFT_MARGIN = 11;

    /** The width of the margin that holds the rates. */
    public static final int RIGHT_MARGIN = 6;

    // The scale is logarithmic, so that a fast rhythm's irregularity shows as well as a slow one's.
    private static final double SHORTEST_MILLIS = 220;
    private static final double LONGEST_MILLIS = 3400;
    private static final List<Integer> RULED_MILLIS = List.of(300, 400, 600, 1000, 1500, 2000, 3000);
    private static final List<Integer> FEW_RULED_MILLIS = List.of(300, 600, 1000, 2000);
    private static final double LANE = 2.5;

    String draw(Outline outline, BeatTable beats, Span span, Span focus) {
        var scale = new TimeScale(span.start(), span.end(), LEFT_MARGIN, width - LEFT_MARGIN - RIGHT_MARGIN);
        var svg = new Svg();
        double top = drawLanes(svg, outline, scale) + 0.5;
        svg.rect("plot", scale.left(), top, scale.width(), height);
        drawRules(svg, scale, top);
        scale.drawAxis(svg, outline.clock(), top, top + height);
        drawUnanalysable(svg, outline, scale, top);
        drawIntervals(svg, outline, beats, scale, top);
        if (focus.samples() > 0) {
            double left = scale.clampedX(focus.start());
            svg.rect("focus", left - 0.3, top, scale.clampedX(focus.end()) - left + 0.6, height);
        }
        return svg.picture(
                0,
                width,
                top + height + 4,
                "RR intervals from " + outline.clock().moment(span.start()));
    }

    private static double drawLanes(Svg svg, Outline outline, TimeScale scale) {
        double top = 0;
        for (EpisodeKind kind : EpisodeKind.values()) {
            top = drawLane(svg, kind.label(), shortName(kind), Bands.of(outline.episodes(), kind, scale), scale, top);
        }
        top = drawLane(svg, "gap", "Gap", lost(outline, scale), scale, top);
        List<Span> marks = outline.marks().stream()
                .map(Event.Mark::sample)
                .filter(scale::contains)
                .map(sample -> new Span(sample, sample))
                .toList();
        return drawLane(svg, "mark", "Mark", marks, scale, top);
    }

    private static double drawLane(Svg svg, String style, String name, List<Span> spans, TimeScale scale, double top) {
        if (spans.isEmpty()) {
            return top;
        }
        svg.rect("plot", scale.left(), top + 0.3, scale.width(), LANE - 0.6);
        svg.text("end", scale.left() - 1, top + LANE - 0.45, name);
        Bands.draw(svg, style, spans, scale, top + 0.3, LANE - 0.6);
        return top + LANE;
    }

    private static String shortName(EpisodeKind kind) {
        return switch (kind) {
            case AF -> "AF";
            case FLUTTER -> "Flutter";
            case SVT -> "SVT";
            case VT -> "VT";
            case BRADYCARDIA -> "Slow";
            case TACHYCARDIA -> "Fast";
            case PAUSE -> "Pause";
            case AV_BLOCK -> "AV block";
            case LEAD_OFF -> "Lead off";
            case NOISE -> "Noise";
        };
    }

    private static List<Span> lost(Outline outline, TimeScale scale) {
        return outline.lost().stream()
                .filter(span -> scale.overlaps(span.start(), span.end()))
                .toList();
    }

    private void drawRules(Svg svg, TimeScale scale, double top) {
        var rules = new Pen();
        for (int millis : height < 30 ? FEW_RULED_MILLIS : RULED_MILLIS) {
            double y = y(millis, top);
            rules.line(scale.left(), y, scale.right(), y);
            svg.text("end", scale.left() - 1, y + 0.8, millis + " ms");
            svg.text("start", scale.right() + 0.8, y + 0.8, Integer.toString(60_000 / millis));
        }
        svg.path("rule", rules);
        svg.text("start", scale.right() + 0.8, top + height + 3.2, "/min");
    }

    /** The lanes show the short stretches; here they would be drawn far too wide. */
    private void drawUnanalysable(Svg svg, Outline outline, TimeScale scale, double top) {
        for (List<Span> spans :
                List.of(lost(outline, scale), Bands.of(outline.episodes(), Outline::stopsAnalysis, scale))) {
            List<Span> wide = spans.stream()
                    .filter(span -> scale.x(span.end()) - scale.x(span.start()) >= Bands.THINNEST)
                    .toList();
            Bands.draw(svg, "hole", wide, scale, top, height);
        }
    }

    private void drawIntervals(Svg svg, Outline outline, BeatTable beats, TimeScale scale, double top) {
        int first = beats.firstFrom(scale.from());
        int end = beats.firstFrom(scale.to());
        double millisPerSample = 1000 * outline.clock().seconds(1);
        for (BeatClass beatClass : List.of(BeatClass.Q, BeatClass.N, BeatClass.F, BeatClass.S, BeatClass.V)) {
            var dots = new Dots(scale.left(), top, scale.width(), height);
            for (int beat = first; beat < end; beat++) {
                if (beats.beatClass(beat) == beatClass && beats.interval(beat) > 0) {
                    dots.add(scale.x(beats.peak(beat)), y(beats.interval(beat) * millisPerSample, top));
                }
            }
            dots.draw(svg, beatClass.name(), end - first);
        }
    }

    private double y(double millis, double top) {
        return top + height * Math.log(LONGEST_MILLIS / millis) / Math.log(LONGEST_MILLIS / SHORTEST_MILLIS);
    }
}
