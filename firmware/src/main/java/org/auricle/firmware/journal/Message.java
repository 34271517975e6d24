package org.auricle.firmware.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.auricle.firmware.event.Event;

/**
 * One numbered, checksummed entry of a journal, the same bytes on the card and on a link. Immutable.
 *
 * <pre>FA | type: 1 byte | length of the whole: 2 | number: 1 to 9 | payload | CRC-32C of all before: 4</pre>
 *
 * <p>A message of a type or with a payload that this version does not know is carried along, and its contents are empty.
 */
public final class Message {
    /** No message is longer. */
    public static final int MAX_BYTES = 0xFFFF;

    static final int HEADER = 1;
    static final int SAMPLES = 2;
    static final int EVENT = 3;
    static final int CHECKPOINT = 4;

    /** Results of {@link #measure}. */
    static final int INVALID = -1;

    static final int INCOMPLETE = 0;

    /** Never part of UTF-8, so no text can pass for a message. */
    private static final byte MARKER = (byte) 0xFA;

    private static final int PREFIX_BYTES = 4;
    private static final int CHECKSUM_BYTES = 4;
    private static final int MOST_NUMBER_BYTES = 9;

    private final byte[] bytes;
    private final long number;
    private final int payloadStart;

    /** Takes over bytes that {@link #measure} has passed. */
    Message(byte[] bytes) {
        this.bytes = bytes;
        var in = new FieldReader(bytes, PREFIX_BYTES, bytes.length - CHECKSUM_BYTES);
        number = in.unsigned();
        payloadStart = in.position();
    }

    static Message of(int type, long number, byte[] payload) {
        var numberField = new FieldWriter();
        numberField.unsigned(number);
        byte[] numberBytes = numberField.toBytes();
        int length = PREFIX_BYTES + numberBytes.length + payload.length + CHECKSUM_BYTES;
        if (length > MAX_BYTES) {
            throw new IllegalArgumentException("a message holds at most " + MAX_BYTES + " bytes, not " + length);
        }
        byte[] bytes = new byte[length];
        ByteBuffer.wrap(bytes)
                .put(MARKER)
                .put((byte) type)
                .putShort((short) length)
                .put(numberBytes)
                .put(payload)
                .putInt(checksum(bytes, 0, length - CHECKSUM_BYTES));
        return new Message(bytes);
    }

    /** The message that is exactly these bytes, or empty if they are damaged. */
    public static Optional<Message> parse(byte[] bytes) {
        boolean whole = bytes.length > 0 && measure(bytes, 0, bytes.length) == bytes.length;
        return whole ? Optional.of(new Message(bytes.clone())) : Optional.empty();
    }

    /** The length of the sound message at {@code start}, or {@link #INVALID}, or {@link #INCOMPLETE} if more may tell. */
    static int measure(byte[] buffer, int start, int end) {
        if (start < end && buffer[start] != MARKER) {
            return INVALID;
        }
        if (end - start < PREFIX_BYTES) {
            return INCOMPLETE;
        }
        int length = (buffer[start + 2] & 0xFF) << Byte.SIZE | (buffer[start + 3] & 0xFF);
        if (length > end - start) {
            return INCOMPLETE;
        }
        int checked = length - CHECKSUM_BYTES;
        int numberEnd = PREFIX_BYTES;
        while (numberEnd < checked && buffer[start + numberEnd] < 0) {
            numberEnd++;
        }
        boolean sound = numberEnd < Math.min(checked, PREFIX_BYTES + MOST_NUMBER_BYTES)
                && checksum(buffer, start, checked) == ByteBuffer.wrap(buffer).getInt(start + checked);
        return sound ? length : INVALID;
    }

    private static int checksum(byte[] buffer, int start, int length) {
        var crc = new CRC32C();
        crc.update(buffer, start, length);
        return (int) crc.getValue();
    }

    /** 0 for the header. Numbers rise and are never used twice in a recording, but they may jump. */
    public long number() {
        return number;
    }

    /** A copy of the whole message, for {@link #parse}. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Whether it holds samples, which a receiver of events alone does without. */
    public boolean isSamples() {
        return type() == SAMPLES;
    }

    public Optional<RecordingHeader> header() {
        return decode(HEADER, RecordingHeader::decode);
    }

    public Optional<Event> event() {
        return decode(EVENT, EventCodec::decode);
    }

    /** Decodes the samples, at each call. */
    public Optional<SampleBlock> block() {
        return decode(SAMPLES, SampleBlock::new);
    }

    /** Which samples it holds, without decoding them. */
    Optional<Span> span() {
        return decode(SAMPLES, SampleBlock::readSpan);
    }

    Optional<Checkpoint> checkpoint() {
        return decode(CHECKPOINT, in -> new Checkpoint(number, in));
    }

    int type() {
        return bytes[1] & 0xFF;
    }

    int length() {
        return bytes.length;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes);
    }

    private <T> Optional<T> decode(int type, Function<FieldReader, T> decoder) {
        if (type() != type) {
            return Optional.empty();
        }
        try {
            return Optional.of(decoder.apply(new FieldReader(bytes, payloadStart, bytes.length - CHECKSUM_BYTES)));
        } catch (IllegalArgumentException notOfThisVersion) {
            return Optional.empty();
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Message message && Arrays.equals(bytes, message.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "message " + number + " of type " + type() + ", " + bytes.length + " bytes";
    }
}
