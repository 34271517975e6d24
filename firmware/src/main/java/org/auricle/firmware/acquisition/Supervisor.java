package org.auricle.firmware.acquisition;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.auricle.hal.Clock;
import org.auricle.hal.HardwareException;

/** Follows an outage from its first trouble to the next good frame, telling each cause once, and decides when to give up. */
final class Supervisor {
    /** After this a new process, which opens the bus and the pins afresh, has the better chance. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Clock clock;
    private final AcquisitionListener listener;
    private final Set<String> told = new HashSet<>();
    private long outageSinceNanos;

    Supervisor(Clock clock, AcquisitionListener listener) {
        this.clock = clock;
        this.listener = listener;
    }

    /** Reports a trouble, unless this outage has had it before. */
    void trouble(String message) {
        if (told.isEmpty()) {
            outageSinceNanos = clock.nanos();
        }
        if (told.add(message)) {
            listener.trouble(message);
        }
    }

    /** Reports a trouble, and throws it if the outage has lasted too long. */
    void troubleOrGiveUp(String message) {
        trouble(message);
        if (clock.nanos() - outageSinceNanos > PATIENCE.toNanos()) {
            throw new HardwareException("no sample for " + PATIENCE.toSeconds() + " s: " + message);
        }
    }

    void frameArrived() {
        if (!told.isEmpty()) {
            told.clear();
            listener.recovered();
        }
    }
}
