package org.auricle.firmware.protocol;

import java.util.ArrayList;
import java.util.List;

/** Finds the sound frames in a line's bytes, in fixed memory. Whatever came before a zero cannot affect what follows. */
public final class FrameReader {
    private final byte[] pending = new byte[FrameCodec.MOST_STUFFED_BYTES];
    private int length;
    private boolean tooLong;

    /** The frames that these bytes complete. */
    public List<Frame> accept(byte[] bytes) {
        List<Frame> frames = new ArrayList<>();
        for (byte value : bytes) {
            if (value == 0) {
                if (length > 0 && !tooLong) {
                    FrameCodec.decode(pending, length).ifPresent(frames::add);
                }
                length = 0;
                tooLong = false;
            } else if (length < pending.length) {
                pending[length++] = value;
            } else {
                tooLong = true;
            }
        }
        return frames;
    }
}
