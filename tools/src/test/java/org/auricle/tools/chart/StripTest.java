package org.auricle.tools.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.summary.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the points of the drawn paths back, in millimetres. The strip runs from 40 s to 47 s. */
class StripTest {
    private static final int R_LEAD = 0;
    private static final int P_LEAD = 1;

    private record Point(double x, double y, boolean starts) {}

    @TempDir
    Path folder;

    private String strip(Script script) throws IOException {
        try (Recording recording = Recording.open(script.sinus(0.5, 55, 1).write(folder, 55))) {
            return new Review(recording)
                    .excerpt(new Span(20_000, 23_500))
                    .strip(20_000, new Strip.Paper(175, 25, 10, true))
                    .svg();
        }
    }

    private static List<Point> path(String svg, String style, int ordinal) {
        String data = Pattern.compile("class=\"pen " + style + "\"[^>]* d=\"([^\"]*)")
                .matcher(svg)
                .results()
                .toList()
                .get(ordinal)
                .group(1);
        List<Point> points = new ArrayList<>();
        long x = 0;
        long y = 0;
        for (Matcher step = Pattern.compile("(m?) ?(-?\\d+) ?(-?\\d+)").matcher(data); step.find(); ) {
            x += Long.parseLong(step.group(2));
            y += Long.parseLong(step.group(3));
            points.add(new Point(x / 100.0, y / 100.0, !step.group(1).isEmpty()));
        }
        return points;
    }

    private static double height(List<Point> points) {
        DoubleSummaryStatistics range = points.stream().mapToDouble(Point::y).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private static double x(double t) {
        return Strip.MARGIN + 25 * (t - 40);
    }

    private static List<Point> between(List<Point> points, double from, double to) {
        return points.stream()
                .filter(point -> point.x() > x(from) && point.x() < x(to))
                .toList();
    }

    @Test
    void aMillivoltIsTenMillimetresAndASecondIsTwentyFive() throws IOException {
        String svg = strip(new Script());

        List<Point> beat = between(path(svg, "trace", R_LEAD), 43.4, 43.6);
        assertThat(height(beat)).isCloseTo(10, within(0.5));
        assertThat(beat.stream()
                        .min(Comparator.comparingDouble(Point::y))
                        .orElseThrow()
                        .x())
                .isCloseTo(x(43.5), within(0.1));
        assertThat(height(between(path(svg, "trace", P_LEAD), 43.4, 43.6))).isCloseTo(5, within(0.3));
        assertThat(height(path(svg, "trace calibration", 0).subList(0, 6))).isCloseTo(10, within(0.01));
        assertThat(svg.split(">P</text>", -1)).hasSize(7 + 1);
    }

    @Test
    void aGapIsNamedAndNeitherDrawnOverNorMeasuredAcross() throws IOException {
        String svg = strip(new Script().gap(42.6, 43.3));

        List<Point> trace = path(svg, "trace", R_LEAD);
        assertThat(between(trace, 42.601, 43.299)).isEmpty();
        assertThat(between(trace, 43, 47).get(0).starts()).isTrue();
        assertThat(svg).contains("No samples");
        assertThat(svg.split(">1000</text>", -1)).hasSize(7 + 1);
    }

    @Test
    void rowsKeepTheBeatsInPlaceAndLeaveGapsEmpty() throws IOException {
        Path written = new Script().sinus(0.5, 55, 1).gap(42.6, 43.3).write(folder, 55);
        try (Recording recording = Recording.open(written)) {
            // As wide as a strip, so that times fall one millimetre to the right of where they do there.
            String svg = new Review(recording)
                    .rows(new Span(20_000, 23_500), new Rows(1, Rows.MARGIN + 175, 20, false), new Span(0, 0));

            List<Point> trace = path(svg, "trace compressed", 0);
            assertThat(between(trace, 42.641, 43.339)).isEmpty();
            assertThat(between(trace, 45, 46).stream()
                            .min(Comparator.comparingDouble(Point::y))
                            .orElseThrow()
                            .x())
                    .isCloseTo(x(45.54), within(0.1));
            assertThat(svg).contains("No samples");
        }
    }

    @Test
    void aLeadThatIsOffIsNotDrawnButTheOtherIs() throws IOException {
        String svg = strip(new Script().pLeadOff(42, 44));

        assertThat(between(path(svg, "trace", P_LEAD), 42.001, 43.999)).isEmpty();
        assertThat(between(path(svg, "trace residual", 0), 42.001, 43.999)).isEmpty();
        assertThat(between(path(svg, "trace", R_LEAD), 42, 44)).isNotEmpty();
        assertThat(svg).contains("Lead off");
    }
}
