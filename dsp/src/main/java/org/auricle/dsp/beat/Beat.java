package org.auricle.dsp.beat;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.qrs.LeadChoice;

/** What is known of one beat. Each stage fills in its part as its lag passes; the log then reuses the object. */
public final class Beat {
    /** The interval of a beat that follows a hole, or nothing. */
    public static final int UNKNOWN = 0;

    public final LeadChoice leads = new LeadChoice();

    /** The centre of the complex, the same point in every beat of one shape. */
    public long tick = Ticks.LONG_AGO;

    public long onset = Ticks.LONG_AGO;
    public long offset = Ticks.LONG_AGO;

    /** The R peak. */
    public long peak = Ticks.LONG_AGO;

    /** Ticks since the beat before, or {@link #UNKNOWN}. */
    public int interval;

    /** The detector's verdict. */
    public int score;

    /** How unlike the beats of its own shape it is, from 0 to 2 {@link Fixed#ONE}. */
    public int strangeness;

    /** The beats of its shape seen so far, up to 32. */
    public int sightings;

    /** How like the usual one the stretch before the complex is, as a correlation. */
    public int preludeLikeness;

    public BeatClass beatClass = BeatClass.Q;
    public int ventricularScore;
    public int supraventricularScore;

    /** Where the cancellation of its T wave ends. */
    public long repolarized = Ticks.LONG_AGO;

    int shape;
    int unlikeNormal;
    int spike;

    /** Whether its ventricles were not driven from above alone. */
    public boolean isVentricular() {
        return beatClass == BeatClass.V || beatClass == BeatClass.F;
    }
}
