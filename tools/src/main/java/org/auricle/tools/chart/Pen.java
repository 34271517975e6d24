package org.auricle.tools.chart;

/** The data of an SVG path. It takes millimetres and writes relative hundredths, which keeps a report small. */
final class Pen {
    private final StringBuilder data = new StringBuilder();
    private long lastX;
    private long lastY;
    private boolean down;

    /** Draws on to a point, or starts there if the pen was lifted. */
    Pen to(double x, double y) {
        long nextX = Math.round(x * 100);
        long nextY = Math.round(y * 100);
        // Pairs that follow a move are lines, and need no letter.
        data.append(down ? (nextX < lastX ? "" : " ") : "m").append(nextX - lastX);
        data.append(nextY < lastY ? "" : " ").append(nextY - lastY);
        down = true;
        lastX = nextX;
        lastY = nextY;
        return this;
    }

    Pen lift() {
        down = false;
        return this;
    }

    Pen line(double x1, double y1, double x2, double y2) {
        return lift().to(x1, y1).to(x2, y2).lift();
    }

    boolean isEmpty() {
        return data.length() == 0;
    }

    @Override
    public String toString() {
        return data.toString();
    }
}
