package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.auricle.config.BadInputException;

/** The right to write one journal. The system takes it back when the process dies, so it never goes stale. */
final class JournalLock implements Closeable {
    /** Closing any descriptor of a file drops the process's POSIX lock, so a second writer here must not even open it. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private JournalLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Creates the journal's folder if need be, and locks it. */
    static JournalLock take(JournalFolder folder) throws IOException {
        PrivateFiles.createDirectories(folder.path());
        Path file = folder.path().toRealPath().resolve("lock");
        if (!HELD.add(file)) {
            throw taken(folder);
        }
        try {
            return new JournalLock(file, lock(file, folder));
        } catch (IOException | RuntimeException e) {
            HELD.remove(file);
            throw e;
        }
    }

    private static FileChannel lock(Path file, JournalFolder folder) throws IOException {
        try {
            PrivateFiles.createFile(file);
        } catch (FileAlreadyExistsException expected) {
            // The file stays between writers; only the lock on it matters.
        }
        FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        try {
            if (channel.tryLock() == null) {
                throw taken(folder);
            }
            return channel;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static BadInputException taken(JournalFolder folder) {
        return new BadInputException(
                folder.recording() + ": another program is writing this recording. Stop it, or choose another folder.");
    }

    @Override
    public void close() throws IOException {
        if (channel.isOpen()) {
            try {
                channel.close();
            } finally {
                HELD.remove(file);
            }
        }
    }
}
