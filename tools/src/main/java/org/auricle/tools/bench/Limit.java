package org.auricle.tools.bench;

/** What a measured value must lie within, both ends included. An open end is infinite. */
record Limit(double lowest, double highest, String unit) {
    static Limit atMost(double highest, String unit) {
        return new Limit(Double.NEGATIVE_INFINITY, highest, unit);
    }

    static Limit atLeast(double lowest, String unit) {
        return new Limit(lowest, Double.POSITIVE_INFINITY, unit);
    }

    static Limit around(double nominal, double percent, String unit) {
        return new Limit(nominal * (100 - percent) / 100, nominal * (100 + percent) / 100, unit);
    }

    /** A count that must be zero. */
    static Limit none() {
        return atMost(0, "");
    }

    /** What could not be measured, NaN, is within no limit. */
    boolean admits(double value) {
        return value >= lowest && value <= highest;
    }

    String describe() {
        String range;
        if (Double.isInfinite(lowest)) {
            range = highest == 0 ? "0" : "at most " + Figures.plain(highest);
        } else if (Double.isInfinite(highest)) {
            range = "at least " + Figures.plain(lowest);
        } else {
            range = Figures.plain(lowest) + " to " + Figures.plain(highest);
        }
        return (range + " " + unit).strip();
    }
}
