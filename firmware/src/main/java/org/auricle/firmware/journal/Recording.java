package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * A recording as it stood when it was opened, even if it is still being written. Damage never stops it from being read:
 * what is damaged is missing, and {@link #damage} says where. Thread-safe.
 */
public final class Recording implements Closeable {
    /** Events are stored within this distance of the samples they were emitted at, with much to spare. */
    private static final int SLACK_SAMPLES = 60 * Signals.SAMPLE_RATE;

    private final JournalFolder folder;
    private final RecordingHeader header;
    private final Checkpoint tail;
    private final Object surveyLock = new Object();
    private @Nullable Survey survey;

    // Where the last read stopped, and the message that it did not use up.
    private @Nullable JournalCursor cursor;
    private @Nullable Message pending;
    private long readUpTo;

    private Recording(JournalFolder folder) throws IOException {
        this.folder = folder;
        header = folder.header();
        tail = folder.tail();
    }

    /** Whether a folder holds a journal. */
    public static boolean exists(Path folder) {
        return new JournalFolder(folder).exists();
    }

    /** Opens a recording folder. This reads only the header and the last segment. */
    public static Recording open(Path folder) throws IOException {
        return new Recording(new JournalFolder(folder));
    }

    public RecordingHeader header() {
        return header;
    }

    /** The number of samples, lost ones included. */
    public long length() {
        return tail.length();
    }

    /** Whether it was ended, as against interrupted or still going on. */
    public boolean ended() {
        return tail.ended();
    }

    /** The number of the newest message. */
    public long lastNumber() {
        return tail.lastNumber();
    }

    /** Reads any stretch, also one that reaches outside the recording. Going on from the last read is quickest. */
    public synchronized Samples read(long from, int count) throws IOException {
        var samples = new Samples(header, from, count);
        long to = Math.min(from + count, length());
        if (Math.max(0, from) >= to) {
            return samples;
        }
        JournalCursor source = cursor;
        if (source == null || from < readUpTo || from > readUpTo + SLACK_SAMPLES) {
            close();
            source = cursorBefore(from);
        }
        cursor = source;
        readUpTo = Long.MAX_VALUE; // So that a read that fails is not built upon.
        Message message = pending == null ? next(source) : pending;
        while (message != null && takeAllOf(message, samples, to)) {
            message = next(source);
        }
        pending = message;
        readUpTo = to;
        return samples;
    }

    /** Copies what a message holds of the stretch, and says whether it has nothing for the time after {@code to}. */
    private static boolean takeAllOf(Message message, Samples samples, long to) {
        Optional<Span> span = message.span();
        if (span.isEmpty()) {
            return message.event().map(event -> event.at() < to + SLACK_SAMPLES).orElse(true);
        }
        if (span.get().end() > samples.first() && span.get().start() < to) {
            message.block().ifPresent(samples::fillFrom);
        }
        return span.get().end() <= to;
    }

    /** Hands over all events, in the order emitted. No sample is decoded. */
    public void events(Consumer<? super Event> consumer) throws IOException {
        events(Long.MIN_VALUE, Long.MAX_VALUE, consumer);
    }

    /**
     * Hands over the events emitted from {@code fromAt} up to, but not including, {@code toAt}. A beat or P wave is
     * emitted some seconds after it happened, and an episode after its end.
     */
    public void events(long fromAt, long toAt, Consumer<? super Event> consumer) throws IOException {
        try (JournalCursor source = cursorBefore(fromAt)) {
            for (Message message = next(source); message != null; message = next(source)) {
                Event event = message.event().orElse(null);
                if (event != null && event.at() >= fromAt) {
                    if (event.at() < toAt) {
                        consumer.accept(event);
                    } else if (event.at() - SLACK_SAMPLES >= toAt) {
                        return;
                    }
                }
            }
        }
    }

    /** True times. The first call of this, {@link #missing} or {@link #damage} reads the whole journal. */
    public TimeBase timeBase() throws IOException {
        return survey().timeBase();
    }

    /** The stretches without samples, in order: gaps and damage alike. */
    public List<Span> missing() throws IOException {
        return survey().missing();
    }

    /** What cannot be read, in order. */
    public List<Damage> damage() throws IOException {
        return survey().damage();
    }

    private Survey survey() throws IOException {
        synchronized (surveyLock) {
            if (survey == null) {
                survey = new Survey(folder, tail);
            }
            return survey;
        }
    }

    private JournalCursor cursorBefore(long sample) throws IOException {
        return new JournalCursor(folder, 0, checkpoint -> checkpoint.horizon() < sample);
    }

    private @Nullable Message next(JournalCursor source) throws IOException {
        Message message = source.poll();
        return message == null || message.number() > tail.lastNumber() ? null : message;
    }

    @Override
    public synchronized void close() throws IOException {
        JournalCursor open = cursor;
        cursor = null;
        pending = null;
        if (open != null) {
            open.close();
        }
    }
}
