package org.auricle.firmware.journal;

/** Packs bits, highest first, into a buffer of fixed size. */
final class BitWriter {
    private final byte[] bytes;
    private int size;
    private long pending;
    private int pendingBits;

    BitWriter(int capacityBytes) {
        bytes = new byte[capacityBytes];
    }

    /** Appends the low {@code count} bits of {@code value}, at most 32. */
    void write(int value, int count) {
        pending = (pending << count) | (value & ((1L << count) - 1));
        pendingBits += count;
        if (pendingBits >= Integer.SIZE) {
            pendingBits -= Integer.SIZE;
            int word = (int) (pending >>> pendingBits);
            bytes[size] = (byte) (word >>> 24);
            bytes[size + 1] = (byte) (word >>> 16);
            bytes[size + 2] = (byte) (word >>> 8);
            bytes[size + 3] = (byte) word;
            size += Integer.BYTES;
        }
    }

    /** Pads to a whole byte with zeros, hands the bytes over and starts afresh. */
    void drainTo(FieldWriter out) {
        write(0, -pendingBits & 7);
        while (pendingBits > 0) {
            pendingBits -= Byte.SIZE;
            bytes[size++] = (byte) (pending >>> pendingBits);
        }
        out.raw(bytes, size);
        size = 0;
    }
}
