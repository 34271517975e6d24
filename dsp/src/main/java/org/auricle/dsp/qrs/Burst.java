package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;

/** A peak of activity that may be a QRS complex. */
public final class Burst {
    public final LeadChoice leads = new LeadChoice();

    /** The centre of the activity. */
    public long tick = Ticks.LONG_AGO;

    /** Its envelope against that of the usual complex, in units of {@link Fixed#ONE}. */
    public int size;

    /** Its envelope in the living lead where that is larger. */
    public int microvolts;

    /** The share of curvature in its energy there, in units of {@link Fixed#ONE}. */
    int curvature;

    /** The verdict on its shape alone. */
    public int shapeScore;

    /** The verdict in its context, once {@link QrsDetector#LAG} has passed. */
    public int score;

    /** Whether it was taken as a beat. */
    public boolean accepted;

    /** How far the sharpest point stands out from the rest, as a {@link Fixed#ratio}: high for a pacing spike. */
    public int spike;

    final Features features = new Features();

    Burst() {}
}
