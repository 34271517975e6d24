package org.auricle.tools.text;

import java.util.Locale;
import java.util.Set;

/** What a cell holds. */
enum CellType {
    /** Nothing, or one of the words that programs write for a missing value. */
    BLANK,
    NUMBER,
    CLOCK,
    WORDS;

    private static final Set<String> MISSING =
            Set.of("", "-", "--", "?", "nan", "-nan", "na", "n/a", "#n/a", "#nv", "null", "none", "inf", "-inf");

    static CellType of(TextRow row, int column) {
        if (row.isNumber(column)) {
            return NUMBER;
        }
        if (MISSING.contains(row.text(column).toLowerCase(Locale.ROOT))) {
            return BLANK;
        }
        return ClockText.parse(row.text(column)).isPresent() ? CLOCK : WORDS;
    }

    boolean isValue() {
        return this == NUMBER || this == CLOCK;
    }
}
