package org.auricle.tools.summary;

import org.hipparchus.stat.descriptive.moment.StandardDeviation;

/** SDNN and RMSSD of the normal-to-normal intervals. */
final class VariabilityTally {
    /** With fewer values, a figure would say more about chance than about the heart. */
    private static final int FEWEST_VALUES = 30;

    // Outside 30 to 200 a minute, an interval between normal beats most likely has a beat too few or too many.
    private static final double SHORTEST_MILLIS = 300;
    private static final double LONGEST_MILLIS = 2000;

    private final StandardDeviation deviation = new StandardDeviation();
    private double previousMillis = Double.NaN;
    private double squaredSteps;
    private long steps;

    /** Takes the next RR interval, and whether it lies between two normal beats in normal rhythm. */
    void interval(double millis, boolean normal) {
        if (!normal || millis < SHORTEST_MILLIS || millis > LONGEST_MILLIS) {
            previousMillis = Double.NaN;
            return;
        }
        deviation.increment(millis);
        if (!Double.isNaN(previousMillis)) {
            squaredSteps += (millis - previousMillis) * (millis - previousMillis);
            steps++;
        }
        previousMillis = millis;
    }

    Summary.Variability finish() {
        return new Summary.Variability(
                deviation.getN(),
                deviation.getN() < FEWEST_VALUES ? null : Figures.rounded(deviation.getResult()),
                steps < FEWEST_VALUES ? null : Figures.rounded(Math.sqrt(squaredSteps / steps)));
    }
}
