package org.auricle.tools.report;

import org.auricle.tools.summary.Wording;
import org.jspecify.annotations.Nullable;

/** A figure as it is printed, with the number of the strip that shows it, if one does. */
record Cell(String text, @Nullable Integer strip) {
    /** Stands for a figure that was not measured. */
    static final String UNKNOWN = "–";

    static Cell of(String text) {
        return new Cell(text, null);
    }

    static String whole(@Nullable Number value, String unit) {
        return value == null ? UNKNOWN : Wording.number(Math.round(value.doubleValue())) + unit;
    }

    static String percent(@Nullable Double value) {
        return value == null ? UNKNOWN : Wording.percent(value);
    }
}
