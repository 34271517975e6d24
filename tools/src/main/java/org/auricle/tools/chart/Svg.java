package org.auricle.tools.chart;

import static org.auricle.tools.html.Template.escape;

/** Collects shapes in millimetres. A {@code style} is a list of classes of chart.css. */
final class Svg {
    private final StringBuilder shapes = new StringBuilder();

    void rect(String style, double x, double y, double width, double height) {
        shapes.append("<rect class=\"").append(style).append('"');
        number("x", x).number("y", y).number("width", width).number("height", height);
        shapes.append("/>");
    }

    void text(String style, double x, double y, String text) {
        shapes.append("<text class=\"").append(style).append('"');
        number("x", x).number("y", y);
        shapes.append('>').append(escape(text)).append("</text>");
    }

    void path(String style, Pen pen) {
        if (!pen.isEmpty()) {
            shapes.append("<path class=\"pen ").append(style);
            shapes.append("\" transform=\"scale(.01)\" d=\"").append(pen).append("\"/>");
        }
    }

    /** The picture of a rectangle that starts at {@code left}, with a description for screen readers. */
    String picture(double left, double width, double height, String description) {
        return "<svg class=\"chart\" viewBox=\"" + round(left) + " 0 " + round(width) + " " + round(height)
                + "\" role=\"img\" aria-label=\"" + escape(description) + "\">" + shapes + "</svg>";
    }

    private Svg number(String name, double value) {
        shapes.append(' ').append(name).append("=\"").append(round(value)).append('"');
        return this;
    }

    private static double round(double millimetres) {
        return Math.round(millimetres * 100) / 100.0;
    }
}
