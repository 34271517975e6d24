package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextRow;
import org.auricle.tools.text.TextTable;

/** A text file as some rows of heading and then a rectangle of numbers. */
record NumberTable(List<TextRow> heading, List<double[]> rows) {
    private static final int MOST_HEADING_ROWS = 200;

    /** Reads a file whose rectangle begins at the first row that passes the test. */
    static NumberTable read(Path path, Predicate<TextRow> beginsBody) throws IOException {
        List<TextRow> heading = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        long firstLine = 0;
        try (TextTable table = TextTable.open(path)) {
            for (TextRow row = table.next(); row != null && heading.size() < MOST_HEADING_ROWS; row = table.next()) {
                if (rows.isEmpty() && !beginsBody.test(row)) {
                    heading.add(row);
                } else if (!row.text(0).startsWith("#")) {
                    if (rows.isEmpty()) {
                        firstLine = row.line();
                    } else if (row.size() != rows.get(0).length) {
                        throw row.problem("the rows are ragged: this one has " + row.size() + " values and line "
                                + firstLine + " has " + rows.get(0).length + "; give every row the same number");
                    }
                    rows.add(row.numbers());
                    Readings.checkSize(path, (long) rows.size() * row.size());
                }
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(path + ": holds no table of numbers; check that it is a body surface map");
        }
        return new NumberTable(heading, rows);
    }

    int width() {
        return rows.get(0).length;
    }

    /** The columns from {@code first} on, times a factor. */
    double[][] columns(int first, double factor) {
        double[][] columns = new double[Math.max(0, width() - first)][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = factor * rows.get(row)[first + column];
            }
        }
        return columns;
    }
}
