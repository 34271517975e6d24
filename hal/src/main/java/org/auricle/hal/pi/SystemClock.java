package org.auricle.hal.pi;

import java.util.concurrent.locks.LockSupport;
import org.auricle.hal.Clock;

/** The operating system's clocks. */
final class SystemClock implements Clock {
    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    public long wallMillis() {
        return System.currentTimeMillis();
    }

    @Override
    public void sleep(long nanos) {
        long end = nanos() + nanos;
        for (long left = nanos; left > 0 && !Thread.currentThread().isInterrupted(); left = end - nanos()) {
            LockSupport.parkNanos(left);
        }
    }
}
