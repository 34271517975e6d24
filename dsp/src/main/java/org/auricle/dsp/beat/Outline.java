package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.qrs.LeadChoice;

/** A complex's contour in both leads, from 96 ms before its centre to 128 ms after, at every other tick. */
final class Outline {
    static final int POINTS = 28;
    static final int STEP = 2;
    static final int BEFORE = Ticks.of(96);
    static final int AFTER = POINTS * STEP - BEFORE;

    /** Outlines are slid this many ticks either way to find their best fit. */
    static final int LARGEST_SHIFT = 9;

    /** Differences below about 10 µV a point count for little, so that a lead with no complex does not decide. */
    private static final long NOISE_FLOOR = 2 * POINTS * 10 * 10;

    /** Beside a large complex in the other lead, neither do differences of the size of fibrillatory waves. */
    private static final long ATRIAL_FLOOR = 2 * POINTS * 80 * 80;

    private static final int SPAN = POINTS + LARGEST_SHIFT;

    /** By lead, split into even and odd ticks so that every shift is a plain stretch. */
    private final int[][][] points = new int[2][STEP][SPAN];

    private final long[] energies = new long[2];
    private final long[] gains = new long[2];
    private int bestShift;

    void load(CleanLead[] leads, long tick) {
        for (int lead = 0; lead < 2; lead++) {
            for (int phase = 0; phase < STEP; phase++) {
                leads[lead].contour(tick - BEFORE - LARGEST_SHIFT + phase, points[lead][phase]);
            }
            energies[lead] = energy(lead, 0);
        }
    }

    /** The least |x - s|² / (|x|² + |s|²) over the shifts, blended over the leads; see {@link #bestShift}. */
    int distance(Shape shape, LeadChoice leads) {
        long floor = Math.max(NOISE_FLOOR, Math.min(ATRIAL_FLOOR, Math.max(energies[0], energies[1]) / 2));
        for (int lead = 0; lead < 2; lead++) {
            gains[lead] = ((long) leads.weight(lead) << 30) / (energies[lead] + shape.energy(lead) + floor);
        }
        long best = Long.MAX_VALUE;
        for (int shift = 1 - LARGEST_SHIFT; shift < LARGEST_SHIFT; shift += 2) {
            best = tryShift(shape, shift, best);
        }
        int coarse = bestShift;
        best = tryShift(shape, coarse + 1, tryShift(shape, coarse - 1, best));
        return (int) Math.min(2 * Fixed.ONE, best >> 30);
    }

    /** How many ticks later the complex lies than the shape last given to {@link #distance}. */
    int bestShift() {
        return bestShift;
    }

    long dot(Shape shape, int lead, int shift) {
        return Fixed.dot(stretch(lead, shift), start(shift), shape.contour(lead), 0, POINTS);
    }

    long energy(int lead, int shift) {
        int[] stretch = stretch(lead, shift);
        return Fixed.dot(stretch, start(shift), stretch, start(shift), POINTS);
    }

    /** The sum of squared differences, which fits in 31 bits as the contour does in 13. */
    int misfit(Shape shape, int lead, int shift) {
        int[] own = stretch(lead, shift);
        int[] theirs = shape.contour(lead);
        int from = start(shift);
        int sum = 0;
        for (int i = 0; i < POINTS; i++) {
            int difference = own[from + i] - theirs[i];
            sum += difference * difference;
        }
        return sum;
    }

    private long tryShift(Shape shape, int shift, long best) {
        long misfit = gains[0] * misfit(shape, 0, shift);
        if (misfit < best) {
            misfit += gains[1] * misfit(shape, 1, shift);
        }
        bestShift = misfit < best ? shift : bestShift;
        return Math.min(misfit, best);
    }

    private int[] stretch(int lead, int shift) {
        return points[lead][(shift + LARGEST_SHIFT) & 1];
    }

    private static int start(int shift) {
        return (shift + LARGEST_SHIFT) >> 1;
    }
}
