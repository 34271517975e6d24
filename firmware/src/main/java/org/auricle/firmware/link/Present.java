package org.auricle.firmware.link;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.protocol.Frame;

/** What is happening now, read off the growing end of the journal. The links share one; it is thread-safe. */
final class Present implements Closeable {
    /** Of each sort. An event that drops out before a link has sent it still comes in order. */
    private static final int REMEMBERED_EVENTS = 32;

    private final Path folder;
    private final String recordingId;
    private final LinkHost host;
    private final JournalCursor cursor;
    private final Pulse pulse = new Pulse();
    private final Set<EpisodeKind> alerts = EnumSet.noneOf(EpisodeKind.class);
    private final Deque<Message> urgent = new ArrayDeque<>();
    private final Deque<Message> routine = new ArrayDeque<>();
    private long newest;
    private boolean ended;

    Present(Path folder, LinkHost host) throws IOException {
        this.folder = folder;
        this.host = host;
        try (Recording recording = Recording.open(folder)) {
            recordingId = recording.header().id();
            newest = recording.lastNumber();
            ended = recording.ended();
        }
        cursor = JournalCursor.after(folder, newest);
    }

    Path folder() {
        return folder;
    }

    String recordingId() {
        return recordingId;
    }

    /** Reads what has been recorded since the last call. */
    synchronized void advance() throws IOException {
        for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
            newest = message.number();
            Event event = message.event().orElse(null);
            ended = event instanceof Event.End;
            if (event != null) {
                note(message, event);
            }
        }
    }

    private void note(Message message, Event event) {
        pulse.accept(event);
        if (event instanceof Event.Alert alert) {
            alerts.add(alert.kind());
        } else if (event instanceof Event.Episode episode) {
            alerts.remove(episode.kind());
        }
        Deque<Message> queue = event.urgent() ? urgent : routine;
        queue.addLast(message);
        if (queue.size() > REMEMBERED_EVENTS) {
            queue.removeFirst();
        }
    }

    /** The number of the newest message. */
    synchronized long newest() {
        return newest;
    }

    /** Whether the recording has ended, with no message above this number. */
    synchronized boolean endsBy(long number) {
        return ended && newest <= number;
    }

    /** Recent events above a number for each sort, the urgent ones first. */
    synchronized List<Message> events(long urgentAfter, long routineAfter, long through) {
        return Stream.concat(
                        urgent.stream().filter(message -> message.number() > urgentAfter),
                        routine.stream().filter(message -> message.number() > routineAfter))
                .filter(message -> message.number() <= through)
                .toList();
    }

    synchronized Frame.Condition condition() {
        DeviceStatus device = host.status();
        return new Frame.Condition(
                device.sampling(),
                ended,
                device.samples(),
                device.lostSamples(),
                device.electrodesOff(),
                pulse.ratePerMinute(device.samples()),
                alerts);
    }

    /** The RR intervals since the last call. */
    synchronized List<Integer> takeIntervalsMillis() {
        return pulse.takeIntervalsMillis();
    }

    @Override
    public synchronized void close() throws IOException {
        cursor.close();
    }
}
