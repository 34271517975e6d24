package org.auricle.tools.patient;

import org.auricle.tools.mesh.Point;

/** Receives each wave that the heart makes. */
@FunctionalInterface
interface Activity {
    /**
     * A wave, with its onset and duration in seconds.
     *
     * @param strength a factor on its moments
     * @param turn of its moments, in radians
     */
    void wave(Wave wave, double onset, double duration, double strength, Point turn);

    /** A P wave, and the atrial repolarisation that opposes it where that is large enough to see. */
    default void atria(Wave p, double onset, double duration) {
        wave(p, onset, duration, 1, Turn.NONE);
        if (p != Wave.LEFT_ATRIAL_P) {
            wave(Wave.ATRIAL_REPOLARISATION, onset + 0.6 * duration, 0.3, p == Wave.SINUS_P ? 1 : -1, Turn.NONE);
        }
    }

    /** A QRS complex and its T wave, which begins before it has ended. */
    default void ventricles(Wave qrs, Wave t, double onset, double width, double qt, double strength) {
        wave(qrs, onset, width, strength, Turn.NONE);
        double junction = 0.85 * width;
        wave(t, onset + junction, qt - junction, strength, Turn.NONE);
    }
}
