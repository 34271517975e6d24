package org.auricle.hal.sim;

/**
 * How simulated time relates to real time.
 *
 * @param speed simulated seconds a real second
 * @param waitsForReader whether simulated time stands still while the reader is busy, so that it is never late
 */
public record Pace(double speed, boolean waitsForReader) {
    /** As fast as the reader goes, with the same result every time. */
    public static final Pace FREE = new Pace(Double.POSITIVE_INFINITY, true);

    public Pace {
        if (!(speed > 0) || (Double.isInfinite(speed) && !waitsForReader)) {
            throw new IllegalArgumentException("the speed must be a number above 0, not " + speed);
        }
    }

    /** A multiple of real time. As with a real chip, a late reader loses samples. */
    public static Pace realTime(double speed) {
        return new Pace(speed, false);
    }

    /** No faster than a multiple of real time, with the result of {@link #FREE}. */
    public static Pace patient(double speed) {
        return new Pace(speed, true);
    }
}
