package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.auricle.tools.html.Axis;
import org.auricle.tools.html.Template;

/** A chart of the report: a few series on common axes, with limits as dashed lines and findings as letters. */
final class Plot {
    private static final Template TEMPLATE = Template.of(Plot.class, "plot.html");
    private static final List<String> COLOURS = List.of("#9db4c4", "#e3b895", "#0072b2", "#d55e00");
    private static final int SHOWN = 2;

    // The frame of plot.html.
    private static final double LEFT = 52;
    private static final double RIGHT = 460;
    private static final double TOP = 30;
    private static final double BOTTOM = 160;
    private static final double LEGEND_STEP = 72;
    private static final int MOST_TICKS = 6;

    private static final class Series {
        final String name;
        final double[] xs;
        final double[] ys;
        final boolean dotted;

        Series(String name, double[] xs, double[] ys, boolean dotted) {
            this.name = name;
            this.xs = xs;
            this.ys = ys;
            this.dotted = dotted;
        }
    }

    private record Letter(double x, String text) {}

    private record Placed(String at, String text) {}

    private record Drawn(String name, String colour, String path, boolean dotted, String legend) {}

    private final String title;
    private final String xUnit;
    private final String yUnit;
    private final List<Series> series = new ArrayList<>();
    private final List<Letter> letters = new ArrayList<>();
    private double[] limits = {};
    private boolean logarithmic;

    Plot(String title, String xUnit, String yUnit) {
        this.title = title;
        this.xUnit = xUnit;
        this.yUnit = yUnit;
    }

    /** The first seconds of every trace, each less its median. */
    static Plot strip(Capture capture, double seconds) {
        return strip(capture.label() + ", less the median", capture.traces(), seconds);
    }

    /** The first seconds of the shown traces, with each beat's class and a p for each P wave. */
    static Plot findings(Capture capture, double seconds) {
        List<Trace> shown =
                capture.traces().stream().filter(trace -> !trace.raw()).toList();
        Plot plot = strip(capture.label() + ", with the findings", shown, seconds);
        capture.beats()
                .forEach(beat -> plot.letters.add(new Letter(
                        capture.secondsAt(beat.peak()), beat.beatClass().name())));
        capture.pWaves().forEach(wave -> plot.letters.add(new Letter(capture.secondsAt(wave.peak()), "p")));
        plot.letters.removeIf(letter -> letter.x > seconds);
        return plot;
    }

    private static Plot strip(String title, List<Trace> traces, double seconds) {
        Plot plot = new Plot(title, "s", "µV");
        for (Trace trace : traces) {
            double median = trace.median();
            int count = Math.min(trace.samples(seconds), trace.microvolts().length);
            plot.line(
                    trace.name(),
                    IntStream.range(0, count)
                            .mapToDouble(i -> i / trace.rateHertz())
                            .toArray(),
                    Arrays.stream(trace.microvolts(), 0, count)
                            .map(value -> value - median)
                            .toArray());
        }
        return plot;
    }

    void line(String name, double[] xs, double[] ys) {
        series.add(new Series(name, xs, ys, false));
    }

    Plot points(String name, double[] xs, double[] ys) {
        series.add(new Series(name, xs, ys, true));
        return this;
    }

    Plot limit(Limit limit) {
        limits = DoubleStream.of(limit.lowest(), limit.highest())
                .filter(Double::isFinite)
                .toArray();
        return this;
    }

    /** Spreads the horizontal axis by logarithm, with a tick at each point. */
    Plot logarithmic() {
        logarithmic = true;
        return this;
    }

    String html() {
        double[] xs =
                series.stream().flatMapToDouble(each -> Arrays.stream(each.xs)).toArray();
        double[] xTicks = logarithmic ? Arrays.stream(xs).distinct().sorted().toArray() : ticks(Arrays.stream(xs));
        double[] yTicks = ticks(DoubleStream.concat(
                Arrays.stream(limits), series.stream().flatMapToDouble(each -> Arrays.stream(each.ys))));
        DoubleUnaryOperator x = scale(xTicks, logarithmic ? Math::log : value -> value, LEFT, RIGHT);
        DoubleUnaryOperator y = scale(yTicks, value -> value, BOTTOM, TOP);
        return TEMPLATE.fill(Map.of(
                "title", title,
                "xUnit", xUnit,
                "yUnit", yUnit,
                "xTicks", place(xTicks, x),
                "yTicks", place(yTicks, y),
                "limits", place(limits, y),
                "letters",
                        letters.stream()
                                .map(letter -> new Placed(pixels(x, letter.x), letter.text))
                                .toList(),
                "series",
                        IntStream.range(0, series.size())
                                .mapToObj(index -> draw(index, x, y))
                                .toList()));
    }

    private Drawn draw(int index, DoubleUnaryOperator x, DoubleUnaryOperator y) {
        Series each = series.get(index);
        String path = IntStream.range(0, each.xs.length)
                .filter(i -> Double.isFinite(each.ys[i]))
                .mapToObj(i -> pixels(x, each.xs[i]) + "," + pixels(y, each.ys[i]))
                .collect(Collectors.joining(" "));
        String colour = COLOURS.get(Trace.NAMES.contains(each.name) ? Trace.NAMES.indexOf(each.name) : SHOWN);
        return new Drawn(
                each.name, colour, path, each.dotted, Figures.plain(RIGHT - LEGEND_STEP * (series.size() - index - 1)));
    }

    /** Round numbers that enclose the values. */
    private static double[] ticks(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double lowest = range.getCount() == 0 ? 0 : range.getMin();
        double highest = Math.max(range.getMax(), lowest + 0.01);
        double step = Axis.step(highest - lowest, MOST_TICKS);
        return IntStream.rangeClosed((int) Math.floor(lowest / step + 0.1), (int) Math.ceil(highest / step - 0.1))
                .mapToDouble(tick -> tick * step)
                .toArray();
    }

    private static DoubleUnaryOperator scale(double[] ticks, DoubleUnaryOperator warp, double from, double to) {
        double first = warp.applyAsDouble(ticks[0]);
        double last = warp.applyAsDouble(ticks[ticks.length - 1]);
        return warp.andThen(value -> from + (to - from) * (value - first) / (last - first));
    }

    private static List<Placed> place(double[] values, DoubleUnaryOperator scale) {
        return Arrays.stream(values)
                .mapToObj(value -> new Placed(pixels(scale, value), Figures.plain(value)))
                .toList();
    }

    private static String pixels(DoubleUnaryOperator scale, double value) {
        return Double.toString((double) Math.round(10 * scale.applyAsDouble(value)) / 10);
    }
}
