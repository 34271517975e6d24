package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the sound messages of one file, which may be damaged and may still be growing. */
final class SegmentReader implements Closeable {
    // Not a channel, which an interrupt of the reading thread would close.
    private final RandomAccessFile file;
    private final byte[] buffer = new byte[Message.MAX_BYTES + 1];
    private long bufferOffset;
    private int start;
    private int end;
    private long soundUpTo;
    private long skipped;

    SegmentReader(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "r");
    }

    /** The next sound message, or null if there is none yet. */
    @Nullable
    Message next() throws IOException {
        while (true) {
            int length = Message.measure(buffer, start, end);
            if (length == Message.INVALID) {
                start++;
            } else if (length != Message.INCOMPLETE) {
                skipped = bufferOffset + start - soundUpTo;
                start += length;
                soundUpTo = bufferOffset + start;
                return new Message(Arrays.copyOfRange(buffer, start - length, start));
            } else if (!fill() && !skipToSoundMessage()) {
                skipped = bufferOffset + end - soundUpTo;
                return null;
            }
        }
    }

    /** The unreadable bytes before the message that {@link #next} last gave, or before the end if it gave none. */
    long skippedBytes() {
        return skipped;
    }

    /** The offset after the last sound message. */
    long soundUpTo() {
        return soundUpTo;
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        bufferOffset += start;
        end -= start;
        start = 0;
        int read = file.read(buffer, end, buffer.length - end);
        end += Math.max(0, read);
        return read > 0;
    }

    /** A message that runs past the end is still being written, unless another follows: then its length is damaged. */
    private boolean skipToSoundMessage() {
        for (int candidate = start + 1; candidate < end; candidate++) {
            if (Message.measure(buffer, candidate, end) > 0) {
                start = candidate;
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
