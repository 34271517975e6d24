package org.auricle.tools.web;

import java.util.HashMap;
import java.util.Map;
import org.auricle.config.BadInputException;
import org.jspecify.annotations.Nullable;

/** The parameters of a request: numbers and plain words, so nothing is percent-decoded. */
final class Query {
    private final Map<String, String> values = new HashMap<>();

    Query(@Nullable String raw) {
        for (String pair : raw == null ? new String[0] : raw.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.put(pair.substring(0, equals), pair.substring(equals + 1));
            }
        }
    }

    String word(String name) {
        return values.getOrDefault(name, "");
    }

    double number(String name, double lowest, double highest) {
        String problem = name + " must be a number from " + lowest + " to " + highest;
        try {
            double value = Double.parseDouble(word(name));
            if (value >= lowest && value <= highest) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new BadInputException(problem, e);
        }
        throw new BadInputException(problem);
    }
}
