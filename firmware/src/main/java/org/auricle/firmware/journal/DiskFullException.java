package org.auricle.firmware.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** There is no room to record on. All that was recorded is kept, and the journal can be continued once there is. */
public final class DiskFullException extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    DiskFullException(Path recording) {
        this(
                new IOException(
                        recording
                                + ": the disk is full, so recording has stopped. Nothing was deleted. Free some space, or use another disk."));
    }

    private DiskFullException(IOException cause) {
        super(cause.getMessage(), cause);
    }
}
