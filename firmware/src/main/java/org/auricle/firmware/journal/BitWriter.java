package org.auricle.firmware.journal;

import java.nio.ByteBuffer;

/** Packs bits, highest first, into a buffer of fixed size. */
final class BitWriter {
    private final ByteBuffer bytes;
    private int size;
    private long pending;
    private int pendingBits;

    BitWriter(int capacityBytes) {
        bytes = ByteBuffer.allocate(capacityBytes + Long.BYTES);
    }

    /** Appends the low {@code count} bits of {@code value}, at most 32. */
    void write(int value, int count) {
        pending = (pending << count) | (value & ((1L << count) - 1));
        pendingBits += count;
        // Storing every time is quicker than a branch on a full word, which cannot be predicted.
        bytes.putLong(size, pending << -pendingBits);
        size += pendingBits >> 3;
        pendingBits &= 7;
    }

    /** Pads to a whole byte with zeros, hands the bytes over and starts afresh. */
    void drainTo(FieldWriter out) {
        write(0, -pendingBits & 7);
        out.raw(bytes.array(), size);
        size = 0;
    }
}
