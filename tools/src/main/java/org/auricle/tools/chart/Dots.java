package org.auricle.tools.chart;

/** A scatter plot gathered on a fine grid, so that its size does not grow with the number of points. */
final class Dots {
    private static final double CELL = 0.25;

    /** Where dots crowd, a cell is drawn pale unless it holds this share of its column. */
    private static final double DARK_SHARE = 0.015;

    /** A browser paints several narrow paths much faster than one wide one. */
    private static final int COLUMNS_A_PATH = 64;

    private final double left;
    private final double top;
    private final int[][] cells;

    Dots(double left, double top, double width, double height) {
        this.left = left;
        this.top = top;
        cells = new int[(int) (width / CELL) + 1][(int) (height / CELL) + 1];
    }

    /** Adds a point; one outside the plot goes to its edge. */
    void add(double x, double y) {
        int[] column = cells[cell(x - left, cells.length)];
        column[cell(y - top, column.length)]++;
    }

    private static int cell(double offset, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(offset / CELL)));
    }

    /** Draws the points. {@code crowd} is how many the whole plot has, of all colours. */
    void draw(Svg svg, String style, int crowd) {
        double perColumn = (double) crowd / cells.length;
        double perCell = perColumn / cells[0].length;
        String size = perCell < 0.004 ? "large" : perCell < 0.06 ? "medium" : "fine";
        int dark = (int) Math.ceil(perColumn * DARK_SHARE);
        for (int from = 0; from < cells.length; from += COLUMNS_A_PATH) {
            svg.path("dots pale " + size + " " + style, runs(from, 1, dark));
            svg.path("dots " + size + " " + style, runs(from, Math.max(1, dark), Integer.MAX_VALUE));
        }
    }

    /** One vertical stroke for each run of cells with at least {@code least} points, but fewer than {@code beyond}. */
    private Pen runs(int from, int least, int beyond) {
        var pen = new Pen();
        for (int column = from; column < Math.min(cells.length, from + COLUMNS_A_PATH); column++) {
            double x = left + column * CELL;
            int[] counts = cells[column];
            for (int row = 0; row < counts.length; row++) {
                int first = row;
                while (row < counts.length && counts[row] >= least && counts[row] < beyond) {
                    row++;
                }
                if (row > first) {
                    pen.line(x, top + first * CELL, x, top + (row - 1) * CELL);
                }
            }
        }
        return pen;
    }
}
