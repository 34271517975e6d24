package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/** One lead's residual, in microvolts, and its response to humps the size of a P wave at every other tick. */
final class AtrialLead {
    private static final int HUMP_REACH = Ticks.of(20);
    private static final int FLANK = Ticks.of(52);

    /** The humps are known up to this many ticks before the residual. */
    static final int LAG = FLANK + HUMP_REACH;

    final RunningSum residual = new RunningSum(1024);

    /** These two are addressed by tick / 2. */
    final Trace humps = new Trace(512);

    private final RunningSum humpSizes = new RunningSum(512);

    /** Takes an even number of ticks, from the odd tick {@code start} on. */
    void add(long start, int[] microvolts) {
        for (int i = 1; i < microvolts.length; i += 2) {
            long tick = start + i;
            residual.add(tick - 1, microvolts[i - 1]);
            residual.add(tick, microvolts[i]);
            int hump = hump(residual, tick - LAG);
            humps.set((tick - LAG) >> 1, hump);
            humpSizes.add((tick - LAG) >> 1, Math.abs(hump));
        }
    }

    int hump(long tick) {
        return humps.get(tick >> 1);
    }

    /** The sum of the humps' sizes over a stretch. */
    int humpSizes(long first, long last) {
        return 2 * humpSizes.sum(first >> 1, last >> 1);
    }

    /** The sum of the second differences' sizes around a tick, which is what muscle noise fills. */
    int roughness(long tick, int reach) {
        int sum = 0;
        int older = residual.get(tick - reach - 4);
        int last = residual.get(tick - reach - 2);
        for (long t = tick - reach; t <= tick + reach; t += 2) {
            int value = residual.get(t);
            sum += Math.abs(2 * last - older - value);
            older = last;
            last = value;
        }
        return 2 * sum;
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
