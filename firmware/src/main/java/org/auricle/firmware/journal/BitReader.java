package org.auricle.firmware.journal;

/** Reads what {@link BitWriter} packed. Reading past the end throws {@link IllegalArgumentException}. */
final class BitReader {
    private final byte[] bytes;
    private final int end;
    private int position;

    /** The next bits, from the top down, then zeros. */
    private long window;

    private int windowBits;

    BitReader(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.position = start;
        this.end = end;
    }

    /** The next {@code count} bits, at most 32. */
    int read(int count) {
        if (windowBits < count) {
            fill();
        }
        // Two shifts, since Java would take a shift by 64 as none.
        int value = (int) (window >>> 1 >>> (Long.SIZE - 1 - count));
        drop(count);
        return value;
    }

    /** The next {@code count} bits as a two's complement number. */
    int readSigned(int count) {
        return read(count) << -count >> -count;
    }

    /** Counts zeros up to a one, which it takes too; or takes and returns {@code most} zeros. */
    int readZeros(int most) {
        if (windowBits <= most) {
            fill();
        }
        int zeros = Math.min(most, Long.numberOfLeadingZeros(window));
        drop(Math.min(most, zeros + 1));
        return zeros;
    }

    private void fill() {
        while (windowBits <= Long.SIZE - Byte.SIZE && position < end) {
            window |= (bytes[position++] & 0xFFL) << (Long.SIZE - Byte.SIZE - windowBits);
            windowBits += Byte.SIZE;
        }
    }

    private void drop(int count) {
        if (count > windowBits) {
            throw new IllegalArgumentException("the samples run past their message");
        }
        window <<= count;
        windowBits -= count;
    }
}
