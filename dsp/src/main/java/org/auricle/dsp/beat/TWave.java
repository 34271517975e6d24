package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/** Finds where an expected T wave peaks and ends, and stretches it to a beat whose own has clearly moved or grown. */
final class TWave {
    /** The T wave is followed at least this far past its peak. */
    static final int FALL = Ticks.of(48);

    /** Stretches are in 64ths of the distance from the end of the complex. */
    private static final int STRETCH_BITS = 6;

    private static final int UNSTRETCHED = 1 << STRETCH_BITS;
    private static final int MOST_STRETCH = 24;

    /** A misfit below 55 µV RMS may well be atrial, and is left alone. */
    private static final long SMALL_MISFIT = (55 << QrstTemplate.FRACTION_BITS) * (55 << QrstTemplate.FRACTION_BITS);

    /** A stretch is taken only if it leaves less than one part in this many, as it cannot if a P wave is the misfit. */
    private static final int CONVINCING = 10;

    private static final int STEP = 3;

    private final int[] original = new int[QrstTemplate.LENGTH];
    private int known;
    private int gain;

    /** The point between two indices that lies farthest from the chord of the ST-T segment. */
    static int peak(int[] wave, int from, int latest) {
        int peak = from;
        int farthest = -1;
        for (int i = from; i <= latest - FALL; i += 2) {
            int distance =
                    Math.abs(wave[i] * (latest - from) - wave[from] * (latest - i) / 2 - wave[latest] * (i - from));
            if (distance > farthest) {
                farthest = distance;
                peak = i;
            }
        }
        return peak;
    }

    /** Where the wave's return from its peak has slowed to an eighth of its fastest. */
    static int end(int[] wave, int peak, int latest) {
        int direction = wave[peak] > wave[latest] ? 1 : -1;
        int fastest = 0;
        for (int i = peak + 3; i < latest - 3; i++) {
            int speed = direction * (wave[i - 3] - wave[i + 3]);
            fastest = Math.max(fastest, speed);
            boolean mostlyBack = 2 * direction * (wave[peak] - wave[i]) > direction * (wave[peak] - wave[latest]);
            if (i >= peak + FALL && mostlyBack && 8 * speed < fastest) {
                return i;
            }
        }
        return latest;
    }

    /**
     * Stretches and scales {@code expected}, known up to {@code end}, from the index {@code from} on, if that explains
     * nearly all its misfit to the beat before {@code room}. Returns where it ends now.
     */
    int follow(int[] beat, int[] expected, int from, int end, int room) {
        int last = Math.min(room - 1, from + (end - from) * 5 / 4);
        if (last - from < 2 * FALL) {
            return end;
        }
        known = end;
        System.arraycopy(expected, from, original, from, end - from + 1);
        long before = misfit(beat, from, last, UNSTRETCHED, false);
        if (before < SMALL_MISFIT) {
            return end;
        }
        int best = UNSTRETCHED;
        long least = misfit(beat, from, last, best, true);
        for (int step = MOST_STRETCH / 2; step > 0; step /= 2) {
            int centre = best;
            for (int stretch = centre - step; stretch <= centre + step; stretch += 2 * step) {
                long misfit = misfit(beat, from, last, stretch, true);
                best = misfit < least ? stretch : best;
                least = Math.min(least, misfit);
            }
        }
        if (CONVINCING * misfit(beat, from, last, best, true) > before) {
            return end;
        }
        int newEnd = Math.min(QrstTemplate.LENGTH - 1, from + (end - from) * UNSTRETCHED / best);
        for (int i = from; i <= newEnd; i++) {
            expected[i] =
                    original[from] + (int) ((long) (stretched(from, i, best) - original[from]) * gain / Fixed.ONE);
        }
        return newEnd;
    }

    /** The variance of what a stretch leaves, at the best gain within a half of one if {@code scaled}. */
    private long misfit(int[] beat, int from, int last, int stretch, boolean scaled) {
        long count = 0;
        long x = 0;
        long y = 0;
        long xx = 0;
        long xy = 0;
        long yy = 0;
        for (int i = from; i <= last; i += STEP) {
            long own = beat[i];
            long fitted = stretched(from, i, stretch);
            count++;
            x += fitted;
            y += own;
            xx += fitted * fitted;
            xy += fitted * own;
            yy += own * own;
        }
        xx = (xx - x * x / count) / count;
        xy = (xy - x * y / count) / count;
        yy = (yy - y * y / count) / count;
        gain = scaled ? Fixed.clamp(Fixed.fraction(xy, xx), Fixed.ONE / 2, Fixed.ONE * 3 / 2) : Fixed.ONE;
        return yy - (2 * xy - xx * gain / Fixed.ONE) * gain / Fixed.ONE;
    }

    private int stretched(int from, int index, int stretch) {
        int place = (index - from) * stretch;
        int whole = Math.min(known, from + (place >> STRETCH_BITS));
        int rise = original[Math.min(known, whole + 1)] - original[whole];
        return original[whole] + ((rise * (place & (UNSTRETCHED - 1))) >> STRETCH_BITS);
    }
}
