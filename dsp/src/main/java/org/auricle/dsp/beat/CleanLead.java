package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/** One lead without baseline wander and mains, in microvolts within ±16383. */
public final class CleanLead {
    private static final int LARGEST = 16_383;
    private static final int CONTOUR_REACH = Ticks.of(96);

    /** The contour is known up to this many ticks before the lead. */
    static final int CONTOUR_LAG = CONTOUR_REACH;

    public final Trace values = new Trace();
    public final RunningSum sums = new RunningSum();

    /** The lead from about 3 to 40 Hz, within ±4095: what shapes are compared by, since no wander is left in it. */
    final Trace contour = new Trace();

    public void add(long tick, int microvolts) {
        int value = Fixed.limit(microvolts, LARGEST);
        values.set(tick, value);
        sums.add(tick, value);
        long t = tick - CONTOUR_LAG;
        contour.set(
                t, Fixed.limit(sums.around(t, 1) / 3 - sums.around(t, CONTOUR_REACH) / (2 * CONTOUR_REACH + 1), 4095));
    }
}
