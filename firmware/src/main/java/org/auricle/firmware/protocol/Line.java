package org.auricle.firmware.protocol;

import java.io.IOException;

/** A two-way stream of bytes that may lose or damage some. One thread reads and writes; any thread may close. */
public interface Line extends AutoCloseable {
    /**
     * The next bytes to arrive, or none if the time runs out first.
     *
     * @throws IOException if the line is gone and must be opened again
     */
    byte[] read(int timeoutMillis) throws IOException, InterruptedException;

    /**
     * Sends the bytes, in bounded time.
     *
     * @throws IOException if the line is gone or stuck and must be opened again
     */
    void write(byte[] bytes) throws IOException, InterruptedException;

    /** Roughly what the line carries at present. */
    int bytesPerSecond();

    @Override
    void close();
}
