package org.auricle.hal.sim;

import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.auricle.hal.Clock;

/** Time from 0 at power-on, stepped by the thread that drives the chip or tied to real time. */
final class SimulatedClock implements Clock {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final double speed;
    private final boolean stepped;
    private final boolean free;
    private final long realOriginNanos = System.nanoTime();
    private final AtomicLong steppedNanos = new AtomicLong();
    private final OptionalLong firstSampleWallMillis;

    /** The wall time at monotonic time 0. */
    private volatile long wallOriginNanos;

    SimulatedClock(Pace pace, OptionalLong firstSampleWallMillis) {
        speed = pace.speed();
        stepped = pace.waitsForReader();
        free = Double.isInfinite(speed);
        this.firstSampleWallMillis = firstSampleWallMillis;
        setWallClock(firstSampleWallMillis.orElse(free ? 0 : System.currentTimeMillis()));
    }

    @Override
    public long nanos() {
        return stepped ? steppedNanos.getAcquire() : scaledRealNanos();
    }

    @Override
    public long wallMillis() {
        return Math.floorDiv(wallOriginNanos + nanos(), NANOS_PER_MILLI);
    }

    @Override
    public void sleep(long nanos) {
        waitUntil(nanos() + nanos);
    }

    /** Returns false if an interrupt cut the wait short. Stepped time arrives regardless. */
    boolean waitUntil(long nanos) {
        boolean arrived = free || parkUntil(nanos);
        if (stepped && nanos > steppedNanos.getPlain()) {
            steppedNanos.setRelease(nanos);
        }
        return arrived || stepped;
    }

    /** Accounts for work too short to wait for. In real time the work of simulating it stands in. */
    void spend(long nanos) {
        steppedNanos.setRelease(steppedNanos.getPlain() + nanos);
    }

    void setWallClock(long millis) {
        wallOriginNanos = millis * NANOS_PER_MILLI - nanos();
    }

    void firstSampleAt(long nanos) {
        firstSampleWallMillis.ifPresent(millis -> wallOriginNanos = millis * NANOS_PER_MILLI - nanos);
    }

    private boolean parkUntil(long nanos) {
        for (long left = nanos - scaledRealNanos(); left > 0; left = nanos - scaledRealNanos()) {
            if (Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos((long) (left / speed));
        }
        return true;
    }

    private long scaledRealNanos() {
        return (long) ((System.nanoTime() - realOriginNanos) * speed);
    }
}
