package org.auricle.hal.sim;

/** Seeded, nearly Gaussian noise for a few nanoseconds a value: the sum of the four quarters of a SplitMix64 word. */
final class Noise {
    private static final double MEAN = 2 * 65_535;
    private static final double SCALE = Math.sqrt(3) / 65_536;

    private long state;

    Noise(long seed) {
        state = seed;
    }

    /** The next value, with mean 0 and variance 1. */
    double next() {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        bits ^= bits >>> 31;
        long sum = (bits & 0xFFFF) + ((bits >>> 16) & 0xFFFF) + ((bits >>> 32) & 0xFFFF) + (bits >>> 48);
        return (sum - MEAN) * SCALE;
    }
}
