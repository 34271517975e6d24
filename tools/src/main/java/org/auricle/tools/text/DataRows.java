package org.auricle.tools.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.auricle.tools.signal.SignalSource;
import org.jspecify.annotations.Nullable;

/** A table's rows of samples, without its titles, comments and footer. */
final class DataRows implements Closeable {
    private final TextTable table;
    private final Layout layout;
    private final long firstLine;

    DataRows(Path path, Layout layout) throws IOException {
        this.layout = layout;
        firstLine = layout.firstLine();
        table = TextTable.open(path);
    }

    /** The next row, or null after the last. */
    @Nullable
    TextRow next() throws IOException {
        TextRow footer = null;
        for (TextRow row = table.next(); row != null; row = table.next()) {
            if (row.line() < firstLine || Layout.isComment(row)) {
                continue;
            }
            if (!layout.hasValues(row) && !Layout.isBlank(row)) {
                footer = footer == null ? row : footer;
            } else if (footer != null) {
                throw footer.problem(footer.quoted(0) + " interrupts the samples; remove the line or split the file");
            } else if (row.isNumber(layout.headings().size())) {
                throw row.problem("the row has more columns than those before it; correct it");
            } else {
                return row;
            }
        }
        return null;
    }

    /** A sample in the column's own unit, or {@link SignalSource#MISSING}. */
    static double sample(TextRow row, int column) {
        double value = row.numberOrNaN(column);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (!row.ended() && row.source().matches(".*[-+.\\deE]")) {
            throw row.problem("the file is cut short in this row; copy it again, or remove the row");
        }
        return CellType.of(row, column) == CellType.BLANK ? SignalSource.MISSING : row.number(column);
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
