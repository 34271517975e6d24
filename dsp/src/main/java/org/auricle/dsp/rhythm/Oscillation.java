package org.auricle.dsp.rhythm;

import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/**
 * Recognises ventricular flutter: a large wave at 160 to 400 a minute that cancels itself when shifted by half its
 * period, as only something close to a sine does.
 */
final class Oscillation {
    /** The window reaches this far to either side of its centre. */
    static final int REACH = Ticks.of(1000);

    private static final int STEP = 3;
    private static final int SHORTEST_PERIOD = Ticks.PER_MINUTE / 400;
    private static final int LONGEST_PERIOD = Ticks.PER_MINUTE / 160;
    private static final int SMALLEST_MEAN_MICROVOLTS = 150;

    /** The share left after adding the shifted wave: 0 for a sine, about 0.7 for noise, and near 1 for spikes. */
    private static final int MOST_LEFT = Fixed.ONE * 40 / 100;

    /** Once begun, flutter may grow this ragged, and half as large, on its way to fibrillation. */
    private static final int MOST_LEFT_GOING_ON = Fixed.ONE * 62 / 100;

    private static final int WANDER_REACH = Ticks.of(200);

    private final int[] points = new int[2 * REACH / STEP];

    /** The period in ticks, or 0 if the lead is not oscillating there. */
    int periodAt(CleanLead lead, long centre, boolean goingOn) {
        long size = 0;
        long travel = 0;
        for (int i = 0; i < points.length; i++) {
            long t = centre - REACH + (long) i * STEP;
            points[i] = lead.sums.around(t, 1) / 3 - lead.sums.around(t, WANDER_REACH) / (2 * WANDER_REACH + 1);
            size += Math.abs(points[i]);
            travel += i == 0 ? 0 : Math.abs(points[i] - points[i - 1]);
        }
        // A sine travels 2 pi times its mean size in one period.
        long period = 628 * STEP * size / (100 * travel + 1);
        if (size < (long) SMALLEST_MEAN_MICROVOLTS * points.length / (goingOn ? 2 : 1)
                || period < SHORTEST_PERIOD
                || period > LONGEST_PERIOD * (goingOn ? 5 : 4) / 4) {
            return 0;
        }
        int half = (int) (period / (2 * STEP));
        int best = half;
        int least = Fixed.ONE;
        for (int shift = half; shift <= half + 2; shift++) {
            int left = left(shift);
            best = left < least ? shift : best;
            least = Math.min(least, left);
        }
        return least < (goingOn ? MOST_LEFT_GOING_ON : MOST_LEFT) ? 2 * STEP * best : 0;
    }

    private int left(int shift) {
        long left = 0;
        long whole = 0;
        for (int i = shift; i < points.length; i++) {
            left += Math.abs(points[i] + points[i - shift]);
            whole += Math.abs(points[i]) + Math.abs(points[i - shift]);
        }
        return Fixed.fraction(left, whole);
    }
}
