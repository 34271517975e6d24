package org.auricle.firmware.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/**
 * Makes a long recording by repeating a short one. It lives in the journal's package so that it can renumber the encoded
 * blocks: encoding 14 days afresh takes minutes.
 */
public final class LongRecording {
    private static final int PREFIX_BYTES = 4;
    private static final int CHECKSUM_BYTES = 4;

    private final SegmentWriter segments;
    private long number;

    private LongRecording(JournalFolder folder) throws IOException {
        Checkpoint state = folder.tail();
        number = state.lastNumber();
        segments = new SegmentWriter(folder, new Disk(), state, false);
    }

    /** Writes whole repeats of {@code source} until there are at least {@code length} samples. */
    public static void write(Path source, Path folder, long length) throws IOException {
        List<Message> messages = new ArrayList<>();
        long period;
        try (Recording recording = Recording.open(source);
                JournalCursor cursor = JournalCursor.after(source, 0);
                JournalWriter writer = JournalWriter.create(folder, recording.header(), JournalWriter.Pace.BATCH)) {
            period = recording.length();
            for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
                messages.add(message);
            }
            writer.accept(new Event.ClockTie(0, 0, ClockReading.startingAt(LocalDateTime.of(2026, 3, 2, 9, 30))));
        }
        new LongRecording(new JournalFolder(folder)).repeat(messages, period, length);
    }

    private void repeat(List<Message> messages, long period, long length) throws IOException {
        long by = 0;
        for (; by < length; by += period) {
            for (Message message : messages) {
                if (message.isSamples()) {
                    segments.append(Message.of(Message.SAMPLES, ++number, shifted(message.bytes(), by)));
                } else {
                    append(shifted(message.event().orElseThrow(), by));
                }
            }
        }
        append(Optional.of(new Event.End(by - 1, by, Event.End.FINISHED)));
        segments.close();
    }

    private void append(Optional<Event> event) throws IOException {
        if (event.isPresent()) {
            segments.append(Message.of(Message.EVENT, ++number, EventCodec.encode(event.get())));
        }
    }

    /** The payload of a block's message, which begins with the number of its first sample. */
    private static byte[] shifted(byte[] message, long by) {
        var in = new FieldReader(message, PREFIX_BYTES, message.length - CHECKSUM_BYTES);
        long unusedNumber = in.unsigned();
        var out = new FieldWriter();
        out.unsigned(in.unsigned() + by);
        byte[] rest = Arrays.copyOfRange(message, in.position(), message.length - CHECKSUM_BYTES);
        out.raw(rest, rest.length);
        return out.toBytes();
    }

    private static Optional<Event> shifted(Event event, long by) {
        long at = event.at() + by;
        if (event instanceof Event.Beat e) {
            return Optional.of(new Event.Beat(at, e.peak() + by, e.beatClass(), e.widthMillis()));
        } else if (event instanceof Event.PWave e) {
            return Optional.of(new Event.PWave(
                    at, e.onset() + by, e.peak() + by, e.offset() + by, e.amplitudeMicrovolts(), e.prMillis()));
        } else if (event instanceof Event.Alert e) {
            return Optional.of(new Event.Alert(at, e.kind(), e.detail(), e.start() + by));
        } else if (event instanceof Event.Episode e) {
            return Optional.of(new Event.Episode(
                    at,
                    e.kind(),
                    e.detail(),
                    e.start() + by,
                    e.end() + by,
                    e.ratePerMinute(),
                    e.atrialRatePerMinute()));
        } else if (event instanceof Event.AveragedP e) {
            return Optional.of(new Event.AveragedP(
                    at,
                    e.start() + by,
                    e.end() + by,
                    e.waves(),
                    e.durationMillis(),
                    e.rmsMicrovolts(),
                    e.prMillis(),
                    e.shapeMicrovolts()));
        } else if (event instanceof Event.Quality e) {
            return Optional.of(new Event.Quality(at, e.start() + by, e.end() + by, e.pLeadPercent(), e.rLeadPercent()));
        } else if (event instanceof Event.End) {
            // A mark at every seam gives the report as many strips as it will ever draw.
            return Optional.of(new Event.Mark(at - 1, at - 1, Event.Mark.BUTTON));
        }
        return Optional.empty();
    }
}
