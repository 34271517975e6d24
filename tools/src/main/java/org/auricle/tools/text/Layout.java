package org.auricle.tools.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalNames;

/** How a file of samples is laid out, as its first rows show: titles, a row of names, a row of units, and data. */
final class Layout {
    private static final int SAMPLE_ROWS = 2500;
    private static final int SAMPLE_CHARACTERS = 1 << 21;
    private static final int FEWEST_ROWS = 25;
    private static final int MOST_COLUMNS = 1024;

    /** A row of values is still a title if a row without any follows this soon. */
    private static final int TITLE_REACH = 8;

    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(?:N/?[AV]|[A-Z/0]+[!?])");

    private final List<CellType> types;
    private final long firstLine;
    private final List<TextRow> above;
    private final List<TextRow> data;
    private final List<Heading> headings;

    private Layout(Path path, List<TextRow> rows) {
        List<TextRow> body = rows.subList(rows.size() / 2, rows.size());
        int width = body.stream().mapToInt(TextRow::size).max().orElse(0);
        if (width > MOST_COLUMNS) {
            throw new BadInputException(path + ": has " + width + " columns, but the limit is " + MOST_COLUMNS
                    + "; save it with a row for each sample and a column for each signal");
        }
        types = IntStream.range(0, width).mapToObj(column -> type(body, column)).toList();
        int first = IntStream.range(0, rows.size())
                .filter(row -> beginsData(rows, row))
                .findFirst()
                .orElse(rows.size());
        while (first > 0 && first < rows.size() && isFaultyData(rows.get(first - 1))) {
            first--;
        }
        firstLine = first < rows.size() ? rows.get(first).line() : 0;
        above = rows.subList(0, first);
        data = rows.subList(first, rows.size()).stream().filter(this::hasValues).toList();
        if (data.size() < FEWEST_ROWS) {
            throw new BadInputException(path + ": is not an ECG, as it holds no table of " + FEWEST_ROWS
                    + " or more rows of samples; give a WFDB, EDF or BDF file, a table, a map or a recording folder");
        }
        headings = findHeadings();
    }

