package org.auricle.firmware.event;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * The host's two clocks at one instant.
 *
 * @param boot the same number for as long as the monotonic clock runs on, and another after it starts afresh
 * @param wallMillis since 1970 UTC, or {@link #NO_WALL}
 * @param utcOffsetSeconds of local time
 * @param wallTrusted whether the wall clock has been set since the boot; without a real-time clock it is a guess before
 */
public record ClockReading(long boot, long monotonicNanos, long wallMillis, int utcOffsetSeconds, boolean wallTrusted) {
    /** The wall time of a host that has none. */
    public static final long NO_WALL = Long.MIN_VALUE;

    public ClockReading {
        if (utcOffsetSeconds < ZoneOffset.MIN.getTotalSeconds()
                || utcOffsetSeconds > ZoneOffset.MAX.getTotalSeconds()) {
            throw new IllegalArgumentException(
                    "an offset from UTC must be within 18 hours, not " + utcOffsetSeconds + " s");
        }
    }

    /** The clocks at the first sample of a file that states its local start time but no zone. */
    public static ClockReading startingAt(LocalDateTime start) {
        return new ClockReading(0, 0, start.toInstant(ZoneOffset.UTC).toEpochMilli(), 0, true);
    }

    /** Whether there is a wall time, trusted or not. */
    public boolean hasWall() {
        return wallMillis != NO_WALL;
    }
}
