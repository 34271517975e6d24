package org.auricle.hal;

/** The board's time. Any thread may read it. */
public interface Clock {
    /** Monotonic time from an arbitrary origin. */
    long nanos();

    /** Milliseconds since 1970. It jumps when someone sets the clock. */
    long wallMillis();

    /** Waits at least this long, unless interrupted. Only for the thread that drives the chip: it may step time. */
    void sleep(long nanos);
}
