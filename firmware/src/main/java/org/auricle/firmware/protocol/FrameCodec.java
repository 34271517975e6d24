package org.auricle.firmware.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.zip.CRC32C;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame.Content;
import org.auricle.firmware.protocol.Frame.Outcome;

/** Frames as bytes: a type, big-endian fields and a CRC-32C of both, stuffed and set between zeros. */
public final class FrameCodec {
    /** No frame is longer between its zeros. */
    static final int MOST_STUFFED_BYTES = 1040;

    private static final int STATUS_REQUEST = 0x01;
    private static final int SUBSCRIBE = 0x02;
    private static final int ACKNOWLEDGE = 0x03;
    private static final int MARK = 0x04;
    private static final int SET_TIME = 0x05;
    private static final int STATUS = 0x81;
    private static final int DATA = 0x82;
    private static final int LIVE = 0x83;
    private static final int RESULT = 0x84;

    private static final int SAMPLING = 0x01;
    private static final int ENDED = 0x02;
    private static final int UNKNOWN_RATE = 0xFFFF;
    private static final int MOST_TEXT_BYTES = 0xFF;

    // A value's place in these lists is its code or its bit, so add only at the end.
    private static final List<Content> CONTENTS = List.of(Content.NOTHING, Content.EVENTS, Content.EVENTS_AND_SAMPLES);
    private static final List<Outcome> OUTCOMES =
            List.of(Outcome.DONE, Outcome.TOO_SOON, Outcome.OUT_OF_RANGE, Outcome.RECORDING_OVER);
    private static final List<EpisodeKind> ALERTS = List.of(
            EpisodeKind.AF,
            EpisodeKind.FLUTTER,
            EpisodeKind.SVT,
            EpisodeKind.VT,
            EpisodeKind.BRADYCARDIA,
            EpisodeKind.TACHYCARDIA,
            EpisodeKind.PAUSE,
            EpisodeKind.AV_BLOCK,
            EpisodeKind.LEAD_OFF,
            EpisodeKind.NOISE);

    private FrameCodec() {}

    /** The bytes to put on the line. */
    public static byte[] encode(Frame frame) {
        ByteBuffer out = ByteBuffer.allocate(MOST_STUFFED_BYTES);
        if (frame instanceof Frame.StatusRequest) {
            out.put((byte) STATUS_REQUEST);
        } else if (frame instanceof Frame.Subscribe subscribe) {
            out.put((byte) SUBSCRIBE).put((byte) Frame.VERSION).putShort((short) subscribe.stream());
            out.put((byte) CONTENTS.indexOf(subscribe.content())).putLong(subscribe.after());
            putText(out, subscribe.recordingId());
        } else if (frame instanceof Frame.Acknowledge ack) {
            out.put((byte) ACKNOWLEDGE).putShort((short) ack.stream()).putShort((short) ack.received());
        } else if (frame instanceof Frame.Mark mark) {
            out.put((byte) MARK).putInt(mark.id());
        } else if (frame instanceof Frame.SetTime time) {
            out.put((byte) SET_TIME).putInt(time.id()).putLong(time.epochMillis());
        } else if (frame instanceof Frame.Status status) {
            putStatus(out, status);
        } else if (frame instanceof Frame.Data data) {
            out.put((byte) DATA).putShort((short) data.stream()).putShort((short) data.sequence());
            out.put(data.bytes().duplicate());
        } else if (frame instanceof Frame.Live live) {
            out.put((byte) LIVE).put(live.message().bytes());
        } else if (frame instanceof Frame.Result result) {
            out.put((byte) RESULT).putInt(result.id()).put((byte) OUTCOMES.indexOf(result.outcome()));
        } else {
            out.put((byte) STATUS).put((byte) ((Frame.OtherVersion) frame).version());
        }
        out.putInt(checksum(out.array(), out.position()));
        return Cobs.encode(Arrays.copyOf(out.array(), out.position()));
    }

