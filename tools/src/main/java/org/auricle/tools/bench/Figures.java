package org.auricle.tools.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as the bench prints them. */
final class Figures {
    private static final MathContext DIGITS = new MathContext(4);

    private Figures() {}

    /** At most four digits and three decimals, without trailing zeros. */
    static String plain(double value) {
        if (!Double.isFinite(value)) {
            return "none";
        }
        return BigDecimal.valueOf(Math.round(value * 1000), 3)
                .round(DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }
}
