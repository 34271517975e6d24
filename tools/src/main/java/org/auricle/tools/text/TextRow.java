package org.auricle.tools.text;

import java.util.List;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;

/** One row of a {@link TextTable}. Columns count from 0, and those past the row's end are empty. */
public final class TextRow {
    private static final int LONGEST_QUOTATION = 40;

    private final TextLines file;
    private final long line;
    private final boolean ended;
    private final String source;
    private final List<String> cells;
    private final DecimalMark mark;

    TextRow(TextLines file, String source, List<String> cells, DecimalMark mark) {
        this.file = file;
        this.line = file.number();
        this.ended = file.lineEnded();
        this.source = source;
        this.cells = cells;
        this.mark = mark;
    }

    /** The row's line in the file, from 1. */
    public long line() {
        return line;
    }

    /** The number of cells, up to the last that is not empty. */
    public int size() {
        return cells.size();
    }

    /** A cell, unquoted and trimmed. */
    public String text(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether a cell holds a number. */
    public boolean isNumber(int column) {
        return !Double.isNaN(numberOrNaN(column));
    }

    /**
     * The number in a cell.
     *
     * @throws BadInputException if it holds none
     */
    public double number(int column) {
        double value = numberOrNaN(column);
        if (Double.isNaN(value)) {
            throw problem(
                    "column " + (column + 1) + " holds " + quoted(column) + " where a number belongs; correct it");
        }
        return value;
    }

    /** Every cell's {@link #number}. */
    public double[] numbers() {
        return IntStream.range(0, size()).mapToDouble(this::number).toArray();
    }

    /** A refusal that names the file and this row's line. */
    public BadInputException problem(String causeAndRemedy) {
        return file.problem(line, causeAndRemedy);
    }

    /** The file and the line, as a message begins. */
    String place() {
        return file.place(line);
    }

    double numberOrNaN(int column) {
        return mark.parse(text(column));
    }

    /** A cell as a message shows it. */
    String quoted(int column) {
        String text = text(column).replaceAll("\\p{Cntrl}", "?");
        if (text.isEmpty()) {
            return "nothing";
        }
        return "'" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "'";
    }

    /** The line as it stands in the file. */
    String source() {
        return source;
    }

    /** Whether the line has an ending, which one cut short has not. */
    boolean ended() {
        return ended;
    }
}
