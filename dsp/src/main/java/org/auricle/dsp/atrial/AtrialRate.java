package org.auricle.dsp.atrial;

import java.util.Arrays;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/** The dominant rate of the atrial waves over an episode: the peak of the spectrum of the summed autocorrelations. */
public final class AtrialRate {
    private static final int SLOWEST = 200;
    private static final int FASTEST = 660;
    private static final int RESOLUTION = 5;
    private static final int[][] WEIGHTS = new int[(FASTEST - SLOWEST) / RESOLUTION + 1][AtrialSpectrum.LAGS];

    static {
        for (int bin = 0; bin < WEIGHTS.length; bin++) {
            for (int lag = 1; lag < AtrialSpectrum.LAGS; lag++) {
                double turns = (double) (SLOWEST + bin * RESOLUTION) * lag * AtrialSpectrum.STEP / Ticks.PER_MINUTE;
                double window = StrictMath.cos(Math.PI / 2 * lag / AtrialSpectrum.LAGS);
                WEIGHTS[bin][lag] = (int) StrictMath.round(Fixed.ONE * window * StrictMath.cos(2 * Math.PI * turns));
            }
        }
    }

    private final long[] sums = new long[AtrialSpectrum.LAGS];

    public void clear() {
        Arrays.fill(sums, 0);
    }

    /** Adds the autocorrelation at one beat. */
    public void add(Cycle cycle) {
        for (int lag = 0; lag < sums.length; lag++) {
            sums[lag] += cycle.correlations[lag];
        }
    }

    /** Waves a minute, or 0 if the spectrum has no peak between 200 and 660. */
    public int perMinute() {
        int best = 0;
        long strongest = 0;
        long older = Long.MAX_VALUE;
        long last = Long.MAX_VALUE;
        for (int bin = 0; bin < WEIGHTS.length; bin++) {
            long power = 0;
            for (int lag = 0; lag < sums.length; lag++) {
                power += sums[lag] * WEIGHTS[bin][lag];
            }
            if (last > older && last >= power && last > strongest) {
                strongest = last;
                best = SLOWEST + (bin - 1) * RESOLUTION;
            }
            older = last;
            last = power;
        }
        return best;
    }
}
