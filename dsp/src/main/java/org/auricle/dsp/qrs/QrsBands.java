package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/**
 * One lead's activity in the bands that tell a QRS complex from T waves, motion and muscle.
 *
 * <p>From the 20 ms mean s: the slope s[t+2] - s[t-2] (peak at 17 Hz), the curvature 2 s[t] - s[t-4] - s[t+4] (24 Hz)
 * and the swing s[t+6] - s[t-6] (9 Hz); from the lead itself, its sharpness 2 x[t] - x[t-1] - x[t+1]. The slope
 * saturates at ±4095 µV, so 50 products of two slopes fit in 31 bits. Only the energy, which is slope plus curvature, is
 * needed at every tick; the rest is summed over every other tick when a burst asks.
 */
final class QrsBands {
    private static final int LAG = 6;
    private static final int ENVELOPE_REACH = Ticks.of(48);

    /** The envelope is known up to this many ticks before the newest sample. */
    static final int ENVELOPE_LAG = LAG + ENVELOPE_REACH;

    private static final int LARGEST = 4095;
    private static final int HISTORY = 512;

    final Trace slope = new Trace(HISTORY);
    final RunningSum energy = new RunningSum(HISTORY);

    /** Five times the 20 ms mean. */
    private final Trace smooth = new Trace(HISTORY);

    private final Trace raw = new Trace(HISTORY);
    private int sumOfFive;

    /** Takes the ticks from {@code start} on, in microvolts. */
    void add(long start, int[] microvolts) {
        int sum = sumOfFive;
        for (int i = 0; i < microvolts.length; i++) {
            long tick = start + i;
            raw.set(tick, microvolts[i]);
            sum += microvolts[i] - raw.get(tick - 5);
            smooth.set(tick - 2, sum);
            long t = tick - LAG;
            int rise = Math.max(-LARGEST, Math.min(LARGEST, (smooth.get(t + 2) - smooth.get(t - 2)) / 5));
            slope.set(t, rise);
            energy.add(t, Math.abs(rise) + curvature(t));
        }
        sumOfFive = sum;
    }

    /** The activity around a tick, scaled so that an ordinary complex gives about its height in microvolts. */
    int envelope(long tick) {
        return (energy.around(tick, ENVELOPE_REACH) + energy.around(tick, ENVELOPE_REACH / 2)) >> 4;
    }

    int curvatureSum(long first, long last) {
        int sum = 0;
        for (long t = first; t <= last; t += 2) {
            sum += curvature(t);
        }
        return 2 * sum;
    }

    int swingSum(long first, long last) {
        int sum = 0;
        for (long t = first; t <= last; t += 2) {
            sum += Math.abs(smooth.get(t + 6) - smooth.get(t - 6));
        }
        return sum / 5 * 2;
    }

    int sharpnessSum(long first, long last) {
        int sum = 0;
        for (long t = first; t <= last; t += 2) {
            sum += sharpness(t);
        }
        return 2 * sum;
    }

    int sharpness(long tick) {
        return Math.abs(2 * raw.get(tick) - raw.get(tick - 1) - raw.get(tick + 1));
    }

    /** How far the level differs between two ticks. */
    int step(long first, long last) {
        return Math.abs(smooth.get(last) - smooth.get(first)) / 5;
    }

    private int curvature(long t) {
        return Math.min(LARGEST, Math.abs(2 * smooth.get(t) - smooth.get(t - 4) - smooth.get(t + 4)) / 5);
    }
}
