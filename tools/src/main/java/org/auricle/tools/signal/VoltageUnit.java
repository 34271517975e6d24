package org.auricle.tools.signal;

import java.util.Locale;
import java.util.Optional;
import org.auricle.config.BadInputException;

/** The units in which files state an ECG. */
public enum VoltageUnit {
    NANOVOLT("nV", 1e-3),
    MICROVOLT("uV", 1),
    MILLIVOLT("mV", 1e3),
    VOLT("V", 1e6);

    private static final char CAPITAL_MU = 'Μ';

    private final String symbol;
    private final double microvolts;

    VoltageUnit(String symbol, double microvolts) {
        this.symbol = symbol;
        this.microvolts = microvolts;
    }

    /** Reads a symbol or a word, in any letter case and with any spelling of "micro". */
    public static Optional<VoltageUnit> parse(String text) {
        String word = text.strip().toUpperCase(Locale.ROOT).replace(CAPITAL_MU, 'U');
        return Optional.ofNullable(
                switch (word) {
                    case "NV", "NANOVOLT", "NANOVOLTS" -> NANOVOLT;
                    case "UV", "UVOLT", "UVOLTS", "MICROV", "MICROVOLT", "MICROVOLTS", "MIKROVOLT" -> MICROVOLT;
                    case "MV", "MVOLT", "MVOLTS", "MILLIVOLT", "MILLIVOLTS" -> MILLIVOLT;
                    case "V", "VOLT", "VOLTS" -> VOLT;
                    default -> null;
                });
    }

    /** Reads the value of {@code --unit}, and refuses one that is no unit. */
    public static VoltageUnit ofOption(String text) {
        return parse(text).orElseThrow(() -> new BadInputException("--unit must be uV, mV or V, not '" + text + "'"));
    }

    /** The symbol, in ASCII. */
    public String symbol() {
        return symbol;
    }

    /** The size of the unit. */
    public double microvolts() {
        return microvolts;
    }
}
