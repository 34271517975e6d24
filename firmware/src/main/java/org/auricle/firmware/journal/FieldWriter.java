package org.auricle.firmware.journal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Lays out the fields of a payload; {@link FieldReader} reads them. */
final class FieldWriter {
    private byte[] bytes = new byte[32];
    private int size;

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    void unsigned(long value) {
        reserve(10);
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    /** Folds each value (0, -1, 1, -2 become 0, 1, 2, 3) and writes it unsigned. */
    void signed(long... values) {
        for (long value : values) {
            unsigned((value << 1) ^ (value >> 63));
        }
    }

    void text(String text) {
        counted(text.getBytes(StandardCharsets.UTF_8));
    }

    void counted(byte[] content) {
        unsigned(content.length);
        raw(content, content.length);
    }

    void raw(byte[] content, int length) {
        reserve(length);
        System.arraycopy(content, 0, bytes, size, length);
        size += length;
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }
}
