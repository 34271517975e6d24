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

    private static final int MEMORY = 16;
    private static final int GAIN_BITS = 10;
    private static final int[] GAINS = new int[MEMORY + 1];

    /** The dependence on the interval is learned over about 2^5 clearly early or late beats. */
    private static final int TREND_BITS = 5;

    static {
        Arrays.setAll(GAINS, count -> (1 << GAIN_BITS) / Math.max(1, count));
    }

    private final int[] mean = new int[LENGTH];
    private final int[] trend = new int[LENGTH];
    private final int[] counts = new int[LENGTH];
    private final Average meanInterval = new Average(MEMORY);
    private final Average usualError = new Average(MEMORY);

    void clear() {
        Arrays.fill(counts, 0);
        Arrays.fill(trend, 0);
        meanInterval.clear();
        usualError.clear();
    }

    boolean isEmpty() {
        return counts[CENTRE] == 0;
    }

    /** Fills {@code into} with the QRST expected after this interval, and returns the length that is known. */
    int predict(int interval, int[] into) {
        int lateness = lateness(interval);
        int known = 0;
        for (; known < LENGTH && counts[known] > 0; known++) {
            into[known] = mean[known] + trend[known] * lateness / Fixed.OCTAVE;
        }
        return known;
    }

    /**
     * Learns the first {@code length} samples of a beat. From {@code guardFrom} on, errors are clipped to twice their
     * usual size, which keeps out a P wave that happens to lie on the T wave.
     */
    void learn(int interval, int[] beat, int length, int guardFrom) {
        int lateness = lateness(interval);
        int bound = usualError.count() < 3 ? Integer.MAX_VALUE : 2 * usualError.get() + (4 << FRACTION_BITS);
        long errorSum = 0;
        for (int i = 0; i < length; i++) {
            int error = beat[i] - mean[i] - trend[i] * lateness / Fixed.OCTAVE;
            if (counts[i] > 0 && i >= guardFrom) {
                errorSum += Math.abs(error);
                error = Fixed.limit(error, bound);
                trend[i] = Fixed.limit(trend[i] + Fixed.round((long) error * lateness, TREND_BITS + 2), 1 << 15);
            }
            counts[i] = Math.min(MEMORY, counts[i] + 1);
            mean[i] += (int) Fixed.round((long) error * GAINS[counts[i]], GAIN_BITS);
        }
        if (meanInterval.count() > 0 && length > guardFrom) {
            usualError.add((int) (errorSum / (length - guardFrom)));
        }
        meanInterval.add(interval);
    }

    private int lateness(int interval) {
        return meanInterval.count() == 0 ? 0 : Fixed.limit(Fixed.ratio(interval, meanInterval.get()), Fixed.OCTAVE / 2);
    }
}
