package org.auricle.tools.edf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads from a file's data records through a small window, so that their size does not matter. */
final class DataRecords implements Closeable {
    /** The most that {@link #samples} reads at once. */
    static final int MOST_SAMPLES = 8192;

    private static final int WINDOW_BYTES = 1 << 16;
    private static final int LONGEST_ONSET_BYTES = 40;
    private static final int LONGEST_ANNOTATIONS_BYTES = 1 << 22;
    private static final Pattern ONSET = Pattern.compile("([-+]\\d+(?:\\.\\d*)?)[\\x14\\x15]");

    private final EdfHeader header;
    private final Optional<EdfSignal> timekeeper;
    private final FileChannel file;
    private final ByteBuffer window =
            ByteBuffer.allocate(WINDOW_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    private long windowStart;

    DataRecords(EdfHeader header) throws IOException {
        this.header = header;
        timekeeper = header.signals().stream().filter(EdfSignal::isAnnotations).findFirst();
        file = FileChannel.open(header.path());
    }

    /** Reads some of a signal's samples of a record, in its unit times a factor. */
    void samples(long record, EdfSignal signal, int first, int count, double factor, double[] into) throws IOException {
        int size = header.sampleBytes();
        seek(header.position(record, signal) + (long) first * size, count * size);
        double step = signal.step() * factor;
        for (int i = 0; i < count; i++) {
            int stored = size == 2 ? window.getShort() : window.getChar() | (window.get() << Short.SIZE);
            into[i] = (stored - signal.zero()) * step;
        }
    }

    /** The seconds from the header's start to a record's first sample, or NaN if the record does not state them. */
    double onsetSeconds(long record) throws IOException {
        if (timekeeper.isEmpty()) {
            return Double.NaN;
        }
        Matcher onset = ONSET.matcher(text(record, timekeeper.get(), LONGEST_ONSET_BYTES));
        return onset.lookingAt() ? Double.parseDouble(onset.group(1)) : Double.NaN;
    }

    /** The timed texts of a record as stored, each ended by NUL. */
    String annotations(long record) throws IOException {
        return timekeeper.isEmpty() ? "" : text(record, timekeeper.get(), LONGEST_ANNOTATIONS_BYTES);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private String text(long record, EdfSignal signal, int mostBytes) throws IOException {
        byte[] bytes = new byte[Math.min(mostBytes, signal.samples() * header.sampleBytes())];
        for (int done = 0; done < bytes.length; done += WINDOW_BYTES) {
            int length = Math.min(WINDOW_BYTES, bytes.length - done);
            seek(header.position(record, signal) + done, length);
            window.get(bytes, done, length);
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private void seek(long position, int length) throws IOException {
        if (position < windowStart || position + length > windowStart + window.limit()) {
            windowStart = position;
            window.clear();
            while (window.position() < length) {
                if (file.read(window, position + window.position()) < 0) {
                    throw header.problem("was cut short while it was being read; try again");
                }
            }
            window.flip();
        }
        window.position((int) (position - windowStart));
    }
}
