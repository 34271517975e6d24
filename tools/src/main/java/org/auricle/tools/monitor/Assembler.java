package org.auricle.tools.monitor;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;

/** Cuts the bytes of a stream back into journal messages, each of which begins with its length. */
final class Assembler {
    private static final int LENGTH_OFFSET = 2;
    private static final int PREFIX_BYTES = LENGTH_OFFSET + Short.BYTES;

    private final ByteBuffer pending = ByteBuffer.allocate(Message.MAX_BYTES + 2 * Frame.MOST_CONTENT_BYTES);

    /** Adds the messages that these bytes complete to {@code out}; false if the stream makes no sense. */
    boolean accept(ByteBuffer bytes, List<Message> out) {
        pending.put(bytes.duplicate());
        while (pending.position() >= PREFIX_BYTES) {
            int length = Short.toUnsignedInt(pending.getShort(LENGTH_OFFSET));
            if (pending.position() < length) {
                break;
            }
            Message message =
                    Message.parse(Arrays.copyOf(pending.array(), length)).orElse(null);
            if (message == null) {
                return false;
            }
            out.add(message);
            pending.flip().position(length).compact();
        }
        return true;
    }

    void clear() {
        pending.clear();
    }
}
