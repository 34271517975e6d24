package org.auricle.tools.leads;

import static org.auricle.tools.html.Template.escape;

import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** A picture being drawn, in pixels from the top left. It stands alone as a file and inside a page. */
final class Svg {
    static final String INK = "#18222d";
    static final String MUTED = "#586573";
    static final String RULE = "#d5dbe1";

    /** Colours that stay apart for the colour-blind (Okabe and Ito). */
    private static final List<String> SERIES =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");

    private final StringBuilder markup = new StringBuilder();

    Svg(int width, int height, String title) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' width='%d' role='img'"
                        + " font-family='Helvetica,Arial,sans-serif' font-size='12'><title>%s</title>"
                        + "<rect width='100%%' height='100%%' fill='#fff'/>",
                width, height, width, escape(title));
    }

    static String colour(int series) {
        return SERIES.get(series % SERIES.size());
    }

    void line(double x1, double y1, double x2, double y2, String colour) {
        add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
    }

    void box(double x, double y, double width, double height, String colour) {
        add("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>", x, y, width, height, colour);
    }

    void dot(double x, double y, double radius, String fill, String outline) {
        add("<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s' stroke='%s'/>", x, y, radius, fill, outline);
    }

    void curve(double[] xs, double[] ys, String colour) {
        add("<path d='%s' fill='none' stroke='%s' stroke-width='1.5' stroke-linejoin='round'/>", path(xs, ys), colour);
    }

    /** Fills closed paths; the outline in the same colour hides the seams between them. */
    void area(CharSequence paths, String colour) {
        add("<path d='%s' fill='%s' stroke='%s' stroke-width='.7' stroke-linejoin='round'/>", paths, colour, colour);
    }

    /** Writes text whose {@code anchor}, start, middle or end, is at x. */
    void text(double x, double y, String anchor, String colour, String text) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>", x, y, anchor, colour, escape(text));
    }

    void heading(double x, double y, String anchor, String text) {
        add(
                "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s' font-weight='bold'>%s</text>",
                x, y, anchor, INK, escape(text));
    }

    /** Writes small text with a white rim, to be read on any colour. */
    void tag(double x, double y, String text) {
        add(
                "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='10' fill='%s' stroke='#fff'"
                        + " stroke-width='2.5' stroke-linejoin='round' paint-order='stroke'>%s</text>",
                x, y, INK, escape(text));
    }

    static String path(double[] xs, double[] ys) {
        StringBuilder path = new StringBuilder();
        for (int point = 0; point < xs.length; point++) {
            path.append(point == 0 ? 'M' : ' ')
                    .append(Math.round(10 * xs[point]) / 10.0)
                    .append(' ')
                    .append(Math.round(10 * ys[point]) / 10.0);
        }
        return path.toString();
    }

    String finish() {
        return markup + "</svg>\n";
    }

    private void add(String format, Object... values) {
        new Formatter(markup, Locale.ROOT).format(format + "\n", values);
    }
}
