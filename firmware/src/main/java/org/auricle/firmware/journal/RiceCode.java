package org.auricle.firmware.journal;

/**
 * Rice codes whose parameter follows the size of the last few values, since a QRS complex is many times harder to
 * predict than the baseline beside it. Any int can be coded, in at most {@link #MOST_BITS} bits.
 */
final class RiceCode {
    /** A quotient this large is replaced by the value itself. */
    private static final int ESCAPE = 16;

    static final int MOST_BITS = ESCAPE + Integer.SIZE;

    private static final int PARAMETER_BITS = 5;

    /** The running level is about 2^this times the mean of the folded values. */
    private static final int MEMORY_BITS = 2;

    private static final int OPENING_VALUES = 8;

    private RiceCode() {}

    /** Writes {@code values[from..to)}. */
    static void write(int[] values, int from, int to, BitWriter out) {
        long opening = 0;
        for (int i = from; i < Math.min(to, from + OPENING_VALUES); i++) {
            opening += Integer.toUnsignedLong(fold(values[i]));
        }
        int first = parameter((opening << MEMORY_BITS) / OPENING_VALUES);
        out.write(first, PARAMETER_BITS);
        long level = openingLevel(first);
        for (int i = from; i < to; i++) {
            int folded = fold(values[i]);
            int bits = parameter(level);
            int quotient = folded >>> bits;
            if (quotient < 0 || quotient >= ESCAPE) {
                out.write(0, ESCAPE);
                out.write(folded, Integer.SIZE);
            } else if (bits <= Integer.SIZE - ESCAPE) {
                out.write((1 << bits) | (folded & ((1 << bits) - 1)), quotient + 1 + bits);
            } else {
                out.write(1, quotient + 1);
                out.write(folded, bits);
            }
            level = follow(level, folded);
        }
    }

    /** Fills {@code values[from..to)}. */
    static void read(int[] values, int from, int to, BitReader in) {
        long level = openingLevel(in.read(PARAMETER_BITS));
        for (int i = from; i < to; i++) {
            int bits = parameter(level);
            int quotient = in.readZeros(ESCAPE);
            int folded = quotient == ESCAPE ? in.read(Integer.SIZE) : (quotient << bits) | in.read(bits);
            values[i] = (folded >>> 1) ^ -(folded & 1);
            level = follow(level, folded);
        }
    }

    private static int fold(int value) {
        return (value << 1) ^ (value >> 31);
    }

    private static long openingLevel(int parameter) {
        return 3L << (parameter + MEMORY_BITS - 1);
    }

    private static long follow(long level, int folded) {
        return level - (level >> MEMORY_BITS) + Integer.toUnsignedLong(folded);
    }

    private static int parameter(long level) {
        return Math.min(Integer.SIZE - 1, Long.SIZE - 1 - Long.numberOfLeadingZeros((level >> MEMORY_BITS) | 1));
    }
}
