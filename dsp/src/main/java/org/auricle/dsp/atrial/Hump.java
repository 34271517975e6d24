package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;

/** A bump in the residual that may be a P wave. */
final class Hump {
    final Features features = new Features();
    long tick = Ticks.LONG_AGO;

    /** The number of the beat that follows it. */
    long cycle;

    /** The verdict on its shape and place alone. */
    int shapeScore;

    /** The lead that shows the atria better, the other lead, and the P-lead; a dead lead is replaced by the other. */
    int betterLead;

    int otherLead;
    int pLead;
}
