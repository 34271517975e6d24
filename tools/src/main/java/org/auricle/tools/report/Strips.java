package org.auricle.tools.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.chart.IntervalPlot;
import org.auricle.tools.chart.Review;
import org.auricle.tools.chart.Rows;
import org.auricle.tools.chart.Strip;
import org.auricle.tools.summary.Clock;

/** The report's strips, numbered in the order they are asked for. Findings at the same place share one. */
final class Strips {
    private static final Strip.Paper PAPER = new Strip.Paper(Report.WIDTH - Strip.MARGIN, 25, 10, true);
    private static final Rows MINUTE = new Rows(3, 104, 9, false);
    private static final IntervalPlot FORTY_MINUTES = new IntervalPlot(77, 16);

    /** How much of the rhythm before a long finding is shown. */
    private static final double LEAD_IN_SECONDS = 2;

    /** A finding shares a strip that shows this much on either side of it. */
    private static final double CONTEXT_SECONDS = 0.75;

    record Drawn(int number, String title, String time, String paper, String minute, String intervals) {}

    private record Request(Span span, List<String> titles) {}

    private final Review review;
    private final Clock clock;
    private final List<Request> requests = new ArrayList<>();

    Strips(Review review) {
        this.review = review;
        clock = review.outline().clock();
    }

    /** Asks for a strip with a finding in its middle, or with its onset if it is too long, and returns its number. */
    int show(String title, double start, double end) {
        boolean fits = end - start <= PAPER.seconds() - 0.2;
        double middle = fits ? (start + end) / 2 : start - LEAD_IN_SECONDS + PAPER.seconds() / 2;
        Span span = review.around(Clock.sample(middle), PAPER.seconds());
        for (int i = 0; i < requests.size(); i++) {
            Span other = requests.get(i).span();
            boolean inside = other.start() <= Clock.sample(start - CONTEXT_SECONDS)
                    && Clock.sample(end + CONTEXT_SECONDS) <= other.end();
            if (inside || Math.abs(other.start() - span.start()) <= clock.samples(fits ? 0 : CONTEXT_SECONDS)) {
                requests.get(i).titles().add(title);
                return i + 1;
            }
        }
        requests.add(new Request(span, new ArrayList<>(List.of(title))));
        return requests.size();
    }

    List<Drawn> draw() throws IOException {
        if (requests.isEmpty() && review.outline().length() > 0) {
            show("The start of the recording", 0, 0);
        }
        List<Drawn> drawn = new ArrayList<>();
        for (Request request : requests) {
            Span span = request.span();
            long middle = (span.start() + span.end()) / 2;
            Span minute = review.around(middle, 60);
            Span forty = review.around(middle, 40 * 60);

            drawn.add(new Drawn(
                    drawn.size() + 1,
                    String.join(" · ", request.titles()),
                    clock.moment(span.start()),
                    review.excerpt(span).strip(span.start(), PAPER).svg(),
                    review.rows(minute, MINUTE, span),
                    review.intervals(
                            new Span(
                                    forty.start(),
                                    Math.min(forty.end(), review.outline().length())),
                            FORTY_MINUTES,
                            span)));
        }
        return drawn;
    }
}
