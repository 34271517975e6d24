package org.auricle.tools.text;

import java.util.Arrays;
import java.util.Optional;

/**
 * How a clock column steps when no sample is lost. Real ones are rounded, jitter, or stand still through a packet.
 *
 * @param usual the step in which most of the time passes
 * @param longest the longest step that is no gap
 */
record Cadence(int column, double usual, double longest) {
    /** Learns from a table's first rows; none if the clock stands still in them. */
    static Optional<Cadence> of(Layout layout, int column) {
        ClockSteps clock = new ClockSteps(layout, column);
        double[] steps = layout.data().stream()
                .mapToDouble(clock::to)
                .filter(step -> step >= 0)
                .sorted()
                .toArray();
        int moves = (int) Arrays.stream(steps).filter(step -> step > 0).count();
        if (moves == 0) {
            return Optional.empty();
        }
        double usual = usualStep(steps, Math.min(steps.length / 200 + 2, moves / 4));
        // Gaps only lengthen steps, so the shortest shows how far jitter and rounding reach.
        double reach = 1.5 * (usual - steps[steps.length - moves]);
        double longest = usual + Math.max(usual / 2, reach);
        // In whole milliseconds 800 Hz steps 1, 1, 1, 2.
        boolean oneDigit = Math.abs(Math.log10(usual) - Math.rint(Math.log10(usual))) < 1e-3;
        if (oneDigit && steps[steps.length * 19 / 20] > longest) {
            longest = Math.max(longest, 2.5 * usual);
        }
        return Optional.of(new Cadence(column, usual, longest));
    }

    /** The median by time of ascending steps, but for the longest few, which may be gaps. */
    private static double usualStep(double[] steps, int leftOut) {
        double half = Arrays.stream(steps, 0, steps.length - leftOut).sum() / 2;
        int index = 0;
        for (double passed = steps[0]; passed < half; passed += steps[index]) {
            index++;
        }
        return steps[index];
    }

    /** The samples lost in a step, where one takes a period. */
    long lostIn(double step, double period) {
        if (!(step > longest)) {
            return 0;
        }
        double expected = usual > 2 * period ? usual : period;
        return Math.max(1, Math.round(Math.min(1e12, (step - expected) / period)));
    }
}
