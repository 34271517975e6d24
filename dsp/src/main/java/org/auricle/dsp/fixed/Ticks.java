package org.auricle.dsp.fixed;

/** The detectors' clock: one tick is two frames, or 4 ms. Tick 0 is the first frame of the recording. */
public final class Ticks {
    public static final int MILLIS = 4;
    public static final int FRAMES = 2;
    public static final int PER_SECOND = 1000 / MILLIS;
    public static final int PER_MINUTE = 60 * PER_SECOND;

    /** The stages take turns, each working through this many ticks. It divides a second. */
    public static final int PER_TURN = 10;

    /** Earlier than any tick, yet safe to subtract from one. */
    public static final long LONG_AGO = -(1L << 40);

    private Ticks() {}

    /** The whole ticks in a duration. */
    public static int of(int millis) {
        return millis / MILLIS;
    }

    /** The time from one tick to another, held between {@code -limit} and {@code limit}. */
    public static int between(long from, long to, int limit) {
        return Fixed.limit(to - from, limit);
    }
}
