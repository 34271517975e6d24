package org.auricle.firmware.link;

import java.time.Instant;
import org.auricle.firmware.protocol.Frame.Outcome;

/** Passes commands on to the device, never so many that they could crowd the journal. Thread-safe. */
final class CommandGate {
    private static final int SPACING_MILLIS = 1000;

    /** A clock outside these years has not been set. */
    private static final Instant EARLIEST = Instant.parse("2020-01-01T00:00:00Z");

    private static final Instant LATEST = Instant.parse("2100-01-01T00:00:00Z");

    private final LinkHost host;
    private final Present present;
    private long nextMarkMillis = Long.MIN_VALUE;
    private long nextTimeMillis = Long.MIN_VALUE;

    CommandGate(LinkHost host, Present present) {
        this.host = host;
        this.present = present;
    }

    synchronized Outcome mark(long nowMillis) {
        Outcome outcome = admit(nowMillis, nextMarkMillis);
        if (outcome == Outcome.DONE) {
            nextMarkMillis = nowMillis + SPACING_MILLIS;
            host.mark();
        }
        return outcome;
    }

    synchronized Outcome setTime(Instant time, long nowMillis) {
        if (time.isBefore(EARLIEST) || !time.isBefore(LATEST)) {
            return Outcome.OUT_OF_RANGE;
        }
        Outcome outcome = admit(nowMillis, nextTimeMillis);
        if (outcome == Outcome.DONE) {
            nextTimeMillis = nowMillis + SPACING_MILLIS;
            host.setTime(time.toEpochMilli());
        }
        return outcome;
    }

    private Outcome admit(long nowMillis, long earliestMillis) {
        if (present.endsBy(Long.MAX_VALUE)) {
            return Outcome.RECORDING_OVER;
        }
        return nowMillis < earliestMillis ? Outcome.TOO_SOON : Outcome.DONE;
    }
}
