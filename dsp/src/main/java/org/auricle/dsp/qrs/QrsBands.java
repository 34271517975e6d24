package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/**
 * One lead's activity in the bands that tell a QRS complex from T waves, motion and muscle.
 *
 * <p>From the 20 ms mean s: the slope s[t+2] - s[t-2] (peak at 17 Hz), the curvature 2 s[t] - s[t-4] - s[t+4] (24 Hz)
 * and the swing s[t+6] - s[t-6] (9 Hz); from the lead itself, its sharpness 2 x[t] - x[t-1] - x[t+1]. Each saturates at
 * ±4095 µV, so 50 products of two slopes fit in 31 bits.
 */
final class QrsBands {
    /** The bands are known up to this many ticks before the newest sample, and the envelope up to ENVELOPE_LAG. */
    static final int LAG = 8;

    private static final int ENVELOPE_REACH = Ticks.of(48);
    static final int ENVELOPE_LAG = LAG + ENVELOPE_REACH;

    private static final int LARGEST = 4095;

    final Trace smooth = new Trace();
    final Trace slope = new Trace();
    final Trace sharpness = new Trace();
    final RunningSum energy = new RunningSum();
    final RunningSum curvatureSum = new RunningSum();
    final RunningSum swingSum = new RunningSum();
    final RunningSum sharpnessSum = new RunningSum();

    private final Trace raw = new Trace();
    private int sumOfFive;

    void add(long tick, int microvolts) {
        raw.set(tick, microvolts);
        sumOfFive += microvolts - raw.get(tick - 5);
        smooth.set(tick - 2, sumOfFive / 5);
        long t = tick - LAG;
        int rise = Fixed.limit(smooth.get(t + 2) - smooth.get(t - 2), LARGEST);
        int curvature = size(2 * smooth.get(t) - smooth.get(t - 4) - smooth.get(t + 4));
        int sharp = size(2 * raw.get(t) - raw.get(t - 1) - raw.get(t + 1));
        slope.set(t, rise);
        sharpness.set(t, sharp);
        energy.add(t, Math.abs(rise) + curvature);
        curvatureSum.add(t, curvature);
        swingSum.add(t, size(smooth.get(t + 6) - smooth.get(t - 6)));
        sharpnessSum.add(t, sharp);
    }

    /** The activity around a tick, scaled so that an ordinary complex gives about its height in microvolts. */
    int envelope(long tick) {
        return (energy.around(tick, ENVELOPE_REACH) + energy.around(tick, ENVELOPE_REACH / 2)) >> 4;
    }

    private static int size(int value) {
        return Math.min(LARGEST, Math.abs(value));
    }
}
