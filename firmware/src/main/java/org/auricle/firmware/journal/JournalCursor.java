package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal's messages in order, and follows it while it is written, by this process or another. It only reads
 * the files, so it can never hold the writer up. Damaged messages are passed over. For one thread.
 */
public final class JournalCursor implements Closeable {
    private final JournalFolder folder;
    private final NavigableSet<Integer> knownSegments;
    private @Nullable Message header;
    private @Nullable SegmentReader reader;
    private int index;
    private long lastNumber;

    /** Starts in the last segment whose checkpoint is {@code before} what is sought. */
    JournalCursor(JournalFolder folder, long lastNumber, Predicate<Checkpoint> before) throws IOException {
        this.folder = folder;
        this.lastNumber = Math.max(0, lastNumber);
        knownSegments = folder.segments();
        index = Math.max(0, folder.seek(knownSegments, before)) - 1;
    }

    /** A cursor on the messages with a higher number; -1 starts with the header. The number need not exist. */
    public static JournalCursor after(Path recording, long number) throws IOException {
        var folder = new JournalFolder(recording);
        Message header = folder.headerMessage();
        var cursor = new JournalCursor(folder, number, checkpoint -> checkpoint.lastNumber() <= number);
        cursor.header = number < 0 ? header : null;
        return cursor;
    }

    /** The next message, or null if there is none yet. It does not wait, and is cheap enough to call every 10 ms. */
    public @Nullable Message poll() throws IOException {
        Message message = header;
        header = null;
        if (message != null) {
            return message;
        }
        do {
            message = nextInFiles();
        } while (message != null && (message.number() <= lastNumber || message.type() == Message.CHECKPOINT));
        if (message != null) {
            lastNumber = message.number();
        }
        return message;
    }

    private @Nullable Message nextInFiles() throws IOException {
        while (true) {
            Message message = nextInSegment();
            if (message != null) {
                return message;
            }
            Integer known = knownSegments.higher(index);
            int next = known == null ? index + 1 : known;
            if (known == null && !Files.exists(folder.segment(next))) {
                return null;
            }
            // The writer may have added to this segment between the last read and starting the next.
            message = nextInSegment();
            if (message != null) {
                return message;
            }
            close();
            reader = new SegmentReader(folder.segment(next));
            index = next;
        }
    }

    private @Nullable Message nextInSegment() throws IOException {
        return reader == null ? null : reader.next();
    }

    @Override
    public void close() throws IOException {
        if (reader != null) {
            reader.close();
        }
    }
}
