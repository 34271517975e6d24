package org.auricle.dsp.rhythm;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.LeadChoice;

/** Describes what the atria did in the cycles around a beat: P waves that repeat, or waves that never rest. */
final class AtrialFeatures {
    private static final int SURE = 4 * Judge.UNIT;

    private AtrialFeatures() {}

    /** Describes the cycles from {@code first} to {@code last}, leaving out those that end in a ventricular beat. */
    static void describe(Log<Cycle> cycles, long first, long last, Features features) {
        int count = 0;
        int pScore = 0;
        int withP = 0;
        int pLikeness = 0;
        int prelude = 0;
        int coherence = 0;
        int bestCoherence = 0;
        int ectopic = 0;
        int prChange = 0;
        int prPairs = 0;
        int lastPr = Cycle.NO_PR;
        for (long number = first; number <= last; number++) {
            Cycle cycle = cycles.get(number);
            if (cycle.beat.beatClass != BeatClass.V) {
                count++;
                pScore += Fixed.limit(cycle.pScore, SURE);
                pLikeness += cycle.pLikeness;
                prelude += cycle.beat.preludeLikeness;
                coherence += cycle.coherence;
                bestCoherence = Math.max(bestCoherence, cycle.coherence);
                ectopic += Fixed.limit(cycle.beat.supraventricularScore, SURE);
                if (cycle.pr != Cycle.NO_PR) {
                    withP++;
                    prPairs += lastPr == Cycle.NO_PR ? 0 : 1;
                    prChange += lastPr == Cycle.NO_PR ? 0 : Math.min(Ticks.of(60), Math.abs(cycle.pr - lastPr));
                    lastPr = cycle.pr;
                }
            }
        }
        int cyclesSeen = Math.max(1, count);
        features.add(Fixed.fraction(count, last - first + 1));
        features.add(pScore / cyclesSeen);
        features.add(Fixed.fraction(withP, cyclesSeen));
        features.add(pLikeness / cyclesSeen);
        features.add(prelude / cyclesSeen);
        features.add(coherence / cyclesSeen);
        features.add(bestCoherence);
        features.add(ectopic / cyclesSeen);
        features.add(prPairs == 0 ? 16 * Ticks.of(60) : 16 * prChange / prPairs);
    }

    /** Describes the waves between the beats, over the same cycles. */
    static void describeWaves(Log<Cycle> cycles, long first, long last, Features features) {
        int activity = 0;
        int height = 0;
        int lasting = 0;
        int periodicity = 0;
        int second = 0;
        int reversal = 0;
        int halfCycle = 0;
        int flatness = 0;
        int misfit = 0;
        int width = 0;
        int clarity = 0;
        for (long number = first; number <= last; number++) {
            Cycle cycle = cycles.get(number);
            LeadChoice leads = cycle.beat.leads;
            activity += cycle.activity;
            height += cycle.repeatingHeight;
            lasting += cycle.lastingCoherence;
            periodicity += cycle.periodicity;
            second += cycle.secondPeriodicity;
            reversal += cycle.reversal;
            halfCycle += cycle.halfCycleLikeness;
            flatness += cycle.flatness;
            // In flutter each interval is a whole number of atrial periods.
            int periods = Fixed.fraction(16L * cycle.beat.interval, cycle.period) % Fixed.ONE;
            misfit += Math.min(periods, Fixed.ONE - periods);
            width += (int) (cycle.beat.offset - cycle.beat.onset);
            clarity += Fixed.ratio(leads.level(leads.ranked(0)), leads.noise(leads.ranked(0)));
        }
        int count = (int) (last - first + 1);
        features.add(activity / count);
        features.add(height / count);
        features.add((height - activity) / count);
        features.add(lasting / count);
        features.add(periodicity / count);
        features.add(second / count);
        features.add(reversal / count);
        features.add(halfCycle / count);
        features.add(flatness / count);
        features.add(misfit / count);
        features.add(width / count);
        features.add(clarity / count);
    }
}
