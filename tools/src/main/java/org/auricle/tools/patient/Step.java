package org.auricle.tools.patient;

import java.util.Map;
import org.auricle.tools.mesh.Electrode;

/**
 * A stretch of a scenario.
 *
 * @param perMinute the rate of the rhythm's pacemaker, or 0 for the subject's own
 * @param levels the disturbances, in microvolts
 */
record Step(Rhythm rhythm, double seconds, double perMinute, Map<Disturbance, Double> levels) {
    double level(Disturbance disturbance) {
        return levels.getOrDefault(disturbance, disturbance == Disturbance.BACKGROUND ? disturbance.usualLevel() : 0);
    }

    boolean detaches(Electrode electrode) {
        return levels.keySet().stream().anyMatch(each -> level(each) > 0 && each.detaches(electrode));
    }
}
