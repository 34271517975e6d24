package org.auricle.hal.sim;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The datasheet rules that a driver has broken, each named once. */
final class Violations {
    private final Set<String> rules = new LinkedHashSet<>();

    synchronized void add(String rule) {
        rules.add(rule);
    }

    synchronized List<String> list() {
        return List.copyOf(rules);
    }
}
