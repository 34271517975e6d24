package org.auricle.firmware.run;

import com.sun.jna.Function;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Tells systemd that the firmware is ready, and then that it is still making progress. */
final class Watchdog {
    /** Well inside any sensible {@code WatchdogSec}. */
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    private final Consumer<String> systemd;
    private final LongSupplier nanos;
    private long fedNanos;

    Watchdog(Consumer<String> systemd, LongSupplier nanos) {
        this.systemd = systemd;
        this.nanos = nanos;
    }

    /** Does nothing unless systemd started this process and listens. */
    static Watchdog ofSystemd() {
        if (System.getenv("NOTIFY_SOCKET") == null) {
            return new Watchdog(state -> {}, System::nanoTime);
        }
        // Java 17 has no Unix datagram sockets, and libsystemd is wherever systemd is.
        Function notify = Function.getFunction("libsystemd.so.0", "sd_notify");
        return new Watchdog(state -> notify.invokeInt(new Object[] {0, state}), System::nanoTime);
    }

    void ready() {
        fedNanos = nanos.getAsLong();
        systemd.accept("READY=1");
    }

    void feed() {
        if (nanos.getAsLong() - fedNanos >= INTERVAL.toNanos()) {
            fedNanos = nanos.getAsLong();
            systemd.accept("WATCHDOG=1");
        }
    }
}
