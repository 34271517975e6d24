package org.auricle.tools.score;

/** Agreements and errors, in events or in seconds. The figures are in percent, and NaN where nothing was counted. */
public record Tally(double truePositives, double falseNegatives, double falsePositives) {
    /** Nothing counted. */
    public static final Tally NONE = new Tally(0, 0, 0);

    /** One comparison of whether something is so with whether it was called so. */
    static Tally of(boolean real, boolean called) {
        return new Tally(real && called ? 1 : 0, real && !called ? 1 : 0, called && !real ? 1 : 0);
    }

    public Tally plus(Tally other) {
        return new Tally(
                truePositives + other.truePositives,
                falseNegatives + other.falseNegatives,
                falsePositives + other.falsePositives);
    }

    /** The share of the reference that was found. */
    public double sensitivity() {
        return 100 * truePositives / (truePositives + falseNegatives);
    }

    /** The share of the findings that is true. */
    public double predictivity() {
        return 100 * truePositives / (truePositives + falsePositives);
    }

    /** The harmonic mean of sensitivity and predictivity. */
    public double f1() {
        return 200 * truePositives / (2 * truePositives + falseNegatives + falsePositives);
    }
}
