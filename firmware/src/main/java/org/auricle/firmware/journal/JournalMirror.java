package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.auricle.config.BadInputException;
import org.jspecify.annotations.Nullable;

/** A receiver's own journal, made of a device's messages as they are. For one thread. */
public final class JournalMirror implements Closeable {
    private final JournalFolder folder;
    private final Disk disk = new Disk();
    private final JournalLock lock;
    private final Checkpoint state;
    private @Nullable RecordingHeader header;
    private @Nullable SegmentWriter segments;

    private JournalMirror(JournalFolder folder, JournalLock lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        header = folder.exists() ? folder.header() : null;
        state = folder.tail();
    }

    /** Opens the recording in a folder to add to it, or prepares a new one. */
    public static JournalMirror open(Path recording) throws IOException {
        var folder = new JournalFolder(recording);
        JournalLock lock = JournalLock.take(folder);
        try {
            return new JournalMirror(folder, lock);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The number of the last message held, or -1 if not even the header is. Ask the device for those after it. */
    public long lastNumber() {
        return header == null ? -1 : state.lastNumber();
    }

    public Optional<RecordingHeader> header() {
        return Optional.ofNullable(header);
    }

    /** Whether the last message held ends the recording. */
    public boolean ended() {
        return state.ended();
    }

    /**
     * Appends a message, which readers then see at once. The first must be the header.
     *
     * @return false if it was left out, since its number is not after the last one held
     * @throws DiskFullException if there is no room; close the mirror then
     */
    public boolean append(Message message) throws IOException {
        if (message.type() == Message.HEADER) {
            return adopt(message);
        }
        if (header == null) {
            throw new IllegalStateException("the header must come before " + message);
        }
        if (message.number() <= state.lastNumber() || message.type() == Message.CHECKPOINT) {
            return false;
        }
        try {
            if (segments == null) {
                segments = new SegmentWriter(folder, disk, state, true);
            }
            if (segments.runningOutOfSpace()) {
                throw new DiskFullException(folder.recording());
            }
            segments.append(message);
            return true;
        } catch (IOException e) {
            throw SegmentWriter.explain(e, folder, disk);
        }
    }

    private boolean adopt(Message message) throws IOException {
        RecordingHeader offered = message.header()
                .orElseThrow(() -> new BadInputException(folder.recording()
                        + ": the device records in a newer format. Receive it with a newer Auricle."));
        if (header == null) {
            folder.writeHeader(message, true);
            header = offered;
            return true;
        }
        if (!header.id().equals(offered.id())) {
            throw new BadInputException(folder.recording() + ": holds recording " + header.id()
                    + ", but the device is making " + offered.id() + ". Choose another folder.");
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        SegmentWriter open = segments;
        segments = null;
        try (lock) {
            if (open != null) {
                open.close();
            }
        }
    }
}
