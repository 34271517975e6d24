package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/** One lead's residual, in microvolts, and its response to humps the size of a P wave. */
final class AtrialLead {
    private static final int HUMP_REACH = Ticks.of(20);
    private static final int FLANK = Ticks.of(52);

    /** The humps are known up to this many ticks before the residual. */
    static final int LAG = FLANK + HUMP_REACH;

    final Trace residual = new Trace();
    final RunningSum sums = new RunningSum();
    final Trace humps = new Trace();
    final RunningSum humpSizes = new RunningSum();
    final RunningSum roughness = new RunningSum();

    void add(long tick, int microvolts) {
        residual.set(tick, microvolts);
        sums.add(tick, microvolts);
        roughness.add(tick, Math.abs(2 * residual.get(tick - 2) - residual.get(tick - 4) - microvolts));
        int hump = hump(sums, tick - LAG);
        humps.set(tick - LAG, hump);
        humpSizes.add(tick - LAG, Math.abs(hump));
    }

    /** How far the 44 ms around a tick stand above the 44 ms to either side: about the height of a P wave there. */
    static int hump(RunningSum sums, long tick) {
        return hump(sums, tick, HUMP_REACH, FLANK);
    }

    static int hump(RunningSum sums, long tick, int reach, int flank) {
        int bend = 2 * sums.around(tick, reach) - sums.around(tick - flank, reach) - sums.around(tick + flank, reach);
        return bend / (4 * reach + 2);
    }
}
