package org.auricle.firmware.journal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** What the journal asks of storage. Tests put one here that is small, slow or loses power. */
class Disk {
    /** Small enough to search from its start in milliseconds, and the usual erase unit of an SD card. */
    private static final int SEGMENT_BYTES = 4 << 20;

    /** A file being appended to. {@link #sync} may be called from another thread. */
    static class Output extends FileOutputStream {
        Output(Path file) throws IOException {
            super(file.toFile(), true);
        }

        void sync() throws IOException {
            getFD().sync();
        }
    }

    /** Creates a segment. It is an {@link OutputStream}, since an interrupt would close a channel. */
    Output create(Path file) throws IOException {
        PrivateFiles.createFile(file);
        return new Output(file);
    }

    /** The size at which a segment is closed. */
    int segmentBytes() {
        return SEGMENT_BYTES;
    }

    /** The bytes left for this user, or {@link Long#MAX_VALUE} on a file system that does not tell. */
    long freeBytes(Path folder) {
        var file = folder.toFile();
        return file.getTotalSpace() == 0 ? Long.MAX_VALUE : file.getUsableSpace();
    }
}
