package org.auricle.tools.bench;

/**
 * A value with its limit.
 *
 * @param setting the label of the stimulus
 * @param signal the name of the trace, or empty for a finding of the analysis
 * @param value NaN if it could not be measured
 */
record Measurement(String setting, String quantity, String signal, double value, Limit limit) {
    boolean passed() {
        return limit.admits(value);
    }

    String describeValue() {
        return Double.isFinite(value) ? (Figures.plain(value) + " " + limit.unit()).strip() : "not found";
    }

    String describe() {
        return setting + ", " + quantity + (signal.isEmpty() ? "" : ", " + signal) + ": " + describeValue()
                + " (limit: " + limit.describe() + ")";
    }
}
