package org.auricle.tools.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.auricle.config.BadInputException;
import org.auricle.firmware.journal.JournalMirror;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The client's side of the protocol, without thread, clock or line: frames in, frames out. Whatever goes wrong, the cure
 * is the same: subscribe again after the last message stored.
 */
final class Conversation {
    private final Path folder;
    private final JournalMirror mirror;
    private final Receiver.Listener listener;
    private final Assembler assembler = new Assembler();

    /** The numbers of events that were announced live and have yet to come in order. */
    private final NavigableSet<Long> announced = new TreeSet<>();

    private Frame.@Nullable Subscribe subscription;
    private Frame.@Nullable Status status;
    private boolean confirmed;
    private int stream;
    private int received;

    /** Give a random {@code firstStream}, so that an earlier client's frames are not taken for ours. */
    Conversation(Path folder, JournalMirror mirror, Receiver.Listener listener, int firstStream) {
        this.folder = folder;
        this.mirror = mirror;
        this.listener = listener;
        this.stream = firstStream;
    }

    /** What to send about twice a second, whatever else happens. */
    Frame reminder() {
        if (subscription == null) {
            return new Frame.StatusRequest();
        }
        return confirmed ? new Frame.Acknowledge(stream, received) : subscription;
    }

    /** Takes frames from the device, and says whether to send the {@link #reminder} at once. */
    boolean accept(List<Frame> frames) throws IOException {
        boolean answer = false;
        for (Frame frame : frames) {
            if (frame instanceof Frame.Status report) {
                answer |= acceptStatus(report);
            } else if (frame instanceof Frame.Data data) {
                answer |= acceptData(data);
            } else if (frame instanceof Frame.Live live) {
                acceptLive(live.message());
            } else if (frame instanceof Frame.OtherVersion other) {
                throw new BadInputException("the device speaks version " + other.version() + " of the protocol, and"
                        + " this Auricle version " + Frame.VERSION + ". Use the release that the device runs.");
            }
        }
        return answer;
    }

    private boolean acceptStatus(Frame.Status report) {
        String id = report.recordingId();
        if (mirror.header().filter(held -> !held.id().equals(id)).isPresent()) {
            throw new BadInputException(folder
                    + ": holds another recording than the one that the device is making. Choose another folder.");
        }
        status = report;
        listener.status(report);
        if (subscription == null || !subscription.recordingId().equals(id)) {
            return subscribe(id);
        }
        if (report.stream() != stream) {
            // Until ours is confirmed, this may just be a status that was already on its way.
            return confirmed && subscribe(id);
        }
        confirmed = true;
        return report.sent() != received && subscribe(id);
    }

    private boolean acceptData(Frame.Data data) throws IOException {
        if (subscription == null || data.stream() != stream) {
            return false;
        }
        String id = subscription.recordingId();
        if (data.sequence() != received) {
            return subscribe(id);
        }
        confirmed = true;
        received = (received + 1) & Frame.COUNTER_MASK;
        List<Message> messages = new ArrayList<>();
        boolean sound = assembler.accept(data.bytes(), messages);
        for (Message message : messages) {
            store(message);
        }
        return sound || subscribe(id);
    }

    private void store(Message message) throws IOException {
        if (mirror.append(message)) {
            if (!announced.contains(message.number())) {
                message.event().ifPresent(listener::event);
            }
            announced.headSet(message.number(), true).clear();
            listener.stored(message);
        }
    }

    private void acceptLive(Message message) {
        if (confirmed && message.number() > mirror.lastNumber() && announced.add(message.number())) {
            message.event().ifPresent(listener::event);
        }
    }

    /** Always true: there is now something to send. */
    private boolean subscribe(String recordingId) {
        stream = stream % Frame.COUNTER_MASK + 1;
        subscription = new Frame.Subscribe(stream, Frame.Content.EVENTS_AND_SAMPLES, mirror.lastNumber(), recordingId);
        confirmed = false;
        received = 0;
        assembler.clear();
        return true;
    }

    /** The last status, or null before the first. */
    Frame.@Nullable Status status() {
        return status;
    }

    /** Whether all is stored. An end that the device has since recorded beyond is not the end. */
    boolean isComplete() {
        return confirmed && status != null && mirror.ended() && mirror.lastNumber() >= status.newest();
    }
}
