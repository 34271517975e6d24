package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.qrs.LeadChoice;

/** Compares the 256 ms before a complex, where its P wave lies, with the same stretch before the usual beats. */
final class Prelude {
    private static final int POINTS = 16;
    private static final int STEP = Ticks.of(16);

    /** The last points, which the T wave of the beat before seldom reaches. */
    private static final int NEAR = 10;

    private final CleanLead[] leads;
    private final AverageWave[] usual = {new AverageWave(POINTS, 32), new AverageWave(POINTS, 32)};
    private final Average[] usualLikeness = {new Average(32), new Average(32)};
    private final int[][] slopes = new int[2][POINTS];

    Prelude(CleanLead[] leads) {
        this.leads = leads;
    }

    /** Reads the slopes before a tick, without their mean, so that wander and a T wave's tail count for little. */
    void load(long end) {
        for (int lead = 0; lead < 2; lead++) {
            RunningSum sums = leads[lead].sums;
            int total = 0;
            for (int i = 0; i < POINTS; i++) {
                long t = end - (long) (POINTS - i) * STEP;
                slopes[lead][i] = Fixed.limit(sums.sum(t, t + STEP - 1) - sums.sum(t - 2L * STEP, t - STEP - 1), 8191);
                total += slopes[lead][i];
            }
            for (int i = 0; i < POINTS; i++) {
                slopes[lead][i] -= total / POINTS;
            }
        }
    }

    /** The correlation with the usual prelude, in the lead where that repeats best. */
    int likeness(LeadChoice choice) {
        return likeness(ranked(choice, 0), POINTS);
    }

    void describe(LeadChoice choice, Features features) {
        for (int rank = 0; rank < 2; rank++) {
            int lead = ranked(choice, rank);
            int[] mean = usual[lead].mean();
            long usualEnergy = Fixed.dot(mean, 0, mean, 0, POINTS);
            int likeness = likeness(lead, POINTS);
            features.add(likeness);
            features.add(likeness(lead, NEAR));
            features.add(usualLikeness[lead].get());
            features.addRatio(Fixed.ONE + 8 - likeness, Fixed.ONE + 8 - usualLikeness[lead].get());
            features.add(Fixed.fraction(Fixed.dot(slopes[lead], 0, mean, 0, POINTS), usualEnergy));
            features.addRatio(Fixed.dot(slopes[lead], 0, slopes[lead], 0, POINTS), usualEnergy);
        }
    }

    void learn() {
        for (int lead = 0; lead < 2; lead++) {
            usualLikeness[lead].add(likeness(lead, POINTS));
            usual[lead].add(slopes[lead]);
        }
    }

    private int ranked(LeadChoice choice, int rank) {
        int best = usualLikeness[0].get() >= usualLikeness[1].get() ? 0 : 1;
        return choice.living(best ^ rank);
    }

    private int likeness(int lead, int points) {
        int from = POINTS - points;
        int[] own = slopes[lead];
        int[] mean = usual[lead].mean();
        return Fixed.correlation(
                Fixed.dot(own, from, mean, from, points),
                Fixed.dot(own, from, own, from, points),
                Fixed.dot(mean, from, mean, from, points));
    }
}
