package org.auricle.firmware.link;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.auricle.firmware.protocol.Frame.Outcome;
import org.auricle.firmware.protocol.FrameCodec;
import org.auricle.firmware.protocol.FrameReader;
import org.auricle.firmware.protocol.Line;
import org.jspecify.annotations.Nullable;

/** The device's side of the binary protocol: results first, then status, then live events, then the backlog. */
final class ProtocolService implements Service {
    private static final int STATUS_PERIOD_MILLIS = 1000;

    /** So that a flood of requests cannot take the line from the events. */
    private static final int STATUS_SPACING_MILLIS = 100;

    /** A client that has said nothing for this long is gone, and nothing more is written to a port that none reads. */
    private static final int LEASE_MILLIS = 5000;

    private static final int REMEMBERED_COMMANDS = 16;

    private final Present present;
    private final CommandGate gate;
    private final FrameReader reader = new FrameReader();
    private final Deque<Frame> commandsDone = new ArrayDeque<>();
    private @Nullable OrderedStream stream;
    private long urgentSentThrough;
    private long routineSentThrough;
    private long heardMillis;
    private long statusMillis = Long.MIN_VALUE;
    private boolean statusWanted;
    private volatile Progress progress = Progress.ABSENT;

    ProtocolService(Present present, CommandGate gate) {
        this.present = present;
        this.gate = gate;
    }

    @Override
    public void step(byte[] received, Line line, long nowMillis) throws IOException, InterruptedException {
        present.advance();
        for (Frame frame : reader.accept(received)) {
            handle(frame, line, nowMillis);
        }
        if (stream != null && nowMillis - heardMillis > LEASE_MILLIS) {
            close();
        }
        OrderedStream current = stream;
        if (current != null) {
            progress = current.isComplete(present) ? Progress.COMPLETE : Progress.RECEIVING;
        } else if (progress == Progress.RECEIVING) {
            progress = Progress.ABSENT;
        }
        if (statusWanted
                ? nowMillis >= statusMillis + STATUS_SPACING_MILLIS
                : current != null && nowMillis >= statusMillis + STATUS_PERIOD_MILLIS) {
            sendStatus(line, nowMillis);
        }
        if (current != null) {
            sendLive(line);
            for (Frame data = current.next(line.bytesPerSecond());
                    data != null;
                    data = current.next(line.bytesPerSecond())) {
                line.write(FrameCodec.encode(data));
            }
        }
    }

    private void handle(Frame frame, Line line, long nowMillis) throws IOException, InterruptedException {
        if (frame instanceof Frame.StatusRequest) {
            statusWanted = true;
        } else if (frame instanceof Frame.Subscribe request) {
            subscribe(request, line, nowMillis);
        } else if (frame instanceof Frame.Acknowledge ack) {
            if (stream != null && stream.request().stream() == ack.stream()) {
                stream.acknowledge(ack.received());
                heardMillis = nowMillis;
            } else {
                statusWanted = true; // From which the client learns that its stream is gone.
            }
        } else if (frame instanceof Frame.Mark mark) {
            answer(mark.id(), once(mark, () -> gate.mark(nowMillis)), line);
        } else if (frame instanceof Frame.SetTime time) {
            answer(
                    time.id(),
                    once(time, () -> gate.setTime(Instant.ofEpochMilli(time.epochMillis()), nowMillis)),
                    line);
        }
    }

    private void subscribe(Frame.Subscribe request, Line line, long nowMillis)
            throws IOException, InterruptedException {
        if (request.stream() == Frame.NO_STREAM || !request.recordingId().equals(present.recordingId())) {
            statusWanted = true;
            return;
        }
        heardMillis = nowMillis;
        if (stream != null && stream.request().equals(request)) {
            statusWanted = true;
            return;
        }
        close();
        stream = new OrderedStream(present.folder(), request);
        urgentSentThrough = request.after();
        routineSentThrough = present.newest();
        sendStatus(line, nowMillis);
    }

    /** A client repeats a command whose result was lost. */
    private Outcome once(Frame command, Supplier<Outcome> action) {
        if (commandsDone.contains(command)) {
            return Outcome.DONE;
        }
        Outcome outcome = action.get();
        if (outcome == Outcome.DONE) {
            commandsDone.addLast(command);
            if (commandsDone.size() > REMEMBERED_COMMANDS) {
                commandsDone.removeFirst();
            }
        }
        return outcome;
    }

    private static void answer(int id, Outcome outcome, Line line) throws IOException, InterruptedException {
        line.write(FrameCodec.encode(new Frame.Result(id, outcome)));
    }

    private void sendStatus(Line line, long nowMillis) throws IOException, InterruptedException {
        statusWanted = false;
        statusMillis = nowMillis;
        line.write(FrameCodec.encode(new Frame.Status(
                stream == null ? Frame.NO_STREAM : stream.request().stream(),
                stream == null ? 0 : stream.sent(),
                present.newest(),
                present.condition(),
                present.recordingId())));
    }

    private void sendLive(Line line) throws IOException, InterruptedException {
        long newest = present.newest();
        for (Message event : present.events(urgentSentThrough, routineSentThrough, newest)) {
            if (event.bytes().length <= Frame.MOST_CONTENT_BYTES) {
                line.write(FrameCodec.encode(new Frame.Live(event)));
            }
        }
        urgentSentThrough = newest;
        routineSentThrough = newest;
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public int patienceMillis() {
        return stream != null || statusWanted ? 20 : 250;
    }

    /** Ends the subscription; the service can still be used. */
    @Override
    public void close() throws IOException {
        OrderedStream open = stream;
        stream = null;
        if (open != null) {
            open.close();
        }
    }
}
