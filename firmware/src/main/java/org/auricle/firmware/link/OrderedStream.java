package org.auricle.firmware.link;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.jspecify.annotations.Nullable;

/**
 * One subscription's messages, cut into data frames. Only a few frames may be unacknowledged, so whatever is sent next
 * never waits behind more than those in the buffers of a driver, an adapter or bluetoothd.
 */
final class OrderedStream implements Closeable {
    static final int WINDOW_FRAMES = 4;

    /** A full window then takes 100 ms of the line, half of what a live event may take. */
    private static final int FRAME_MILLIS = 25;

    /** Below this, framing would take too much of a slow line. */
    private static final int LEAST_CONTENT_BYTES = 96;

    private final Frame.Subscribe request;
    private final JournalCursor cursor;
    private ByteBuffer message = ByteBuffer.allocate(0);
    private long readThrough;
    private int sent;
    private int acknowledged;

    OrderedStream(Path folder, Frame.Subscribe request) throws IOException {
        this.request = request;
        readThrough = request.content() == Frame.Content.NOTHING ? Long.MAX_VALUE : request.after();
        cursor = JournalCursor.after(folder, readThrough);
    }

    Frame.Subscribe request() {
        return request;
    }

    /** The count of data frames so far, wrapped. */
    int sent() {
        return sent;
    }

    /** Ignores a count that is out of date or impossible. */
    void acknowledge(int received) {
        if (((sent - received) & Frame.COUNTER_MASK) <= inFlight()) {
            acknowledged = received;
        }
    }

    private int inFlight() {
        return (sent - acknowledged) & Frame.COUNTER_MASK;
    }

    /** Whether the client has acknowledged everything up to the end of the recording. */
    boolean isComplete(Present present) {
        return inFlight() == 0 && !message.hasRemaining() && present.endsBy(readThrough);
    }

    /** The next frame, or null if the window is full or there is nothing to send. */
    Frame.@Nullable Data next(int lineBytesPerSecond) throws IOException {
        if (inFlight() >= WINDOW_FRAMES || !load()) {
            return null;
        }
        int size = Math.max(LEAST_CONTENT_BYTES, lineBytesPerSecond * FRAME_MILLIS / 1000);
        ByteBuffer content = ByteBuffer.allocate(Math.min(size, Frame.MOST_CONTENT_BYTES));
        while (content.hasRemaining() && load()) {
            content.put(message.get());
        }
        Frame.Data frame = new Frame.Data(request.stream(), sent, content.flip());
        sent = (sent + 1) & Frame.COUNTER_MASK;
        return frame;
    }

    /** Whether there is a byte to send, reading on if need be. */
    private boolean load() throws IOException {
        while (!message.hasRemaining()) {
            Message next = cursor.poll();
            if (next == null) {
                return false;
            }
            readThrough = next.number();
            if (request.content() == Frame.Content.EVENTS_AND_SAMPLES || !next.isSamples()) {
                message = ByteBuffer.wrap(next.bytes());
            }
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        cursor.close();
    }
}
