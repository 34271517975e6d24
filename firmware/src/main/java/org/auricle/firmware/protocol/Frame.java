package org.auricle.firmware.protocol;

import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.Set;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.journal.Message;

/** One unit of the protocol. Later versions add types: ignore those you do not know. */
public sealed interface Frame {
    int VERSION = 1;

    /** Stream and sequence numbers have 16 bits, and wrap. */
    int COUNTER_MASK = 0xFFFF;

    /** The stream number in a status when nobody is subscribed. */
    int NO_STREAM = 0;

    /** The most that one {@link Data} or {@link Live} frame carries. */
    int MOST_CONTENT_BYTES = 1024;

    /** How much of the journal a client wants in order. Live events come in any case. */
    enum Content {
        NOTHING,
        EVENTS,
        EVENTS_AND_SAMPLES
    }

    /** What became of a command. */
    enum Outcome {
        DONE,
        TOO_SOON,
        OUT_OF_RANGE,
        RECORDING_OVER
    }

    /** Asks for a {@link Status}. */
    record StatusRequest() implements Frame {}

    /** Starts a stream of the messages numbered above {@code after}, in place of any other. */
    record Subscribe(int stream, Content content, long after, String recordingId) implements Frame {}

    /** Says how many data frames of a stream have arrived, and that the client is still there. */
    record Acknowledge(int stream, int received) implements Frame {}

    /** Marks the present moment. Sent again with the same id, it still marks once. */
    record Mark(int id) implements Frame {}

    /** Tells the device the time, in milliseconds since 1970 UTC. */
    record SetTime(int id, long epochMillis) implements Frame {}

    /**
     * How the device and the stream stand.
     *
     * @param sent how many data frames of the stream went before this frame
     * @param newest the number of the journal's newest message
     */
    record Status(int stream, int sent, long newest, Condition condition, String recordingId) implements Frame {}

    /**
     * How the device and its wearer are.
     *
     * @param electrodesOff the chip's lead-off bits: positive inputs in bits 15 to 8, negative inputs in bits 7 to 0
     * @param alerts the kinds of episode in progress
     */
    record Condition(
            boolean sampling,
            boolean ended,
            long samples,
            long lostSamples,
            int electrodesOff,
            OptionalInt ratePerMinute,
            Set<EpisodeKind> alerts) {
        public Condition {
            alerts = Set.copyOf(alerts);
        }
    }

    /** The next bytes of a stream, which is journal messages end to end. Read them through a duplicate. */
    record Data(int stream, int sequence, ByteBuffer bytes) implements Frame {}

    /** An event sent at once, ahead of its place in the stream. */
    record Live(Message message) implements Frame {}

    /** The answer to a {@link Mark} or {@link SetTime}. */
    record Result(int id, Outcome outcome) implements Frame {}

    /** A status of another version of the protocol, of which only that much can be read. */
    record OtherVersion(int version) implements Frame {}
}
