package org.auricle.firmware.acquisition;

import org.auricle.hal.ads1298.Ads1298;

/**
 * Numbers conversions by the times of their DRDY edges, since frames carry no number. The period is measured, because
 * at the nominal one an oscillator that is 2 % off would miscount any loss longer than 50 ms.
 */
final class SampleCounter {
    /** The mean period forgets with a half-life of about half a minute, and so follows the chip's temperature. */
    private static final int MOST_PERIODS = 1 << 15;

    private long next;
    private long lastEdgeNanos;
    private long measuredNanos;
    private int measuredPeriods;
    private boolean steady;

    /** Sets the time at which sample 0 is due. */
    void startAt(long edgeNanos) {
        lastEdgeNanos = edgeNanos - Ads1298.PERIOD_NANOS;
    }

    /** A restarted chip has a new phase, so the next interval says nothing about its period. */
    void chipRestarted() {
        steady = false;
    }

    /** The number of the conversion with this edge. */
    long numberAt(long edgeNanos) {
        long apart = edgeNanos - lastEdgeNanos;
        if (apart < Ads1298.PERIOD_NANOS * 5 / 4) {
            return next;
        }
        double period = measuredPeriods == 0 ? Ads1298.PERIOD_NANOS : (double) measuredNanos / measuredPeriods;
        return next + Math.max(0, Math.round(apart / period) - 1);
    }

    /** Moves past a frame, whose number is {@link #numberAt} its edge. */
    void pass(long number, long edgeNanos) {
        if (steady && number == next) {
            measuredNanos += edgeNanos - lastEdgeNanos;
            if (++measuredPeriods == MOST_PERIODS) {
                measuredNanos /= 2;
                measuredPeriods /= 2;
            }
        }
        steady = true;
        lastEdgeNanos = edgeNanos;
        next = number + 1;
    }
}
