package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.VoltageUnit;
import org.auricle.tools.text.TextRow;

/**
 * A map as a table with a signal a column, or a signal a row. It may have titles, column names and a first column of
 * times; columns named n1, n2 and so on state their nodes.
 */
final class DelimitedFile {
    private static final Pattern TIME = Pattern.compile("(?:t|time\\w*|ms|s|sec\\w*|sample\\w*|index|t_m?s)(?:\\W.*)?");
    private static final Pattern MILLIS = Pattern.compile("(?<![a-z])(?:ms|msec|millis\\w*)(?![a-z])");
    private static final Pattern SECONDS = Pattern.compile("(?<![a-z])(?:s|sec|seconds?)(?![a-z])");
    private static final Pattern NODE = Pattern.compile("(?:n|node)[ _]?([1-9]\\d{0,6})(?!\\d)");

    private static final Pattern WORD_GAP = Pattern.compile("[^\\p{L}\\d]+");

    /** In "V 1" and "v_12" the letter is no unit. */
    private static final Pattern NUMBERED_V = Pattern.compile("(?i)(?<!\\p{L})v[ _.-]?\\d");

    /** Rates this near each other differ by the rounding of the times. */
    private static final double SAME_RATE_SHARE = 0.005;

    /** A step this short can only be in seconds: in ms it would be a rate that no map has. */
    private static final double LONGEST_STEP_SECONDS = 0.02;

    private final Path path;
    private final NumberTable table;
    private final Consumer<String> warnings;

    private DelimitedFile(Path path, NumberTable table, Consumer<String> warnings) {
        this.path = path;
        this.table = table;
        this.warnings = warnings;
    }

    /**
     * Reads a file. What it states wins over the rate and the unit given; {@code fits} tells which numbers of signals
     * suit the mesh, and so which way the table lies.
     */
    static Readings read(
            Path path,
            OptionalDouble rateHertz,
            Optional<VoltageUnit> unit,
            IntPredicate fits,
            Consumer<String> warnings)
            throws IOException {
        NumberTable table = NumberTable.read(path, row -> row.size() > 2 && isData(row) && !numbersColumns(row));
        return new DelimitedFile(path, table, warnings).readings(rateHertz, unit, fits);
    }

    /** Mostly numbers, so that a first row with a bad cell is refused and not taken for a title. */
    private static boolean isData(TextRow row) {
        return row.isNumber(0)
                && 2 * IntStream.range(0, row.size()).filter(row::isNumber).count() > row.size();
    }

    /** Whether a row is 1, 2, 3 and so on, or the same from 0, as programs head columns that have no names. */
    private static boolean numbersColumns(TextRow row) {
        return IntStream.of(0, 1)
                .anyMatch(first -> IntStream.range(0, row.size())
                        .allMatch(column -> row.isNumber(column) && row.number(column) == first + column));
    }

    private Readings readings(OptionalDouble givenRate, Optional<VoltageUnit> givenUnit, IntPredicate fits) {
        List<String> names = columnNames();
        String firstName =
                names.isEmpty() ? "" : names.get(0).replaceFirst("^#", "").strip();
        boolean timed =
                firstName.isEmpty() ? hasEvenSteps() : TIME.matcher(firstName).matches();
        int first = timed ? 1 : 0;
        int signals = table.width() - first;
        double factor = unit(names, givenUnit).microvolts();
        List<Integer> nodes = namedNodes(signals);
        if (names.isEmpty()
                && nodes.isEmpty()
                && !fits.test(signals)
                && fits.test(table.rows().size())) {
            double[][] rows = table.rows().stream()
                    .map(row -> Arrays.stream(row, first, row.length)
                            .map(value -> factor * value)
                            .toArray())
                    .toArray(double[][]::new);
            return new Readings(path, rows, givenRate.orElseThrow(this::noRate), 0, null, List.of());
        }
        if (timed && !hasEvenSteps()) {
            throw new BadInputException(
                    path + ": its times do not rise in even steps; put back the rows that are missing");
        }
        double millisPerUnit = timed ? millisPerUnit(firstName) : Double.NaN;
        if (Double.isNaN(millisPerUnit)) {
            return new Readings(
                    path, table.columns(first, factor), givenRate.orElseThrow(this::noRate), 0, null, nodes);
        }
        double rateHertz = rate(Math.round(1e6 / (step() * millisPerUnit)) / 1e3, givenRate);
        return new Readings(
                path, table.columns(first, factor), rateHertz, table.rows().get(0)[0] * millisPerUnit, null, nodes);
    }

