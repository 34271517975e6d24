package org.auricle.tools.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.config.BadInputException;

/** A table's separator and decimal mark, as its first lines show them. */
record Dialect(Separator separator, DecimalMark mark) {
    private static final int FEW_LINES = 20;
    private static final int LINES_COMPARED = 200;
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");
    private static final Pattern ONE_COMMA = Pattern.compile("\\s*[-+−]?\\d+(?:,\\d+(?:[eE][-+]?\\d+)?)?\\s*");
    private static final Pattern NOT_TWO_INTEGERS = Pattern.compile(",0\\d|[-−]0,|\\d[eE]");

    /** Finds the dialect that makes most numbers of the lines, and then least else; or, of mere words, most cells. */
    static Dialect of(Path path, List<String> lines) {
        Separator separator = lines.stream()
                .limit(1)
                .flatMap(line -> declared(line).stream())
                .filter(stated -> stated.split(lines.get(lines.size() / 2)).size() > 1)
                .findFirst()
                .orElseGet(() -> likeliestSeparator(lines));
        return new Dialect(separator, mark(path, separator, cells(separator, lines)));
    }

    /** The separator that a spreadsheet's {@code sep=} line states. */
    static Optional<Separator> declared(String line) {
        Matcher declaration = DECLARATION.matcher(line);
        return declaration.matches()
                ? Arrays.stream(Separator.values())
                        .filter(s -> s.character() == declaration.group(1).charAt(0))
                        .findFirst()
                : Optional.empty();
    }

    private static Separator likeliestSeparator(List<String> lines) {
        if (isOneColumnWithDecimalCommas(lines)) {
            return lines.stream().anyMatch(line -> line.contains(";")) ? Separator.SEMICOLON : Separator.NONE;
        }
        int titles = lines.size() < FEW_LINES ? 0 : lines.size() / 2;
        List<String> body = lines.subList(Math.max(titles, lines.size() - LINES_COMPARED), lines.size());
        Separator best = Separator.COMMA;
        long bestScore = Long.MIN_VALUE;
        for (Separator candidate : Separator.values()) {
            List<String> cells = cells(candidate, body);
            long numbers = cells.stream().filter(Dialect::isNumber).count();
            long words = cells.size() - numbers;
            if (candidate == Separator.SPACES) {
                // The spaces in "5 Jan 2026 09:30,-345" set more numbers free than the true separator does.
                numbers -= 2
                        * cells.stream()
                                .filter(cell -> !isNumber(cell) && cell.matches(".+[,;].+"))
                                .count();
            }
            long score = numbers > 0 ? (numbers << Integer.SIZE) - words : candidate == Separator.SPACES ? 0 : words;
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** "-345,002" is one number, not two, if any line has digits that no whole number begins with. */
    private static boolean isOneColumnWithDecimalCommas(List<String> lines) {
        List<String> numeric =
                lines.stream().filter(line -> ONE_COMMA.matcher(line).matches()).toList();
        long withComma = numeric.stream().filter(line -> line.contains(",")).count();
        return 2 * numeric.size() > lines.size()
                && withComma > 0
                && numeric.stream()
                        .anyMatch(line -> NOT_TWO_INTEGERS.matcher(line).find());
    }

    private static DecimalMark mark(Path path, Separator separator, List<String> cells) {
        boolean point = false;
        boolean comma = false;
        boolean whole = false;
        String doubtful = "";
        for (String cell : cells) {
            double withPoint = DecimalMark.POINT.parse(cell);
            double withComma = DecimalMark.COMMA.parse(cell);
            if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
                point |= !Double.isNaN(withPoint);
                comma |= !Double.isNaN(withComma);
            } else if (withPoint == withComma) {
                whole = true;
            } else {
                doubtful = cell;
            }
        }
        if (point != comma) {
            return point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        boolean mayBeGrouped = doubtful.contains(",") || (doubtful.contains(".") && separator == Separator.SEMICOLON);
        if (!point && whole && mayBeGrouped) {
            throw new BadInputException(path + ": '" + doubtful + "' may hold a decimal mark or a thousands separator;"
                    + " save the file without thousands separators");
        }
        return DecimalMark.EITHER;
    }

    private static List<String> cells(Separator separator, List<String> lines) {
        return lines.stream().flatMap(line -> separator.split(line).stream()).toList();
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(DecimalMark.POINT.parse(cell)) || !Double.isNaN(DecimalMark.COMMA.parse(cell));
    }
}
