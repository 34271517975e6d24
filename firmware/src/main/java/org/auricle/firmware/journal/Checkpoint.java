package org.auricle.firmware.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * Where a journal stands after some of its messages. Each segment opens with one, so that seeking and continuing need
 * not read the segments before it.
 */
final class Checkpoint {
    /** One for each kind and variety is the most that the analysis has open. */
    private static final int MOST_OPEN_ALERTS = 64;

    private long lastNumber;
    private long position;
    private long newestAt;
    private boolean ended;
    private Event.@Nullable ClockTie lastTie;
    private final List<Event.Alert> openAlerts = new ArrayList<>();

    /** The state after the header. */
    Checkpoint() {}

    Checkpoint(long lastNumber, FieldReader in) {
        this.lastNumber = lastNumber;
        position = in.signed();
        newestAt = in.signed();
        ended = in.unsigned() != 0;
        for (int left = in.count(); left > 0; left--) {
            byte[] event = in.counted();
            try {
                remember(EventCodec.decode(new FieldReader(event, 0, event.length)));
            } catch (IllegalArgumentException notOfThisVersion) {
                // An alert of an unknown kind cannot be closed by this version either.
            }
        }
    }

    /** As a message, which repeats the number of the last one before it. */
    Message toMessage() {
        var out = new FieldWriter();
        out.signed(position, newestAt);
        out.unsigned(ended ? 1 : 0);
        List<Event> kept = new ArrayList<>(openAlerts);
        lastTie().ifPresent(kept::add);
        out.unsigned(kept.size());
        kept.forEach(event -> out.counted(EventCodec.encode(event)));
        return Message.of(Message.CHECKPOINT, lastNumber, out.toBytes());
    }

    /** Moves on past the next message. */
    void pass(Message message) {
        lastNumber = message.number();
        ended = false;
        message.span().ifPresent(span -> position = Math.max(position, span.end()));
        message.event().ifPresent(this::remember);
    }

    private void remember(Event event) {
        newestAt = Math.max(newestAt, event.at());
        if (event instanceof Event.Gap gap) {
            position = Math.max(position, gap.end());
        } else if (event instanceof Event.End end) {
            position = Math.max(position, end.samples());
            ended = true;
        } else if (event instanceof Event.ClockTie tie) {
            lastTie = tie;
        } else if (event instanceof Event.Alert alert) {
            if (openAlerts.size() == MOST_OPEN_ALERTS) {
                openAlerts.remove(0);
            }
            openAlerts.add(alert);
        } else if (event instanceof Event.Episode episode) {
            openAlerts.removeIf(alert -> alert.kind() == episode.kind() && alert.start() == episode.start());
        }
    }

    long lastNumber() {
        return lastNumber;
    }

    /** The sample after the last that is stored or declared lost. */
    long position() {
        return position;
    }

    long newestAt() {
        return newestAt;
    }

    /** No message so far holds a later sample, or was emitted at one. */
    long horizon() {
        return Math.max(position, newestAt);
    }

    /** Events run ahead of the samples by the block being filled; further ahead, the samples are missing. */
    long length() {
        return newestAt > position + SampleBlock.MOST_FRAMES ? newestAt + 1 : position;
    }

    boolean ended() {
        return ended;
    }

    Optional<Event.ClockTie> lastTie() {
        return Optional.ofNullable(lastTie);
    }

    /** The alerts whose episode has not come yet. */
    List<Event.Alert> openAlerts() {
        return List.copyOf(openAlerts);
    }
}
