package org.auricle.firmware.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.auricle.firmware.event.ClockReading;

/**
 * What a board's clock readings are worth.
 *
 * @param boot names the run of the monotonic clock
 * @param dated whether the wall clock means anything
 * @param synchronised whether the wall clock is known to be right
 */
record HostTime(long boot, boolean dated, ZoneId zone, BooleanSupplier synchronised) {
    /** An input that does not say when it was recorded. */
    static final HostTime UNDATED = new HostTime(0, false, ZoneOffset.UTC, () -> false);

    /** An input that states its local start time; having no zone, it passes for UTC. */
    static final HostTime STATED = new HostTime(0, true, ZoneOffset.UTC, () -> true);

    private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");

    /** systemd-timesyncd creates this once it has set the clock. */
    private static final Path SYNCHRONISED = Path.of("/run/systemd/timesync/synchronized");

    /** A workstation's date, beside a simulated monotonic clock that starts afresh with each process. */
    static HostTime workstation() {
        return new HostTime(UUID.randomUUID().getLeastSignificantBits(), true, ZoneId.systemDefault(), () -> true);
    }

    /** A Pi, which has no real-time clock. */
    static HostTime pi() throws IOException {
        long boot = UUID.fromString(Files.readString(BOOT_ID).strip()).getLeastSignificantBits();
        return new HostTime(boot, true, ZoneId.systemDefault(), () -> Files.exists(SYNCHRONISED));
    }

    ClockReading reading(long monotonicNanos, long wallMillis, boolean trusted) {
        int offset = zone.getRules().getOffset(Instant.ofEpochMilli(wallMillis)).getTotalSeconds();
        return new ClockReading(boot, monotonicNanos, wallMillis, offset, trusted);
    }

    /** A reading of the board's own clocks; {@code wasSet} tells that the wall clock was seen to be set. */
    ClockReading ownReading(long monotonicNanos, long wallMillis, boolean wasSet) {
        return dated
                ? reading(monotonicNanos, wallMillis, wasSet || synchronised.getAsBoolean())
                : new ClockReading(boot, monotonicNanos, ClockReading.NO_WALL, 0, false);
    }
}
