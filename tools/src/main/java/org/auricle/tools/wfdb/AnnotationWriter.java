package org.auricle.tools.wfdb;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Streams marks into an annotation file in MIT format. WFDB's tools expect them in time order. */
public final class AnnotationWriter implements Closeable {
    private static final int LONGEST_TEXT_BYTES = 255;

    private final OutputStream out;
    private final double rateHertz;
    private long sample;
    private int channel;
    private boolean closed;

    private AnnotationWriter(OutputStream out, double rateHertz) {
        this.out = out;
        this.rateHertz = rateHertz;
    }

    /** Creates or replaces the annotation file of a record with that many frames a second. */
    public static AnnotationWriter create(Path path, double rateHertz) throws IOException {
        return new AnnotationWriter(new BufferedOutputStream(Files.newOutputStream(path)), rateHertz);
    }

    /** Appends a mark at its nearest frame, with as much of its text as fits in 255 bytes. */
    public void write(Annotation mark) throws IOException {
        if (mark.code() < 1 || mark.code() > AnnotationWords.LAST_MARK) {
            throw new IllegalArgumentException("no mark has the code " + mark.code());
        }
        long interval = Math.round(mark.seconds() * rateHertz) - sample;
        sample += interval;
        while (interval < 0 || interval > AnnotationWords.LARGEST_VALUE) {
            int skip = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, interval));
            word(AnnotationWords.SKIP, 0);
            word(skip >> Short.SIZE);
            word(skip);
            interval -= skip;
        }
        word(mark.code(), (int) interval);
        if (mark.subtype() != 0) {
            word(AnnotationWords.SUBTYPE, mark.subtype());
        }
        if (mark.channel() != channel) {
            channel = mark.channel();
            word(AnnotationWords.CHANNEL, channel);
        }
        if (!mark.text().isEmpty()) {
            text(mark.text());
        }
    }

    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (out) {
                word(0);
            }
        }
    }

    private void text(String text) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(LONGEST_TEXT_BYTES);
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(text), bytes, true);
        word(AnnotationWords.TEXT, bytes.position());
        out.write(bytes.array(), 0, bytes.position());
        if (bytes.position() % 2 != 0) {
            out.write(0);
        }
    }

    private void word(int code, int value) throws IOException {
        word((code << AnnotationWords.VALUE_BITS) | (value & AnnotationWords.LARGEST_VALUE));
    }

    private void word(int word) throws IOException {
        out.write(word);
        out.write(word >> Byte.SIZE);
    }
}
