package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;

/** When each lead was off and when samples were missing, for the last 16 s. */
public final class Coverage {
    /** Flags of a frame. The first two are bit {@code 1 << lead}. */
    public static final int BOTH_OFF = 3;

    /** There is no sample: it was lost, or lies outside the recording. */
    public static final int MISSING = 4;

    /** The sample is lost, but the hole is short enough to read across. */
    public static final int BRIDGED = 8;

    /** An electrode that comes off or on disturbs its lead for this long on either side. */
    private static final int SETTLING = Ticks.of(200);

    /** One running sum holds three counts: blind ticks in its low bits, and above them each lead's ticks off. */
    private static final int BLIND_BITS = 12;

    private static final int OFF_BITS = 8;

    private final RunningSum counts = new RunningSum(1 << BLIND_BITS);
    private long newest;

    public void add(long tick, int flags) {
        int blind = (flags & MISSING) != 0 || (flags & BOTH_OFF) == BOTH_OFF ? 1 : 0;
        counts.add(tick, blind | ((flags & 1) << BLIND_BITS) | ((flags & 2) << (BLIND_BITS + OFF_BITS - 1)));
        newest = tick;
    }

    /** Whether the lead is off at this tick or close to it. */
    public boolean isOff(int lead, long tick) {
        int sum = counts.sum(tick - SETTLING, Math.min(newest, tick + SETTLING));
        return ((sum >> (BLIND_BITS + lead * OFF_BITS)) & ((1 << OFF_BITS) - 1)) != 0;
    }

    /** Whether neither lead was seen at some time from {@code first} to {@code last}. */
    public boolean isBlind(long first, long last) {
        return (counts.sum(first, Math.min(newest, last)) & ((1 << BLIND_BITS) - 1)) != 0;
    }

    /** Whether nothing can be read at this tick. */
    public boolean isUnreadable(long tick) {
        return isBlind(tick, tick) || (isOff(0, tick) && isOff(1, tick));
    }
}