    private double rate(double shownHertz, OptionalDouble given) {
        double givenHertz = given.orElse(shownHertz);
        if (Math.abs(givenHertz - shownHertz) <= SAME_RATE_SHARE * shownHertz) {
            return givenHertz;
        }
        warnings.accept(
                String.format(Locale.ROOT, "%s: the file shows %.2f Hz, so --rate is not used", path, shownHertz));
        return shownHertz;
    }

    /** The nodes in a heading that names one for each signal, whatever else it holds; or none. */
    private List<Integer> namedNodes(int signals) {
        return table.heading().stream()
                .map(row -> cells(row)
                        .map(name -> NODE.matcher(name.toLowerCase(Locale.ROOT)))
                        .filter(Matcher::lookingAt)
                        .map(name -> Integer.parseInt(name.group(1)) - 1)
                        .toList())
                .filter(nodes -> nodes.size() == signals)
                .findFirst()
                .orElse(List.of());
    }

    /** The headings of full width, such as a row of names and one of units, joined for each column. */
    private List<String> columnNames() {
        List<TextRow> full = table.heading().stream()
                .filter(row -> row.size() == table.width() && !numbersColumns(row))
                .toList();
        return IntStream.range(0, full.isEmpty() ? 0 : table.width())
                .mapToObj(column -> full.stream().map(row -> row.text(column)).collect(Collectors.joining(" ")))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The unit in the columns' names, or else the only one in the titles, or else the one given. */
    private VoltageUnit unit(List<String> names, Optional<VoltageUnit> given) {
        List<VoltageUnit> stated = units(names.stream());
        if (stated.size() > 1) {
            throw new BadInputException(path + ": its columns are in both "
                    + stated.get(0).symbol() + " and " + stated.get(1).symbol() + "; save them all in one unit");
        }
        if (stated.isEmpty()) {
            stated = units(table.heading().stream().flatMap(DelimitedFile::cells));
        }
        if (stated.size() != 1) {
            return given.orElseThrow(
                    () -> new BadInputException(path + ": does not state its unit; give --unit uV, mV or V"));
        }
        VoltageUnit unit = stated.get(0);
        if (given.orElse(unit) != unit) {
            warnings.accept(path + ": the file states " + unit.symbol() + ", so --unit is not used");
        }
        return unit;
    }

    private static List<VoltageUnit> units(Stream<String> texts) {
        return texts.map(text -> NUMBERED_V.matcher(text).replaceAll(" "))
                .flatMap(WORD_GAP::splitAsStream)
                .flatMap(word -> VoltageUnit.parse(word).stream())
                .distinct()
                .toList();
    }

    private static Stream<String> cells(TextRow row) {
        return IntStream.range(0, row.size()).mapToObj(row::text);
    }

    private double millisPerUnit(String name) {
        if (MILLIS.matcher(name).find()) {
            return 1;
        }
        return SECONDS.matcher(name).find() || step() < LONGEST_STEP_SECONDS ? 1000 : Double.NaN;
    }

    private double step() {
        List<double[]> rows = table.rows();
        return (rows.get(rows.size() - 1)[0] - rows.get(0)[0]) / (rows.size() - 1);
    }

    /** Whether the first column rises evenly, but for rounding. */
    private boolean hasEvenSteps() {
        List<double[]> rows = table.rows();
        double step = step();
        return step > 0
                && IntStream.range(1, rows.size())
                        .allMatch(row -> Math.abs(rows.get(row)[0] - rows.get(row - 1)[0] - step) < 0.6 * step);
    }

    private BadInputException noRate() {
        return new BadInputException(
                path + ": does not state its rate; give --rate HZ, or a first column named time_ms or time_s");
    }
}
