package org.auricle.tools.summary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** How figures are rounded for summary.json. */
final class Figures {
    private Figures() {}

    static double rounded(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).doubleValue();
    }

    /** Null for a share of nothing, and never 0 for a share of something. */
    static @Nullable Double percent(long part, long whole) {
        if (whole <= 0) {
            return null;
        }
        return part == 0 ? 0 : Math.max(0.001, rounded(100.0 * Math.min(part, whole) / whole));
    }
}
