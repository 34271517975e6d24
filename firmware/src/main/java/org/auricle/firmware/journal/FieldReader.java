package org.auricle.firmware.journal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads what {@link FieldWriter} wrote. A field that cannot be there throws {@link IllegalArgumentException}. */
final class FieldReader {
    private final byte[] bytes;
    private final int end;
    private int position;

    FieldReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    long unsigned() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE && position < end; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number runs past its message");
    }

    long signed() {
        long folded = unsigned();
        return (folded >>> 1) ^ -(folded & 1);
    }

    int integer() {
        return (int) signed();
    }

    /** An unsigned number from 0 to {@code most}. */
    int upTo(int most) {
        long value = unsigned();
        if (value < 0 || value > most) {
            throw new IllegalArgumentException(value + " is more than " + most);
        }
        return (int) value;
    }

    /** The length of a list whose items take at least a byte each. */
    int count() {
        return upTo(end - position - 1);
    }

    String text() {
        return new String(counted(), StandardCharsets.UTF_8);
    }

    byte[] counted() {
        int length = count();
        if (length > end - position) {
            throw new IllegalArgumentException("a text runs past its message");
        }
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    int position() {
        return position;
    }

    /** The rest of the payload, as bits. */
    BitReader bits() {
        return new BitReader(bytes, position, end);
    }
}
