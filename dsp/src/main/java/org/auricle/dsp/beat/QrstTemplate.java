package org.auricle.dsp.beat;

import java.util.Arrays;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/**
 * The mean QRST of one shape in one lead, and how it changes with the interval before the beat. Values are in
 * sixteenths of a microvolt, and index {@link #CENTRE} is the beat's centre.
 */
final class QrstTemplate {
    static final int CENTRE = Ticks.of(160);
    static final int LENGTH = CENTRE + Ticks.of(620);
    static final int FRACTION_BITS = 4;

    private static final int MEMORY = 32;
    private static final int GAIN_BITS = 8;
    private static final int LARGEST = 1 << 20;

    /** The dependence on the interval is learned over about eight beats that are 40 % early or late. */
    private static final int TREND_BITS = 7;

    private static final int OCTAVE_BITS = Integer.numberOfTrailingZeros(Fixed.OCTAVE);

    private final int[] mean = new int[LENGTH];
    private final int[] trend = new int[LENGTH];
    private final Average meanInterval = new Average(MEMORY);
    private final Average usualError = new Average(8);
    private int known;

    void clear() {
        known = 0;
        meanInterval.clear();
        usualError.clear();
    }

    boolean isEmpty() {
        return known == 0;
    }

    /** Fills {@code into} with the QRST expected after this interval, level past the length it returns as known. */
    int predict(int interval, int[] into) {
        int lateness = lateness(interval);
        for (int i = 0; i < known; i++) {
            into[i] = mean[i] + ((trend[i] * lateness) >> OCTAVE_BITS);
        }
        Arrays.fill(into, known, LENGTH, into[known - 1]);
        return known;
    }

    /**
     * Learns the first {@code length} samples of a beat that lies {@code level} above the template. From {@code
     * guardFrom} on, errors are clipped to twice their usual size, which keeps out a P wave that lies on the T wave.
     */
    void learn(int interval, int[] beat, int level, int length, int guardFrom) {
        int lateness = lateness(interval);
        meanInterval.add(interval);
        int gain = (1 << GAIN_BITS) / meanInterval.count();
        int common = Math.min(length, known);
        int guarded = Math.min(guardFrom, common);
        learn(beat, level, 0, guarded, gain, 0, LARGEST);
        if (common > guarded) {
            int bound =
                    usualError.count() < 2 ? LARGEST : Math.min(LARGEST, 2 * usualError.get() + (4 << FRACTION_BITS));
            usualError.add(learn(beat, level, guarded, common, gain, lateness, bound) / (common - guarded));
        }
        // Samples seen for the first time join on without a step.
        int step = known == 0 || known >= length ? level : beat[known - 1] - mean[known - 1];
        for (; known < length; known++) {
            mean[known] = Fixed.limit((long) beat[known] - step, LARGEST);
            trend[known] = 0;
        }
    }

    /** Returns the sum of the errors' sizes. */
    private int learn(int[] beat, int level, int from, int to, int gain, int lateness, int bound) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            int error = beat[i] - level - mean[i] - ((trend[i] * lateness) >> OCTAVE_BITS);
            int clipped = Math.max(-bound, Math.min(bound, error));
            int slope = trend[i] + ((clipped * lateness + (1 << (TREND_BITS - 1))) >> TREND_BITS);
            sum += Math.abs(error);
            trend[i] = Math.max(-LARGEST / 32, Math.min(LARGEST / 32, slope));
            mean[i] = Math.max(
                    -LARGEST, Math.min(LARGEST, mean[i] + ((clipped * gain + (1 << (GAIN_BITS - 1))) >> GAIN_BITS)));
        }
        return sum;
    }

    private int lateness(int interval) {
        return meanInterval.count() == 0 ? 0 : Fixed.limit(Fixed.ratio(interval, meanInterval.get()), Fixed.OCTAVE / 2);
    }
}
