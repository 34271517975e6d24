package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;

/**
 * The running autocorrelation of one lead's residual from 3 to 15 Hz, sampled every 16 ms. Flutter shows in it as a
 * period that repeats, and its transform gives the dominant rate of AF.
 */
final class AtrialSpectrum {
    static final int STEP = Ticks.of(16);
    static final int LAGS = 40;

    /** It is updated once in this many ticks. */
    static final int BLOCK = 256;

    private static final int POINTS = BLOCK / STEP;
    private static final int WANDER_REACH = Ticks.of(120);

    /** Flutter runs at 220 to 375 a minute. */
    private static final int SHORTEST_PERIOD = 10;

    private static final int LONGEST_PERIOD = 17;

    private final int[] points = new int[LAGS + POINTS];
    private final int[] block = new int[LAGS];
    private final AverageWave recent = new AverageWave(LAGS, 4);
    private final Average size = new Average(4);
    private int periodLag = SHORTEST_PERIOD;

    /** Takes the block that ends a little before {@code newest}. */
    void update(RunningSum sums, long newest) {
        System.arraycopy(points, POINTS, points, 0, LAGS);
        int total = 0;
        for (int i = 0; i < POINTS; i++) {
            long t = newest - WANDER_REACH - (long) (POINTS - 1 - i) * STEP;
            points[LAGS + i] = sums.around(t, 3) * 4 / 7 - sums.around(t, WANDER_REACH) * 4 / (2 * WANDER_REACH + 1);
            total += Math.abs(points[LAGS + i]);
        }
        size.add(total / POINTS);
        // Clipping keeps what is left of one ectopic beat from outweighing the waves, and the sums within 31 bits.
        int bound = Math.min(4095, 2 * Math.min(total / POINTS, size.get()));
        for (int i = LAGS; i < points.length; i++) {
            points[i] = Fixed.limit(points[i], bound);
        }
        for (int lag = 0; lag < LAGS; lag += 4) {
            correlate(lag);
        }
        long gain = ((long) Fixed.ONE << 32) / (block[0] + POINTS * 16);
        for (int lag = 0; lag < LAGS; lag++) {
            block[lag] = Fixed.limit((gain * block[lag]) >> 32, Fixed.ONE);
        }
        recent.add(block);
        int[] mean = recent.mean();
        for (int lag = SHORTEST_PERIOD; lag <= LONGEST_PERIOD; lag++) {
            periodLag = mean[lag] - mean[lag / 2] > mean[periodLag] - mean[periodLag / 2] ? lag : periodLag;
        }
    }

    /** The autocorrelation of the last few seconds, for reading only. */
    int[] correlations() {
        return recent.mean();
    }

    int periodicity() {
        return recent.mean()[periodLag];
    }

    void describe(Cycle cycle) {
        int[] mean = recent.mean();
        int twice = 2 * periodLag;
        int bend = 2 * mean[periodLag] - mean[periodLag - 1] - mean[periodLag + 1];
        int beyond = Fixed.limit(Fixed.fraction(mean[periodLag + 1] - mean[periodLag - 1], 2L * bend), Fixed.ONE / 2);
        cycle.activity = Fixed.log(size.get());
        cycle.periodicity = mean[periodLag];
        cycle.secondPeriodicity = Math.max(mean[twice], Math.max(mean[twice - 1], mean[twice + 1]));
        cycle.reversal = -Math.min(mean[periodLag / 2], mean[(periodLag + 1) / 2]);
        cycle.period = (periodLag * Fixed.ONE + beyond) * STEP * 16 / Fixed.ONE;
    }

    /** The products at four lags in one pass, which reads each point once. */
    private void correlate(int lag) {
        int first = 0;
        int second = 0;
        int third = 0;
        int fourth = 0;
        int older = points[LAGS - lag - 1];
        int olderStill = points[LAGS - lag - 2];
        int oldest = points[LAGS - lag - 3];
        for (int i = LAGS; i < LAGS + POINTS; i++) {
            int lagged = points[i - lag];
            first += points[i] * lagged;
            second += points[i] * older;
            third += points[i] * olderStill;
            fourth += points[i] * oldest;
            oldest = olderStill;
            olderStill = older;
            older = lagged;
        }
        block[lag] = first;
        block[lag + 1] = second;
        block[lag + 2] = third;
        block[lag + 3] = fourth;
    }
}
