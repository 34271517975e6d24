package org.auricle.tools.patient;

import org.auricle.tools.torso.Vector;

/** Receives each wave that the heart makes. */
@FunctionalInterface
interface Activity {
    /**
     * A wave, with its onset and duration in seconds.
     *
     * @param strength a factor on its moments
     * @param turn of its moments, in radians
     */
    void wave(Wave wave, double onset, double duration, double strength, Vector turn);
}
