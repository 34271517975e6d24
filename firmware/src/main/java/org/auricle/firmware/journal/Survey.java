package org.auricle.firmware.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.event.Event;

/** One pass over a whole journal, without decoding samples, for what no single segment can tell. */
final class Survey {
    private final List<Event.ClockTie> ties = new ArrayList<>();
    private final List<Span> missing = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final TimeBase timeBase;

    /** The damage from this index on still waits for the next sound block, which bounds its cost. */
    private int firstUnbounded;

    private long lastNumber;
    private long samplesEnd;

    /** Surveys the journal as far as {@code tail}. */
    Survey(JournalFolder folder, Checkpoint tail) throws IOException {
        for (Path file : folder.headerFiles()) {
            if (JournalFolder.firstMessage(file).isEmpty()) {
                found(file, 0, Files.exists(file) ? Files.size(file) : 0);
            }
        }
        firstUnbounded = damage.size();
        int expected = 0;
        for (int index : folder.segments()) {
            // If messages turn out to be missing, it is from a segment that is gone, or else from the end of the last.
            Path suspect = folder.segment(index == expected ? Math.max(0, index - 1) : expected);
            if (!survey(folder.segment(index), suspect, tail.lastNumber())) {
                break;
            }
            expected = index + 1;
        }
        reach(tail.length());
        timeBase = new TimeBase(ties);
        ties.clear();
    }

    /** Returns false on meeting a message that was written after the recording was opened. */
    private boolean survey(Path file, Path suspect, long newestNumber) throws IOException {
        try (var reader = new SegmentReader(file)) {
            while (true) {
                long offset = reader.soundUpTo();
                Message message = reader.next();
                if (reader.skippedBytes() > 0) {
                    found(file, offset, reader.skippedBytes());
                }
                if (message == null || message.number() > newestNumber) {
                    return message == null;
                }
                if (message.type() == Message.CHECKPOINT) {
                    if (message.number() > lastNumber && !endsInDamage(suspect)) {
                        found(suspect, Files.exists(suspect) ? Files.size(suspect) : 0, 0);
                    }
                } else if (message.number() > lastNumber) {
                    pass(message);
                }
                lastNumber = Math.max(lastNumber, message.number());
            }
        }
    }

    private boolean endsInDamage(Path file) throws IOException {
        if (damage.isEmpty() || !Files.exists(file)) {
            return false;
        }
        Damage last = damage.get(damage.size() - 1);
        return last.file().equals(file) && last.offset() + last.bytes() == Files.size(file);
    }

    private void pass(Message message) {
        message.span().ifPresent(span -> {
            reach(span.start());
            samplesEnd = Math.max(samplesEnd, span.end());
        });
        if (message.event().orElse(null) instanceof Event.ClockTie tie) {
            ties.add(tie);
        }
    }

    private void found(Path file, long offset, long bytes) {
        damage.add(new Damage(file, offset, bytes, new Span(samplesEnd, samplesEnd)));
    }

    /** Notes that there is no sample between the last one and {@code sample}. */
    private void reach(long sample) {
        if (sample > samplesEnd) {
            var hole = new Span(samplesEnd, sample);
            missing.add(hole);
            damage.subList(firstUnbounded, damage.size())
                    .replaceAll(open -> new Damage(open.file(), open.offset(), open.bytes(), hole));
        }
        firstUnbounded = damage.size();
    }

    TimeBase timeBase() {
        return timeBase;
    }

    List<Span> missing() {
        return List.copyOf(missing);
    }

    List<Damage> damage() {
        return List.copyOf(damage);
    }
}
