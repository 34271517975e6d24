package org.auricle.tools.web;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.chart.IntervalPlot;
import org.auricle.tools.chart.Review;
import org.auricle.tools.chart.Rows;
import org.auricle.tools.chart.Strip;
import org.auricle.tools.html.Template;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Wording;

/** The viewer's page and its frames: ECG paper up to 20 s, compressed rows up to 10 minutes, RR intervals beyond. */
final class Viewer {
    private static final Template PAGE = Template.of(Viewer.class, "view.html");

    /** In millimetres: ten seconds at 25 mm/s, and the margin. */
    private static final int WIDTH = 260;

    private static final int HEIGHT = 90;
    private static final double SHORTEST_SECONDS = 1.25;
    private static final double LONGEST_PAPER_SECONDS = 20;
    private static final double LONGEST_ROWS_SECONDS = 600;
    private static final double[] ZOOM_SECONDS = {
        1.25, 2.5, 5, 10, 20, 60, 180, 600, 1800, 7200, 21_600, 86_400, 345_600
    };
    private static final Span NO_FOCUS = new Span(0, 0);

    /** Where time lies on a picture, in millimetres: in rows of {@code width} from {@code left} on. */
    record Layout(String mode, double left, double width, int rows, double rowHeight) {}

    /** One picture. {@code t}, {@code from} and {@code to} are on the events' scale, {@code seconds} is true time. */
    record Frame(
            double t, double from, double to, double seconds, String time, String scale, Layout layout, String svg) {}

    private final Review review;
    private final Clock clock;
    private final long length;
    private final Jumps jumps;

    Viewer(Review review) {
        this.review = review;
        clock = review.outline().clock();
        length = review.outline().length();
        jumps = new Jumps(review);
    }

    Map<String, LoopbackServer.Route> routes() {
        return Map.of(
                "GET /", query -> page(),
                "GET /view.js", query -> Reply.script("view.js"),
                "GET /frame", query -> Reply.json(frame(query)),
                "GET /next",
                        query -> Reply.json(jumps.next(
                                sample(query),
                                query.word("what"),
                                !query.word("back").equals("true"))),
                "GET /at",
                        query ->
                                Reply.json(Clock.t(clock.sameDayAt(sample(query), query.number("second", 0, 86_399)))));
    }

    /** Draws a few frames for nothing, so that the JIT compiler does not slow the user's first ones. */
    void warmUp() throws IOException {
        for (int seconds : new int[] {20, 600, 20, 1_000_000, 20, 600, 20}) {
            Frame unused = frame(new Query("t=0&gain=10&span=" + seconds));
        }
    }

    private Reply page() {
        Map<String, Object> model = Map.of(
                "style", Review.STYLE + Template.resource(Viewer.class, "screen.css"),
                "summary", review.summary(),
                "duration", Wording.duration(review.summary().time().totalSeconds()),
                "end", Clock.t(length),
                "zooms", zooms(),
                "targets", jumps.targets(),
                "layout", intervalLayout(),
                "overview", review.intervals(new Span(0, length), new IntervalPlot(WIDTH, 14), NO_FOCUS));
        return Reply.html(PAGE.page("Viewer: " + review.summary().source(), model));
    }

    /** The steps of zoom, up to the first that shows the whole recording. */
    private String zooms() {
        double whole = Math.max(10, clock.seconds(length));
        double last = DoubleStream.of(ZOOM_SECONDS)
                .filter(seconds -> seconds >= whole && seconds <= LONGEST_ROWS_SECONDS)
                .findFirst()
                .orElse(Math.ceil(whole));
        return DoubleStream.concat(
                        DoubleStream.of(ZOOM_SECONDS).filter(seconds -> seconds < whole), DoubleStream.of(last))
                .mapToObj(Viewer::plain)
                .collect(Collectors.joining(","));
    }

    private long sample(Query query) {
        return Math.max(0, Math.min(length, Clock.sample(query.number("t", -1e10, 1e10))));
    }

    private Frame frame(Query query) throws IOException {
        long sample = sample(query);
        double seconds = query.number("span", SHORTEST_SECONDS, 1e10);
        Span span = review.around(sample, seconds);
        if (seconds <= LONGEST_PAPER_SECONDS) {
            return paper(sample, span, seconds, query.number("gain", 1, 100));
        }
        if (seconds <= LONGEST_ROWS_SECONDS) {
            int count = seconds <= 60 ? 3 : seconds <= 180 ? 6 : 10;
            var rows = new Rows(
                    count, WIDTH, (double) HEIGHT / count, query.word("lead").equals("p"));
            return frame(
                    sample,
                    span,
                    (rows.pLead() ? "P-lead, " : "R-lead, ") + Wording.duration(seconds / count)
                            + " a row, scaled to fit",
                    new Layout("rows", Rows.MARGIN, WIDTH - Rows.MARGIN, count, rows.rowHeight()),
                    review.rows(span, rows, NO_FOCUS));
        }
        var within = new Span(span.start(), Math.max(1, Math.min(span.end(), length)));
        return frame(
                sample,
                within,
                "RR intervals of " + Wording.duration(clock.seconds(within.samples())),
                intervalLayout(),
                review.intervals(within, new IntervalPlot(WIDTH, 66), NO_FOCUS));
    }

    private Frame paper(long sample, Span span, double seconds, double gain) throws IOException {
        int width = WIDTH - Strip.MARGIN;
        var paper = new Strip.Paper(width, width / seconds, gain, false);
        String scale = plain(paper.millimetresPerSecond()) + " mm/s · " + plain(gain) + " mm/mV · small square "
                + plain(1000 * seconds / width) + " ms × " + plain(1000 / gain) + " µV";
        String svg = review.excerpt(span).strip(span.start(), paper).svg();
        return frame(sample, span, scale, new Layout("paper", Strip.MARGIN, width, 1, HEIGHT), svg);
    }

    private Frame frame(long sample, Span span, String scale, Layout layout, String svg) {
        return new Frame(
                Clock.t(sample),
                Clock.t(span.start()),
                Clock.t(span.end()),
                clock.seconds(span.samples()),
                clock.dateAndTime(sample).orElse(clock.moment(sample)),
                scale,
                layout,
                svg);
    }

    private static Layout intervalLayout() {
        int width = WIDTH - IntervalPlot.LEFT_MARGIN - IntervalPlot.RIGHT_MARGIN;
        return new Layout("intervals", IntervalPlot.LEFT_MARGIN, width, 1, HEIGHT);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(Math.round(number * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