    private static void putStatus(ByteBuffer out, Frame.Status status) {
        Frame.Condition condition = status.condition();
        int alerts = 0;
        for (EpisodeKind kind : condition.alerts()) {
            alerts |= 1 << ALERTS.indexOf(kind);
        }
        out.put((byte) STATUS).put((byte) Frame.VERSION);
        out.putShort((short) status.stream()).putShort((short) status.sent()).putLong(status.newest());
        out.put((byte) ((condition.sampling() ? SAMPLING : 0) | (condition.ended() ? ENDED : 0)));
        out.putLong(condition.samples()).putLong(condition.lostSamples()).putShort((short) condition.electrodesOff());
        out.putShort((short) condition.ratePerMinute().orElse(UNKNOWN_RATE)).putShort((short) alerts);
        putText(out, status.recordingId());
    }

    private static void putText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > MOST_TEXT_BYTES) {
            throw new IllegalArgumentException("a frame holds at most " + MOST_TEXT_BYTES + " bytes of text");
        }
        out.put((byte) bytes.length).put(bytes);
    }

    /** The frame in the bytes between two zeros; empty if it is damaged, or not known to this version. */
    static Optional<Frame> decode(byte[] stuffed, int length) {
        byte[] plain = Cobs.decode(stuffed, length);
        if (plain == null || plain.length <= Integer.BYTES) {
            return Optional.empty();
        }
        int checked = plain.length - Integer.BYTES;
        if (checksum(plain, checked) != ByteBuffer.wrap(plain).getInt(checked)) {
            return Optional.empty();
        }
        try {
            return fields(ByteBuffer.wrap(plain, 0, checked));
        } catch (BufferUnderflowException | IndexOutOfBoundsException tooShortOrUnknownCode) {
            return Optional.empty();
        }
    }

    private static Optional<Frame> fields(ByteBuffer in) {
        return switch (u8(in)) {
            case STATUS_REQUEST -> Optional.of(new Frame.StatusRequest());
            case SUBSCRIBE -> Optional.of(subscribe(in));
            case ACKNOWLEDGE -> Optional.of(new Frame.Acknowledge(u16(in), u16(in)));
            case MARK -> Optional.of(new Frame.Mark(in.getInt()));
            case SET_TIME -> Optional.of(new Frame.SetTime(in.getInt(), in.getLong()));
            case STATUS -> Optional.of(status(in));
            case DATA -> Optional.of(new Frame.Data(u16(in), u16(in), in.slice().asReadOnlyBuffer()));
            case LIVE -> Message.parse(take(in, in.remaining())).map(Frame.Live::new);
            case RESULT -> Optional.of(new Frame.Result(in.getInt(), OUTCOMES.get(u8(in))));
            default -> Optional.empty();
        };
    }

    /** A client of another version gets only a status, which tells it ours. */
    private static Frame subscribe(ByteBuffer in) {
        return u8(in) == Frame.VERSION
                ? new Frame.Subscribe(u16(in), CONTENTS.get(u8(in)), in.getLong(), text(in))
                : new Frame.StatusRequest();
    }

    private static Frame status(ByteBuffer in) {
        int version = u8(in);
        return version == Frame.VERSION
                ? new Frame.Status(u16(in), u16(in), in.getLong(), condition(in), text(in))
                : new Frame.OtherVersion(version);
    }

    private static Frame.Condition condition(ByteBuffer in) {
        int flags = u8(in);
        long samples = in.getLong();
        long lost = in.getLong();
        int electrodesOff = u16(in);
        int rate = u16(in);
        int bits = u16(in);
        Set<EpisodeKind> alerts = EnumSet.noneOf(EpisodeKind.class);
        ALERTS.stream().filter(kind -> (bits >> ALERTS.indexOf(kind) & 1) != 0).forEach(alerts::add);
        OptionalInt known = rate == UNKNOWN_RATE ? OptionalInt.empty() : OptionalInt.of(rate);
        return new Frame.Condition(
                (flags & SAMPLING) != 0, (flags & ENDED) != 0, samples, lost, electrodesOff, known, alerts);
    }

    private static int u8(ByteBuffer in) {
        return Byte.toUnsignedInt(in.get());
    }

    private static int u16(ByteBuffer in) {
        return Short.toUnsignedInt(in.getShort());
    }

    private static String text(ByteBuffer in) {
        return new String(take(in, u8(in)), UTF_8);
    }

    private static byte[] take(ByteBuffer in, int count) {
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
