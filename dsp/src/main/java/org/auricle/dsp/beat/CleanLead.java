package org.auricle.dsp.beat;

import org.auricle.dsp.filter.BaselineRemover;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/** One lead without baseline wander and mains, in microvolts within ±16383. */
public final class CleanLead {
    /** It lags the newest tick by this much. */
    static final int LAG = BaselineRemover.DELAY_TICKS;

    /** The contour is known up to this many ticks before the lead. */
    static final int CONTOUR_LAG = Ticks.of(96);

    private static final int LARGEST = 16_383;

    public final RunningSum sums = new RunningSum(2048);
    final Trace values = new Trace(512);

    /** The lead from about 3 to 40 Hz, within ±4095: what shapes are compared by, since no wander is left in it. */
    final Trace contour = new Trace(512);

    private final BaselineRemover baseline = new BaselineRemover(1);

    /** Takes the newest tick, with its baseline. */
    public void add(long newest, int microvolts) {
        long tick = newest - LAG;
        int value = Math.max(-LARGEST, Math.min(LARGEST, baseline.next(microvolts)));
        values.set(tick, value);
        sums.add(tick, value);
        long t = tick - CONTOUR_LAG;
        int detail = sums.around(t, 1) / 3 - sums.around(t, CONTOUR_LAG) / (2 * CONTOUR_LAG + 1);
        contour.set(t, Math.max(-LARGEST / 4, Math.min(LARGEST / 4, detail)));
    }
}
