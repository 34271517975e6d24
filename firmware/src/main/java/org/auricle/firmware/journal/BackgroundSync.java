package org.auricle.firmware.journal;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.jspecify.annotations.Nullable;

/** Syncs a segment on a thread of its own, so that a slow card does not hold up the events that follow. */
final class BackgroundSync {
    /** What was written is synced after this long even if nobody asks. */
    private static final long PATIENCE_MILLIS = 1500;

    private final Disk.Output file;
    private final Thread thread = new Thread(this::run, "journal-sync");

    // Guarded by this. Positions are sample numbers.
    private long written;
    private long underWay;
    private long durable;
    private boolean dirty;
    private boolean requested;
    private boolean stopped;
    private @Nullable IOException failure;

    private BackgroundSync(Disk.Output file, long position) {
        this.file = file;
        written = position;
        durable = position;
    }

    /** Starts on a file that is durable up to a sample. */
    static BackgroundSync start(Disk.Output file, long position) {
        var sync = new BackgroundSync(file, position);
        sync.thread.setDaemon(true);
        sync.thread.start();
        return sync;
    }

    /** Notes that more was written, and throws what an earlier sync threw. */
    synchronized void wrote(long position) throws IOException {
        written = position;
        dirty = true;
        throwFailure();
    }

    /** Asks for a sync and returns at once. */
    synchronized void request() {
        requested = true;
        notifyAll();
    }

    /** Waits until the file is durable up to a sample, or as far as it is written. An interrupt is kept for later. */
    synchronized void await(long position) throws IOException {
        boolean interrupted = false;
        while (durable < Math.min(position, written) && failure == null) {
            if (underWay < Math.min(position, written)) {
                request();
            }
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        throwFailure();
    }

    /** Ends the thread. A sync under way may still fail, unheard: the caller makes the last one itself. */
    synchronized void stop() {
        stopped = true;
        notifyAll();
    }

    private void throwFailure() throws IOException {
        if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private void run() {
        try {
            for (long position = nextToSync(); position >= 0; position = nextToSync()) {
                file.sync();
                synced(position);
            }
        } catch (IOException e) {
            failed(e);
        } catch (InterruptedException e) {
            failed(new InterruptedIOException("syncing was interrupted"));
        }
    }

    /** Waits for work; -1 once stopped. */
    private synchronized long nextToSync() throws InterruptedException {
        while (!stopped) {
            if (!requested) {
                wait(PATIENCE_MILLIS);
            }
            requested = false;
            if (dirty && !stopped) {
                dirty = false;
                underWay = written;
                return written;
            }
        }
        return -1;
    }

    private synchronized void synced(long position) {
        durable = position;
        notifyAll();
    }

    private synchronized void failed(IOException e) {
        failure = e;
        notifyAll();
    }
}
