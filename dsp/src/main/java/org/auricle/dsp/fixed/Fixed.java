package org.auricle.dsp.fixed;

/** Integer stand-ins for the real functions that the analysis needs. All saturate; none wraps. */
public final class Fixed {
    /** 1.0 in fractions and correlations. */
    public static final int ONE = 1024;

    /** A doubling in {@link #log} and {@link #ratio}. */
    public static final int OCTAVE = 64;

    private static final int MANTISSA_BITS = 8;
    private static final int[] LOGS = new int[1 << MANTISSA_BITS];
    private static final int[] ROOTS = new int[1 << MANTISSA_BITS];

    static {
        for (int i = 0; i < LOGS.length; i++) {
            LOGS[i] = (int) StrictMath.round(OCTAVE * StrictMath.log1p((double) i / LOGS.length) / StrictMath.log(2));
            ROOTS[i] = (int) StrictMath.round(256 * StrictMath.sqrt(i + 0.5));
        }
    }

    private Fixed() {}

    public static int clamp(long value, int lowest, int highest) {
        return (int) Math.max(lowest, Math.min(highest, value));
    }

    /** The value held within ±{@code bound}. */
    public static int limit(long value, int bound) {
        return clamp(value, -bound, bound);
    }

    /** value / 2^bits, to the nearest. */
    public static long round(long value, int bits) {
        return (value + (1L << (bits - 1))) >> bits;
    }

    /** 64 log2(value), within 1; values below 1 count as 1. */
    public static int log(long value) {
        long positive = Math.max(1, value);
        int zeros = Long.numberOfLeadingZeros(positive);
        int mantissa = (int) ((positive << zeros) >>> (63 - MANTISSA_BITS)) & (LOGS.length - 1);
        return (63 - zeros) * OCTAVE + LOGS[mantissa];
    }

    /** 64 log2(a / b). */
    public static int ratio(long a, long b) {
        return log(a) - log(b);
    }

    /** The square root, within 1 + 0.01 %; 0 for a negative value. */
    public static long sqrt(long value) {
        if (value <= 0) {
            return 0;
        }
        int halfShift = Math.max(0, 65 - MANTISSA_BITS - Long.numberOfLeadingZeros(value)) / 2;
        long guess = Math.max(1, ((long) ROOTS[(int) (value >> (2 * halfShift))] << halfShift) >> 8);
        return (guess + value / guess) >> 1;
    }

    /** part / whole in units of {@link #ONE}, within ±64; 0 if the whole is not positive. The part is below 2^52. */
    public static int fraction(long part, long whole) {
        return whole <= 0 ? 0 : limit(part * ONE / whole, 64 * ONE);
    }

    /** The cosine between two vectors, in units of {@link #ONE}, from their dot product and their energies. */
    public static int correlation(long dot, long energyA, long energyB) {
        return limit(fraction(dot, sqrt(energyA) * sqrt(energyB)), ONE);
    }

    /** The dot product of two stretches of equal length. */
    public static long dot(int[] a, int fromA, int[] b, int fromB, int length) {
        long sum = 0;
        for (int i = 0; i < length; i++) {
            sum += (long) a[fromA + i] * b[fromB + i];
        }
        return sum;
    }

    /** Sorts the first {@code count} values in place, without allocating; meant for a few dozen. */
    public static void sort(int[] values, int count) {
        for (int i = 1; i < count; i++) {
            int value = values[i];
            int place = i;
            for (; place > 0 && values[place - 1] > value; place--) {
                values[place] = values[place - 1];
            }
            values[place] = value;
        }
    }

    /** The median of the first {@code count} values, which it sorts; {@code otherwise} if there are none. */
    public static int median(int[] values, int count, int otherwise) {
        sort(values, count);
        return count == 0 ? otherwise : (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
