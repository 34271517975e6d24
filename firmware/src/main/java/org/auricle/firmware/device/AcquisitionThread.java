package org.auricle.firmware.device;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.auricle.firmware.acquisition.Acquisition;
import org.auricle.hal.ads1298.Ads1298;

/** Steps an {@link Acquisition} on a thread that does nothing else. */
final class AcquisitionThread {
    private final Acquisition acquisition;
    private final BooleanSupplier holdBack;
    private final AtomicLong steps = new AtomicLong();
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private volatile boolean stopping;

    /** {@code holdBack} may pause a simulation whose time waits; for a real chip it is never true. */
    AcquisitionThread(Acquisition acquisition, BooleanSupplier holdBack) {
        this.acquisition = acquisition;
        this.holdBack = holdBack;
    }

    /** Starts the thread, if {@code urgent} with real-time priority. */
    void start(boolean urgent) {
        Thread thread = new Thread(() -> run(urgent), "acquisition");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((failed, thrown) -> over.completeExceptionally(thrown));
        thread.start();
    }

    /** Asks it to stop after the present step. From any thread. */
    void stop() {
        stopping = true;
    }

    /** Rises as long as the thread is not stuck. */
    long steps() {
        return steps.getAcquire();
    }

    /** Completes, with what the thread threw if it did, once the chip is powered down. */
    CompletableFuture<Void> over() {
        return over;
    }

    private void run(boolean urgent) {
        if (urgent) {
            RealTimePriority.request();
        }
        try {
            while (!stopping && step()) {
                steps.setRelease(steps.getPlain() + 1);
            }
        } finally {
            acquisition.stop();
        }
        over.complete(null);
    }

    private boolean step() {
        if (holdBack.getAsBoolean()) {
            LockSupport.parkNanos(Ads1298.PERIOD_NANOS);
            return true;
        }
        return acquisition.step();
    }
}
