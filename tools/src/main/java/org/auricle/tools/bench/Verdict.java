package org.auricle.tools.bench;

import java.util.Locale;

/** How a procedure or a whole run came out; a run has the last of these that any of its procedures has. */
enum Verdict {
    PASS,
    /** Skipped, or cut short. */
    INCOMPLETE,
    FAIL;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
