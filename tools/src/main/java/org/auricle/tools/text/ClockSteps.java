package org.auricle.tools.text;

import org.jspecify.annotations.Nullable;

/** The steps of a column of times or sample numbers, from each row to the next. */
final class ClockSteps {
    private final int column;
    private final boolean written;
    private final boolean sparse;
    private double lastNumber = Double.NaN;
    private @Nullable ClockText lastTime;

    ClockSteps(Layout layout, int column) {
        this.column = column;
        written = layout.type(column) == CellType.CLOCK;
        sparse =
                layout.data().stream().filter(row -> row.text(column).isEmpty()).count()
                        > layout.data().size() / 3;
    }

    /**
     * The step to this row, in seconds for times with colons and else in the column's unit; NaN for the first row.
     * Where only the first row of each packet has a time, the others share it.
     */
    double to(TextRow row) {
        if (sparse && row.text(column).isEmpty()) {
            return lastTime == null && Double.isNaN(lastNumber) ? Double.NaN : 0;
        }
        if (!written) {
            double step = row.number(column) - lastNumber;
            lastNumber = row.number(column);
            return step;
        }
        ClockText time = ClockText.parse(row.text(column))
                .orElseThrow(() -> row.problem("column " + (column + 1) + " holds " + row.quoted(column)
                        + " where a time belongs; correct it"));
        double step = lastTime == null ? Double.NaN : time.since(lastTime);
        lastTime = time;
        return step;
    }
}