    static Layout of(Path path) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        try (TextTable table = TextTable.open(path)) {
            int characters = 0;
            for (TextRow row = table.next();
                    row != null && rows.size() < SAMPLE_ROWS && characters < SAMPLE_CHARACTERS;
                    row = table.next()) {
                rows.add(row);
                characters += row.source().length();
            }
        }
        return new Layout(path, rows);
    }

    Titles titles() {
        return Titles.of(above);
    }

    /** The line of the first sample. */
    long firstLine() {
        return firstLine;
    }

    /** The first rows that hold values. */
    List<TextRow> data() {
        return data;
    }

    /** One for each column. */
    List<Heading> headings() {
        return headings;
    }

    CellType type(int column) {
        return column < types.size() ? types.get(column) : CellType.BLANK;
    }

    /** Whether a row has a value in a column of values, as comments and footers have not. */
    boolean hasValues(TextRow row) {
        for (int column = 0; column < types.size(); column++) {
            if (types.get(column).isValue() && CellType.of(row, column) == types.get(column)) {
                return !isComment(row);
            }
        }
        return false;
    }

    /** Whether a row says only that its samples are missing. */
    static boolean isBlank(TextRow row) {
        return IntStream.range(0, row.size()).allMatch(column -> CellType.of(row, column) == CellType.BLANK);
    }

    static boolean isComment(TextRow row) {
        return row.text(0).startsWith("#")
                && !SPREADSHEET_ERROR.matcher(row.text(0)).matches();
    }

    private static CellType type(List<TextRow> body, int column) {
        List<CellType> cells =
                body.stream().map(row -> CellType.of(row, column)).toList();
        return Stream.of(CellType.NUMBER, CellType.CLOCK, CellType.WORDS)
                .filter(cells::contains)
                .max(Comparator.comparingInt(type -> Collections.frequency(cells, type)))
                .orElse(CellType.BLANK);
    }

    private boolean beginsData(List<TextRow> rows, int index) {
        TextRow row = rows.get(index);
        boolean fits = hasValues(row) && !Titles.isStatement(row) && count(row, CellType.WORDS) == 0;
        return fits
                && rows.subList(index + 1, Math.min(rows.size(), index + TITLE_REACH)).stream()
                        .noneMatch(later -> !isComment(later)
                                && (Titles.isStatement(later)
                                        || (!hasValues(later) && count(later, CellType.WORDS) > 0)));
    }

    /** A row of samples that are missing or mistyped must not pass for a title, or the times would shift. */
    private boolean isFaultyData(TextRow row) {
        if (isBlank(row)) {
            return row.text(0).chars().anyMatch(Character::isLetter);
        }
        return hasValues(row)
                && row.size() >= numberColumns()
                && !Titles.isStatement(row)
                && count(row, CellType.WORDS) == 1
                && !Heading.of(row.text(0), "").namesTime();
    }

    /** The cells of a type that a row has in the columns of values. */
    private long count(TextRow row, CellType type) {
        return IntStream.range(0, types.size())
                .filter(column -> types.get(column).isValue() && CellType.of(row, column) == type)
                .count();
    }

    private List<Heading> findHeadings() {
        List<String> names = List.of();
        List<String> units = List.of();
        for (int i = above.size() - 1; i >= 0 && names.isEmpty(); i--) {
            TextRow row = above.get(i);
            List<String> cells = labels(row);
            if (Titles.isStatement(row)) {
                continue;
            }
            boolean belowNames = i > 0 && spansTheData(labels(above.get(i - 1)));
            if (units.isEmpty() && isUnits(cells, belowNames)) {
                units = cells;
            } else if (spansTheData(cells)) {
                names = belowNames && isFiller(cells) ? List.of() : cells;
            } else if (cells.size() < numberColumns() && isHeadings(cells)) {
                throw row.problem(cells.size() + " columns are named, but the rows below have " + numberColumns()
                        + "; name each column, and do not use the comma both as separator and as decimal mark");
            } else if (!isComment(row)) {
                break;
            }
        }
        List<Heading> found = new ArrayList<>();
        for (int column = 0; column < Math.max(types.size(), names.size()); column++) {
            found.add(Heading.of(
                    column < names.size() ? names.get(column) : "", column < units.size() ? units.get(column) : ""));
        }
        return found;
    }

    private int numberColumns() {
        return types.lastIndexOf(CellType.NUMBER) + 1;
    }

    /** Names may outnumber the columns that have values so far, but above a lone column "Lead, Lead I" is a title. */
    private boolean spansTheData(List<String> cells) {
        return types.size() == 1 ? cells.size() == 1 : cells.size() >= numberColumns();
    }

    /** Where spaces separate cells, "#" and "(mV)" are no cells of their own. */
    private List<String> labels(TextRow row) {
        List<String> cells = new ArrayList<>();
        boolean spare = row.size() > types.size();
        for (int column = 0; column < row.size(); column++) {
            String cell = row.text(column);
            if (spare && !cells.isEmpty() && cell.matches("[(\\[].*[)\\]]")) {
                cells.add(cells.remove(cells.size() - 1) + " " + cell);
            } else if (!(spare && column == 0 && cell.equals("#"))) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static boolean isUnits(List<String> cells, boolean belowNames) {
        if (cells.stream().allMatch(cell -> cell.isEmpty() || Heading.isUnit(cell))) {
            return true;
        }
        return belowNames
                && cells.stream().anyMatch(cell -> Heading.isUnit(cell) && !cell.equalsIgnoreCase("V"))
                && cells.stream().noneMatch(cell -> !Heading.isUnit(cell) && SignalNames.isEcg(cell));
    }

    /** A row of dashes, or one such as "CAL, CAL, CAL". */
    private static boolean isFiller(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("(?i)[-=]*|cal|raw|uncal"));
    }

    private static boolean isHeadings(List<String> cells) {
        return cells.size() > 1
                && cells.stream()
                        .map(cell -> Heading.of(cell, ""))
                        .allMatch(heading -> heading.namesTime()
                                || heading.voltage().isPresent()
                                || SignalNames.isEcg(heading.name()));
    }
}
