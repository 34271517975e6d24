package org.auricle.config;

import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes values as TOML. */
final class TomlText {
    private static final int LONGEST_IN_A_MESSAGE = 60;

    private TomlText() {}

    static String of(Object value) {
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).toString();
        }
        if (value instanceof Map<?, ?> table) {
            return table.isEmpty()
                    ? "{}"
                    : table.entrySet().stream()
                            .map(entry -> entry.getKey() + " = " + of(entry.getValue()))
                            .collect(Collectors.joining(", ", "{ ", " }"));
        }
        return value.toString();
    }

    /** A value short enough to quote in a message. */
    static String brief(Object value) {
        String text = of(value);
        return text.length() <= LONGEST_IN_A_MESSAGE ? text : text.substring(0, LONGEST_IN_A_MESSAGE) + "...";
    }
}
