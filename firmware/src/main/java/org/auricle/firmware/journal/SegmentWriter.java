package org.auricle.firmware.journal;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Appends messages to a journal's segments. It always begins a new segment, and never touches a byte once written. */
final class SegmentWriter implements Closeable {
    /** Left free, for the closing messages, the log and the rest of the system. */
    static final long RESERVE_BYTES = 4 << 20;

    private static final int BUFFER_BYTES = 1 << 16;

    private final JournalFolder folder;
    private final Disk disk;
    private final Checkpoint state;
    private final boolean live;
    private int index;
    private Segment segment;
    private long segmentBytes;
    private long bytesSinceSpaceCheck;

    /**
     * Starts a segment after those that exist.
     *
     * @param live whether each message goes to the file at once and is soon synced
     */
    SegmentWriter(JournalFolder folder, Disk disk, Checkpoint state, boolean live) throws IOException {
        this.folder = folder;
        this.disk = disk;
        this.state = state;
        this.live = live;
        NavigableSet<Integer> existing = folder.segments();
        index = existing.isEmpty() ? 0 : existing.last() + 1;
        if (live && !existing.isEmpty()) {
            // A killed writer may have left its last second in the cache, and the new checkpoint counts on it.
            try (var last = new Disk.Output(folder.segment(existing.last()))) {
                last.sync();
            }
        }
        segment = begin();
    }

    private record Segment(
            Disk.Output file, OutputStream out, @Nullable BackgroundSync sync) {}

    private Segment begin() throws IOException {
        Disk.Output file = disk.create(folder.segment(index));
        try {
            Message checkpoint = state.toMessage();
            checkpoint.writeTo(file);
            segmentBytes = checkpoint.length();
            if (!live) {
                return new Segment(file, new BufferedOutputStream(file, BUFFER_BYTES), null);
            }
            file.sync();
            JournalFolder.syncNames(folder.path());
            return new Segment(file, file, BackgroundSync.start(file, state.position()));
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** The number of the segment being written. */
    int index() {
        return index;
    }

    void append(Message message) throws IOException {
        if (segmentBytes + message.length() > disk.segmentBytes()) {
            close();
            index++;
            segment = begin();
        }
        message.writeTo(segment.out());
        segmentBytes += message.length();
        bytesSinceSpaceCheck += message.length();
        state.pass(message);
        if (segment.sync() != null) {
            segment.sync().wrote(state.position());
        }
    }

    /** Hands buffered messages to the system, where readers see them. */
    void flush() throws IOException {
        segment.out().flush();
    }

    /** If live, starts a sync. */
    void requestSync() {
        if (segment.sync() != null) {
            segment.sync().request();
        }
    }

    /** If live, waits until the samples before {@code position} would survive a power cut. */
    void awaitDurable(long position) throws IOException {
        if (segment.sync() != null) {
            segment.sync().await(position);
        }
    }

    /** Whether the disk is down to its reserve. It is asked only now and then. */
    boolean runningOutOfSpace() {
        if (bytesSinceSpaceCheck < BUFFER_BYTES) {
            return false;
        }
        bytesSinceSpaceCheck = 0;
        return isFull(folder, disk);
    }

    static boolean isFull(JournalFolder folder, Disk disk) {
        return disk.freeBytes(folder.path()) < RESERVE_BYTES;
    }

    /** A failure to write, in the user's terms. */
    static UncheckedIOException explain(IOException failure, JournalFolder folder, Disk disk) {
        if (isFull(folder, disk)) {
            return new DiskFullException(folder.recording());
        }
        String message = folder.recording() + ": cannot write the journal (" + failure.getMessage()
                + "). What was recorded is kept. Check the disk and the folder's permissions.";
        return new UncheckedIOException(message, new IOException(message, failure));
    }

    @Override
    public void close() throws IOException {
        if (segment.sync() != null) {
            segment.sync().stop();
        }
        try (Disk.Output file = segment.file()) {
            flush();
            if (live) {
                file.sync();
            }
        }
    }
}
