package org.auricle.firmware.link;

import java.io.IOException;
import java.util.Objects;
import org.tinylog.Logger;

/** A daemon thread that starts its job again whenever it fails, and logs each new reason once. */
final class Worker {
    /** Runs until it fails or is interrupted. */
    interface Job {
        /** Calls {@code working} once it is under way. */
        void run(Runnable working) throws IOException, InterruptedException;
    }

    private static final int JOIN_MILLIS = 2000;

    private final String subject;
    private final int retryMillis;
    private final Job job;
    private final Thread thread;
    private volatile boolean stopped;
    private String reported = "";

    Worker(String subject, int retryMillis, Job job) {
        this.subject = subject;
        this.retryMillis = retryMillis;
        this.job = job;
        thread = new Thread(this::work, subject);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void work() {
        try {
            while (!stopped) {
                attempt();
                Thread.sleep(retryMillis);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void attempt() throws InterruptedException {
        try {
            job.run(() -> {
                reported = "";
                Logger.info("{}: open", subject);
            });
        } catch (IOException | RuntimeException e) {
            String reason = Objects.requireNonNullElse(e.getMessage(), e.toString());
            if (!stopped && !reason.equals(reported)) {
                reported = reason;
                Logger.warn("{}: {}. Recording goes on, and the link keeps trying.", subject, reason);
            }
        }
    }

    /** Waits only briefly: a write that is stuck ends by itself. */
    void stop() {
        stopped = true;
        thread.interrupt();
        try {
            thread.join(JOIN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
