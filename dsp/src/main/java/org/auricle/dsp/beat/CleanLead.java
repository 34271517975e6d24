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

    private final BaselineRemover baseline = new BaselineRemover(1);

    /** Takes the newest ticks, from {@code start} on, with their baseline. */
    public void add(long start, int[] microvolts) {
        for (int i = 0; i < microvolts.length; i++) {
            int value = Math.max(-LARGEST, Math.min(LARGEST, baseline.next(microvolts[i])));
            values.set(start + i - LAG, value);
            sums.add(start + i - LAG, value);
        }
    }

    /**
     * Fills {@code into} with the contour at every other tick: the lead from about 3 to 40 Hz, within ±4095. Shapes are
     * compared by it, since no wander is left in it.
     */
    void contour(long from, int[] into) {
        for (int i = 0; i < into.length; i++) {
            long t = from + 2L * i;
            int detail = sums.around(t, 1) / 3 - sums.around(t, CONTOUR_LAG) / (2 * CONTOUR_LAG + 1);
            into[i] = Math.max(-LARGEST / 4, Math.min(LARGEST / 4, detail));
        }
    }
}
