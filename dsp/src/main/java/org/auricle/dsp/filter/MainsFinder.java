package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;

/**
 * Tells 50 Hz from 60 Hz by Goertzel's recurrence over 100 ms, which holds whole cycles of both. It listens all the time
 * at first and then for a tenth of each second. The differences it takes saturate at ±2^20, so powers fit in 55 bits.
 */
final class MainsFinder {
    private static final int LISTENING_FRAMES = 50;
    private static final int RESTING_FRAMES = 450;
    private static final int FIRST_LISTENINGS = 8;
    private static final int BITS = 14;

    /** 2 cos(2 pi f / 500) for the two frequencies. */
    private static final long FIFTY = 26_510;

    private static final long SIXTY = 23_887;

    /** The other frequency takes over at twice the amplitude. */
    private static final int TAKEOVER = 2 * Fixed.OCTAVE;

    private final int[] samples = new int[LISTENING_FRAMES + 1];
    private final Average sixtyOverFifty = new Average(4);
    private int filled;
    private int listenings;
    private int hertz = 50;

    /** Takes a sample, and tells whether {@link #hertz} has changed. */
    boolean next(int sample) {
        if (filled++ < 0) {
            return false;
        }
        samples[filled - 1] = sample;
        return filled == samples.length && decide();
    }

    int hertz() {
        return hertz;
    }

    private boolean decide() {
        listenings = Math.min(FIRST_LISTENINGS, listenings + 1);
        filled = listenings < FIRST_LISTENINGS ? 0 : -RESTING_FRAMES;
        sixtyOverFifty.add(Fixed.ratio(power(SIXTY), power(FIFTY)));
        boolean changed = (hertz == 50 ? 1 : -1) * sixtyOverFifty.get() > TAKEOVER;
        hertz = changed == (hertz == 50) ? 60 : 50;
        return changed;
    }

    private long power(long twiceCosine) {
        long last = 0;
        long older = 0;
        for (int i = 1; i < samples.length; i++) {
            long next = Fixed.limit(samples[i] - samples[i - 1], 1 << 20) + ((twiceCosine * last) >> BITS) - older;
            older = last;
            last = next;
        }
        return last * last + older * older - ((twiceCosine * last) >> BITS) * older;
    }
}
