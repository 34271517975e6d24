package org.auricle.firmware.protocol;

import java.io.IOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Hands a line's bytes to the thread that reads it. A flood is dropped, as a UART would drop it. */
public final class Inbox {
    private static final byte[] NOTHING = {};

    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(256);
    private volatile @Nullable String failure;

    /** Adds bytes without waiting; false if they were dropped. */
    public boolean offer(byte[] bytes) {
        return chunks.offer(bytes);
    }

    /** Makes reading fail once the bytes at hand are used up. The first reason given stands. */
    public synchronized void fail(String reason) {
        if (failure == null) {
            failure = reason;
            offer(NOTHING);
        }
    }

    /** Throws the failure, if there has been one. */
    public void requireOpen() throws IOException {
        if (failure != null) {
            throw new IOException(failure);
        }
    }

    /** As {@link Line#read}. */
    public byte[] take(int timeoutMillis) throws IOException, InterruptedException {
        if (chunks.isEmpty()) {
            requireOpen();
        }
        byte[] bytes = chunks.poll(timeoutMillis, TimeUnit.MILLISECONDS);
        return bytes == null ? NOTHING : bytes;
    }
}
