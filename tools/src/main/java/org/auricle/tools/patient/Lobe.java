package org.auricle.tools.patient;

import org.auricle.tools.mesh.Point;

/**
 * One region's dipole swelling and fading in a fixed direction. Times are fractions of its wave's duration, and outside
 * them it is exactly zero.
 *
 * @param moment at the peak, in microampere metres
 */
record Lobe(Region region, double onset, double peak, double offset, Point moment, Profile profile) {

    /** How a lobe rises to its peak, and falls from it: a power of the sine. */
    enum Profile {
        /** Leaves the baseline at a visible angle, as a P wave does. */
        DOME(1.25),
        BELL(2),
        /** Has long skirts, as a T wave does. */
        SPIRE(2.6);

        private static final int STEPS = 256;

        @SuppressWarnings("ImmutableEnumChecker") // Written only by the constructor.
        private final double[] rise = new double[STEPS + 2];

        Profile(double exponent) {
            for (int step = 0; step < rise.length; step++) {
                rise[step] = Math.pow(Math.sin(Math.PI / 2 * step / STEPS), exponent);
            }
        }

        /** The height at a fraction of the way from the foot to the peak. */
        double at(double fraction) {
            double position = Math.max(0, fraction) * STEPS;
            int step = (int) position;
            return rise[step] + (position - step) * (rise[step + 1] - rise[step]);
        }
    }

    /** The share of the peak moment at a fraction of the wave's duration. */
    double at(double time) {
        return profile.at(time < peak ? (time - onset) / (peak - onset) : (offset - time) / (offset - peak));
    }

    Lobe withMoment(Point other) {
        return new Lobe(region, onset, peak, offset, other, profile);
    }
}
