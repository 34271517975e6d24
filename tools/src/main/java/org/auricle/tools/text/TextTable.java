package org.auricle.tools.text;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, streamed, whatever its encoding, separator and decimal mark. Blank rows are left out. */
public final class TextTable implements Closeable {
    private static final int SAMPLE_LINES = 2000;
    private static final int SAMPLE_CHARACTERS = 1 << 17;

    private final TextLines lines;
    private final Dialect dialect;

    private TextTable(TextLines lines, Dialect dialect) {
        this.lines = lines;
        this.dialect = dialect;
    }

    /**
     * Opens a file.
     *
     * @throws org.auricle.config.BadInputException if it is missing or not text, or its numbers are ambiguous
     */
    public static TextTable open(Path path) throws IOException {
        List<String> sample = new ArrayList<>();
        try (TextLines lines = TextLines.open(path)) {
            int characters = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank()) {
                    sample.add(line);
                }
                characters += line.length() + 1;
                if (sample.size() == SAMPLE_LINES || characters > SAMPLE_CHARACTERS) {
                    break;
                }
            }
        }
        Dialect dialect = Dialect.of(path, sample);
        return new TextTable(TextLines.open(path), dialect);
    }

    /** The next row that is not blank, or null after the last. */
    public @Nullable TextRow next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.number() == 1 && Dialect.declared(line).isPresent()) {
                continue;
            }
            List<String> cells = dialect.separator().split(line);
            if (!cells.isEmpty()) {
                return new TextRow(lines, line, cells, dialect.mark());
            }
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
