package org.auricle.firmware.protocol;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consistent Overhead Byte Stuffing, which frees the zero byte to mark where frames begin and end. */
final class Cobs {
    private static final int FULL_GROUP = 0xFF;

    private Cobs() {}

    /** The stuffed bytes, between two zeros. */
    static byte[] encode(byte[] plain) {
        byte[] out = new byte[plain.length + plain.length / (FULL_GROUP - 1) + 3];
        int group = 1;
        int end = 2;
        for (byte value : plain) {
            if (value != 0) {
                out[end++] = value;
            }
            if (value == 0 || end - group == FULL_GROUP) {
                out[group] = (byte) (end - group);
                group = end++;
            }
        }
        out[group] = (byte) (end - group);
        return Arrays.copyOf(out, end + 1);
    }

    /** Restores the first {@code length} bytes, which hold no zero; null if their last group is cut short. */
    static byte @Nullable [] decode(byte[] stuffed, int length) {
        byte[] out = new byte[length];
        int size = 0;
        int group = 0;
        while (group < length) {
            int code = Byte.toUnsignedInt(stuffed[group]);
            if (group + code > length) {
                return null;
            }
            System.arraycopy(stuffed, group + 1, out, size, code - 1);
            group += code;
            size += code != FULL_GROUP && group < length ? code : code - 1;
        }
        return Arrays.copyOf(out, size);
    }
}
