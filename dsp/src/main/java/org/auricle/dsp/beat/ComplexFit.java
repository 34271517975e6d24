package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;

/**
 * Fits a template's QRS complex to one beat's, and decides how much of what is left is atrial.
 *
 * <p>The fit is a·T + b·T' + c·T'' by least squares on differences over 16 ms, which sets the size and width, aligns to a fraction of a
 * tick, and is nearly blind to slow atrial waves. The misfit is smoothed over 28 ms. Of its departure from a straight
 * line, the Wiener share is kept: all of it if it is no larger than just after the complex, and less as it grows, since
 * it is then mostly ventricular. With leads within ±16383 µV the sums stay below 2^52.
 */
final class ComplexFit {
    /** The smoothing reaches this many ticks outside the complex. */
    static final int REACH = 3;

    /** Differences are taken over this many ticks. */
    private static final int SPAN = 4;

    private final int[] misfit = new int[QrstTemplate.LENGTH];
    private final int[] slopes = new int[QrstTemplate.LENGTH];
    private final int[] bends = new int[QrstTemplate.LENGTH];
    private final int[] sizes = new int[QrstTemplate.LENGTH];
    private final Average atrialSize = new Average(8);

    /** Replaces {@code expected} between two indices by the ventricular part of the beat there. */
    void fit(int[] beat, int[] expected, int from, int to) {
        int width = to - from;
        int after = Math.min(QrstTemplate.LENGTH - 1, to + width);
        for (int i = from - REACH; i <= after; i++) {
            misfit[i] = beat[i] - expected[i];
        }
        takeOutChanges(expected, from, to);
        atrialSize.add((int) Fixed.sqrt(departure(to, after)));
        int first = misfit[from];
        int rise = misfit[to] - first;
        int sum = 0;
        for (int i = from - REACH; i <= from + REACH; i++) {
            sum += misfit[i];
        }
        // The smoothed departures wait in the place of the expected values.
        long power = 1;
        for (int i = from + 1; i < to; i++) {
            sum += misfit[i + REACH] - misfit[i - REACH - 1];
            expected[i] = sum / (2 * REACH + 1) - first - rise * (i - from) / width;
            power += (long) expected[i] * expected[i];
        }
        long atrial = atrialSize.get();
        long share = Math.min(Fixed.ONE, Fixed.fraction(2 * atrial * atrial * width, power));
        for (int i = from + 1; i < to; i++) {
            expected[i] = beat[i] - first - rise * (i - from) / width - (int) (expected[i] * share / Fixed.ONE);
        }
    }

    /** Takes from the misfit what a shift, a change of width and a change of size explain. */
    private void takeOutChanges(int[] expected, int from, int to) {
        int tilt = expected[to] / (to - from);
        for (int i = from + 1; i < to; i++) {
            slopes[i] = (8 * (expected[i + 1] - expected[i - 1]) - expected[i + 2] + expected[i - 2]) / 12;
            bends[i] = expected[i + 1] - 2 * expected[i] + expected[i - 1];
            sizes[i] = expected[i] - tilt * (i - from);
        }
        // A narrower complex is also a taller one, so size counts only as far as width does not explain it.
        takeOut(sizes, bends, from, to, 16 * Fixed.ONE);
        takeOut(misfit, slopes, from, to, 2 * Fixed.ONE);
        takeOut(misfit, bends, from, to, 4 * Fixed.ONE);
        takeOut(misfit, sizes, from, to, Fixed.ONE / 2);
    }

    private static void takeOut(int[] wave, int[] part, int from, int to, int most) {
        long energy = 0;
        long dot = 0;
        for (int i = from + 1; i < to - SPAN; i++) {
            long step = (long) part[i + SPAN] - part[i];
            energy += step * step;
            dot += step * (wave[i + SPAN] - wave[i]);
        }
        long amount = Fixed.limit(Fixed.fraction(dot, energy), most);
        for (int i = from + 1; i < to; i++) {
            wave[i] = Fixed.limit(wave[i] - amount * part[i] / Fixed.ONE, 1 << 21);
        }
    }

    /** The mean square of the misfit's departure from the line between two of its points. */
    private long departure(int from, int to) {
        long power = 0;
        int slope = (misfit[to] - misfit[from]) / (to - from);
        for (int i = from + 1; i < to; i++) {
            long departure = (long) misfit[i] - misfit[from] - (long) slope * (i - from);
            power += departure * departure;
        }
        return power / (to - from);
    }
}
