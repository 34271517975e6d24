package org.auricle.firmware.run;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Lets a command wind down on SIGINT or SIGTERM: the process stays until this is closed. */
public final class Termination implements AutoCloseable {
    private final Duration patience;
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread hook = new Thread(this::windDown, "termination");
    private volatile Runnable stop = () -> {};

    /** After a signal, the process stays for at most {@code patience}. */
    public Termination(Duration patience) {
        this.patience = patience;
    }

    /** From now on a signal runs {@code action}, which must not block. Call once. */
    public void onSignal(Runnable action) {
        stop = action;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void windDown() {
        stop.run();
        closed.completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public void close() {
        closed.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException expected) {
            // A signal came, and the hook is what waited for this.
        }
    }
}
