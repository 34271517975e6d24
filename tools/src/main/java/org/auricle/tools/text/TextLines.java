package org.auricle.tools.text;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.config.BadInputException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ending, streamed. */
public final class TextLines implements Closeable {
    private static final int BUFFER_SIZE = 1 << 16;
    private static final int LONGEST_LINE = 1 << 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final Path path;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER_SIZE];
    private final StringBuilder line = new StringBuilder();
    private int used;
    private int filled;
    private boolean afterCarriageReturn;
    private boolean ended = true;
    private long number;

    private TextLines(Path path, Reader reader) {
        this.path = path;
        this.reader = reader;
    }

    /**
     * Opens a file.
     *
     * @throws BadInputException if it is missing, unreadable or not text
     */
    public static TextLines open(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            String cause = Files.exists(path) ? "is not a plain file" : "no such file";
            throw new BadInputException(path + ": " + cause + "; check the path");
        }
        if (!Files.isReadable(path)) {
            throw new BadInputException(path + ": permission to read it is denied; change its owner or mode");
        }
        InputStream bytes = new BufferedInputStream(Files.newInputStream(path), BUFFER_SIZE);
        try {
            bytes.mark(BUFFER_SIZE);
            byte[] head = bytes.readNBytes(BUFFER_SIZE);
            bytes.reset();
            return new TextLines(
                    path,
                    new InputStreamReader(
                            bytes,
                            Encodings.of(head)
                                    .orElseThrow(() -> new BadInputException(
                                            path + ": is not a text file; save it as CSV or plain text"))));
        } catch (IOException | RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    /** Whether a file that begins with these bytes is text. */
    public static boolean isText(byte[] head) {
        return Encodings.of(head).isPresent();
    }

    /** The next line without its ending, or null after the last. */
    public @Nullable String next() throws IOException {
        line.setLength(0);
        while (used < filled || refill()) {
            if (afterCarriageReturn && buffer[used] == '\n') {
                used++;
            }
            afterCarriageReturn = false;
            int from = used;
            while (used < filled && buffer[used] != '\n' && buffer[used] != '\r') {
                used++;
            }
            line.append(buffer, from, used - from);
            if (line.length() > LONGEST_LINE) {
                throw problem(number + 1, "is over a million characters long; save the table with one row a line");
            }
            if (used < filled) {
                afterCarriageReturn = buffer[used++] == '\r';
                return finishLine();
            }
        }
        if (line.isEmpty()) {
            return null;
        }
        ended = false;
        return finishLine();
    }

    /** The number of the line last read, from 1. */
    public long number() {
        return number;
    }

    /** Whether the line last read had a line ending, which one cut short has not. */
    boolean lineEnded() {
        return ended;
    }

    /** A refusal that names the file and a line. */
    public BadInputException problem(long lineNumber, String causeAndRemedy) {
        return new BadInputException(place(lineNumber) + ": " + causeAndRemedy);
    }

    String place(long lineNumber) {
        return path + ", line " + lineNumber;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean refill() throws IOException {
        used = 0;
        filled = Math.max(0, reader.read(buffer));
        return filled > 0;
    }

    private String finishLine() {
        number++;
        while (!line.isEmpty() && (line.charAt(0) == BYTE_ORDER_MARK || line.charAt(0) == DOS_END_OF_FILE)) {
            line.deleteCharAt(0);
        }
        return line.toString();
    }
}
