package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** A step this short can only be in seconds: in ms it would be a rate that no map has. */
    private static final double LONGEST_STEP_SECONDS = 0.02;

    private final Path path;
    private final NumberTable table;

    private DelimitedFile(Path path, NumberTable table) {
        this.path = path;
        this.table = table;
    }

    /** Reads a file; {@code fits} tells which numbers of signals suit the mesh, and so which way the table lies. */
    static Readings read(Path path, OptionalDouble rateHertz, Optional<VoltageUnit> unit, IntPredicate fits)
            throws IOException {
        NumberTable table = NumberTable.read(path, row -> row.size() > 2 && isData(row));
        return new DelimitedFile(path, table).readings(rateHertz, unit, fits);
    }

    /** Mostly numbers, so that a first row with a bad cell is refused and not taken for a title. */
    private static boolean isData(TextRow row) {
        return row.isNumber(0)
                && 2 * IntStream.range(0, row.size()).filter(row::isNumber).count() > row.size();
    }

    private Readings readings(OptionalDouble givenRate, Optional<VoltageUnit> givenUnit, IntPredicate fits) {
        List<String> names = columnNames();
        boolean timed =
                names.isEmpty() ? hasEvenSteps() : TIME.matcher(names.get(0)).matches();
        int first = timed ? 1 : 0;
        double factor = givenUnit
                .or(this::statedUnit)
                .orElseThrow(() -> new BadInputException(path + ": does not state its unit; give --unit uV, mV or V"))
                .microvolts();
        if (names.isEmpty()
                && !fits.test(table.width() - first)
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
        double millisPerUnit = timed ? millisPerUnit(names.isEmpty() ? "" : names.get(0)) : Double.NaN;
        if (givenRate.isEmpty() && Double.isNaN(millisPerUnit)) {
            throw noRate();
        }
        double rateHertz = givenRate.orElseGet(() -> Math.round(1e6 / (step() * millisPerUnit)) / 1e3);
        double firstMillis = Double.isNaN(millisPerUnit) ? 0 : table.rows().get(0)[0] * millisPerUnit;
        List<Integer> nodes = names.stream()
                .skip(first)
                .map(NODE::matcher)
                .filter(Matcher::lookingAt)
                .map(name -> Integer.parseInt(name.group(1)) - 1)
                .toList();
        boolean allNamed = nodes.size() == table.width() - first;
        return new Readings(
                path, table.columns(first, factor), rateHertz, firstMillis, null, allNamed ? nodes : List.of());
    }

    /** The headings of full width, such as a row of names and one of units, joined for each column. */
    private List<String> columnNames() {
        List<TextRow> full = table.heading().stream()
                .filter(row -> row.size() == table.width())
                .toList();
        return IntStream.range(0, full.isEmpty() ? 0 : table.width())
                .mapToObj(column -> full.stream().map(row -> row.text(column)).collect(Collectors.joining(" ")))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private Optional<VoltageUnit> statedUnit() {
        List<VoltageUnit> units = table.heading().stream()
                .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::text))
                .flatMap(Pattern.compile("[^\\p{L}\\d]+")::splitAsStream)
                .flatMap(word -> VoltageUnit.parse(word).stream())
                .distinct()
                .toList();
        return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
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
