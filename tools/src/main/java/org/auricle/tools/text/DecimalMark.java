package org.auricle.tools.text;

import java.util.regex.Pattern;

/** How a file writes its numbers. The mark that is not decimal may group thousands. */
enum DecimalMark {
    POINT(','),
    COMMA('.'),
    /** Both marks are decimal, and nothing is grouped. */
    EITHER(' ');

    /** Up to 15 digits times a power of ten up to this is exact, or rounded once, in a double. */
    private static final int LARGEST_EXACT_POWER = 22;

    private static final long LARGEST_EXACT_DIGITS = 1L << 53;
    private static final double[] POWERS = new double[LARGEST_EXACT_POWER + 1];
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’ \\u00A0\\u202F])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d*)?");

    static {
        POWERS[0] = 1;
        for (int power = 1; power < POWERS.length; power++) {
            POWERS[power] = 10 * POWERS[power - 1];
        }
    }

    private final char grouping;

    DecimalMark(char grouping) {
        this.grouping = grouping;
    }

    /** The number in a cell, or NaN if it holds none. */
    double parse(String cell) {
        double value = parseUngrouped(cell);
        if (!Double.isNaN(value) || cell.length() < 5 || !Character.isDigit(cell.charAt(cell.length() - 1))) {
            return value;
        }
        var grouped = GROUPED.matcher(cell.replace('−', '-'));
        if (grouped.matches() && !isDecimal(grouped.group(1).charAt(0))) {
            return parseUngrouped(cell.replace(grouped.group(1), ""));
        }
        return Double.NaN;
    }

    private boolean isDecimal(char c) {
        return (c == '.' || c == ',') && c != grouping;
    }

    private double parseUngrouped(String cell) {
        int length = cell.length();
        boolean negative = length > 0 && (cell.charAt(0) == '-' || cell.charAt(0) == '−');
        int first = negative || cell.startsWith("+") ? 1 : 0;
        int at = first;
        int mark = -1;
        long digits = 0;
        for (; at < length; at++) {
            char c = cell.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = Math.min(LARGEST_EXACT_DIGITS, 10 * digits + (c - '0'));
            } else if (mark < 0 && isDecimal(c)) {
                mark = at;
            } else {
                break;
            }
        }
        if (at - first <= (mark < 0 ? 0 : 1) || (at < length && !isExponent(cell, at))) {
            return Double.NaN;
        }
        int power = (at < length ? Integer.parseInt(cell, at + 1, length, 10) : 0) - (mark < 0 ? 0 : at - mark - 1);
        double size;
        if (digits == LARGEST_EXACT_DIGITS || Math.abs(power) > LARGEST_EXACT_POWER) {
            size = Double.parseDouble(cell.substring(first).replace(',', '.'));
        } else {
            size = power < 0 ? digits / POWERS[-power] : digits * POWERS[power];
        }
        return Double.isInfinite(size) ? Double.NaN : negative ? -size : size;
    }

    private static boolean isExponent(String cell, int at) {
        if (cell.charAt(at) != 'e' && cell.charAt(at) != 'E') {
            return false;
        }
        int first = cell.startsWith("-", at + 1) || cell.startsWith("+", at + 1) ? at + 2 : at + 1;
        for (int i = first; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return first < cell.length() && cell.length() - first <= 3;
    }
}
