package org.auricle.tools.bench;

import java.util.Arrays;

/** The state of the electrodes at one instant. */
final class Terminals {
    /** Across the P-lead and the R-lead. */
    final double[] microvolts = new double[2];

    /** On all electrodes together, against the device's ground. */
    double commonMicrovolts;

    /** The electrodes that are off, as {@link org.auricle.hal.sim.AnalogInput#next} gives them. */
    int off;

    void add(double bothMicrovolts) {
        microvolts[0] += bothMicrovolts;
        microvolts[1] += bothMicrovolts;
    }

    void rest() {
        Arrays.fill(microvolts, 0);
        commonMicrovolts = 0;
        off = 0;
    }
}
