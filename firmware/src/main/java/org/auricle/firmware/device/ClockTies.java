package org.auricle.firmware.device;

import java.util.function.Consumer;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/** Ties sample numbers to the clocks: at the start, once a minute, and whenever the time is set. */
final class ClockTies {
    private static final int INTERVAL_SAMPLES = 60 * Signals.SAMPLE_RATE;
    private static final long NANOS_PER_MILLI = 1_000_000;

    /** Slewing moves the wall clock far less than this in a second, and so does a delay between two readings. */
    private static final long STEP_MILLIS = 2000;

    private enum Authority {
        /** Only the system knows whether its wall clock is right. */
        UNKNOWN,
        /** The wall clock was seen to be set. */
        SYSTEM,
        /** A link gave the time, and the system's own has not been set since. */
        LINK
    }

    private final HostTime host;
    private final Consumer<Event> events;
    private Authority authority = Authority.UNKNOWN;
    private long nextTieSample;

    // The newest reading.
    private long sample = -1;
    private long monotonicNanos;
    private long wallAtMonotonicZero;

    /** The same as a link gave it. */
    private long linkWallAtMonotonicZero;

    ClockTies(HostTime host, Consumer<Event> events) {
        this.host = host;
        this.events = events;
    }

    void read(long newSample, long newNanos, long wallMillis) {
        long origin = wallMillis - newNanos / NANOS_PER_MILLI;
        boolean stepped = sample >= 0 && Math.abs(origin - wallAtMonotonicZero) > STEP_MILLIS;
        sample = newSample;
        monotonicNanos = newNanos;
        wallAtMonotonicZero = origin;
        if (stepped) {
            authority = Authority.SYSTEM;
        }
        if (stepped || sample >= nextTieSample) {
            tie(sample);
        }
    }

    /** A restarted chip has a new phase, so the next reading is tied. */
    void chipRestarted() {
        nextTieSample = 0;
    }

    /** Takes the time from a link, leaving the system's clock alone. */
    void setTime(long wallAtZeroMillis, long at) {
        authority = Authority.LINK;
        linkWallAtMonotonicZero = wallAtZeroMillis;
        tie(at);
    }

    /** Ties the newest reading, so that even a short recording has its true rate. */
    void finish(long at) {
        if (sample > nextTieSample - INTERVAL_SAMPLES) {
            tie(at);
        }
    }

    private void tie(long at) {
        if (sample < 0) {
            return;
        }
        long millis = monotonicNanos / NANOS_PER_MILLI;
        ClockReading reading = authority == Authority.LINK
                ? host.reading(monotonicNanos, linkWallAtMonotonicZero + millis, true)
                : host.ownReading(monotonicNanos, wallAtMonotonicZero + millis, authority == Authority.SYSTEM);
        nextTieSample = sample + INTERVAL_SAMPLES;
        events.accept(new Event.ClockTie(at, sample, reading));
    }
}
