package org.auricle.tools.patient;

import java.util.SplittableRandom;
import org.auricle.tools.mesh.Point;

/** Seeded random numbers. Each purpose has its own stream, so that drawing more for one changes no other. */
final class Chance {
    private static final long QUARTER = 0xFFFF;
    private static final double SUM_MEAN = 2.0 * QUARTER;
    private static final double SUM_SCALE = Math.sqrt(3) / QUARTER;

    private final SplittableRandom random;

    Chance(long seed, String purpose) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode());
    }

    /** Nearly normal with unit variance, but never past ±3.5: the sum of four uniform numbers. */
    double normal() {
        long bits = random.nextLong();
        long sum = (bits & QUARTER) + (bits >>> 16 & QUARTER) + (bits >>> 32 & QUARTER) + (bits >>> 48);
        return ((double) sum - SUM_MEAN) * SUM_SCALE;
    }

    /** A log-normal factor with a median of 1. */
    double factor(double spread) {
        return Math.exp(spread * normal());
    }

    Point vector(double spread) {
        return new Point(spread * normal(), spread * normal(), spread * normal());
    }

    double between(double lowest, double highest) {
        return lowest + (highest - lowest) * random.nextDouble();
    }

    /** A whole number; both ends can come up. */
    int count(int lowest, int highest) {
        return lowest + random.nextInt(highest - lowest + 1);
    }

    boolean happens(double probability) {
        return random.nextDouble() < probability;
    }
}
