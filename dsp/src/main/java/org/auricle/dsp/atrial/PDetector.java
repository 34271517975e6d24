package org.auricle.dsp.atrial;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/**
 * Decides which humps are P waves, from their shape, their rivals, the wearer's P shape, and the PP and PR so far. Those
 * are learned from the humps that look likely by shape, not from its own decisions, which could lock it in error.
 */
final class PDetector {
    /** A hump is decided this many ticks after it is logged. */
    static final int LAG = Ticks.of(1200);

    /** Faster than this the atria are fluttering, not making P waves. */
    private static final int REFRACTORY = Ticks.of(220);

    private static final int HOPELESS = -9 * Judge.UNIT / 2;
    private static final int LIKELY = -Judge.UNIT;
    private static final int LONGEST_INTERVAL = Ticks.of(2400);
    private static final int USUAL_INTERVAL = Ticks.of(800);
    private static final int FARTHEST_BEAT = Ticks.of(1000);

    private final Log<Hump> humps;
    private final BeatStage stage;
    private final PShape shape;
    private final Judge judge;
    private final Features features = new Features();
    private final Recent intervals = new Recent(9);
    private final Recent leadTimes = new Recent(7);
    private final Recent bestLeadTimes = new Recent(9);
    private final Average recentScores = new Average(4);
    private final Average lastingScores = new Average(24);
    private final Average usualLikeness = new Average(12);
    private long lastWave = Ticks.LONG_AGO;
    private long lastWaveCycle = -1;
    private long cycle;
    private int bestInCycle = HOPELESS;
    private int bestLeadTime = FARTHEST_BEAT;
    private long lastFound = Ticks.LONG_AGO;
    private int rival;
    private int score;

    PDetector(Log<Hump> humps, BeatStage stage, PShape shape, Judge judge) {
        this.humps = humps;
        this.stage = stage;
        this.shape = shape;
        this.judge = judge;
    }

    /** Whether the hump is a P wave. Unless it is hopeless, its wave is left loaded in the {@link PShape}. */
    boolean decide(long number) {
        Hump hump = humps.get(number);
        for (; cycle < hump.cycle; cycle++) {
            if (stage.beats().get(cycle).beatClass != BeatClass.V) {
                recentScores.add(bestInCycle);
                lastingScores.add(bestInCycle);
                bestLeadTimes.add(bestLeadTime);
            }
            bestInCycle = HOPELESS;
            bestLeadTime = FARTHEST_BEAT;
        }
        score = hump.shapeScore;
        if (score > HOPELESS) {
            shape.load(hump.tick);
            describe(number);
            score = judge.score(Model.P, hump.tick, features);
        }
        if (hump.shapeScore > bestInCycle) {
            bestInCycle = hump.shapeScore;
            bestLeadTime = leadTime(hump);
        }
        if (hump.shapeScore > LIKELY && hump.shapeScore >= rival && hump.tick - lastWave >= REFRACTORY) {
            learn(hump);
        }
        boolean found = score > 0 && hump.tick - lastFound >= REFRACTORY;
        lastFound = found ? hump.tick : lastFound;
        return found;
    }

    /** The verdict on the last hump. */
    int score() {
        return score;
    }

    /** How like the wearer's P wave the last hump was. */
    int likeness(Hump hump) {
        return hump.shapeScore > HOPELESS ? shape.likeness(hump.betterLead) : 0;
    }

    private void learn(Hump hump) {
        if (hump.tick - lastWave < LONGEST_INTERVAL) {
            intervals.add((int) (hump.tick - lastWave));
        }
        int leadTime = leadTime(hump);
        if (leadTime < Ticks.of(500)) {
            leadTimes.add(leadTime);
        }
        usualLikeness.add(shape.likeness(hump.betterLead));
        shape.learn();
        lastWave = hump.tick;
        lastWaveCycle = hump.cycle;
    }

    private int leadTime(Hump hump) {
        boolean followed = hump.cycle < stage.classed();
        return followed ? Ticks.between(hump.tick, stage.beats().get(hump.cycle).tick, FARTHEST_BEAT) : FARTHEST_BEAT;
    }

    private void describe(long number) {
        Hump hump = humps.get(number);
        int usual = intervals.median(USUAL_INTERVAL);
        int since = Ticks.between(lastWave, hump.tick, LONGEST_INTERVAL);
        int leadTime = leadTime(hump);
        features.clear();
        features.add(hump.shapeScore);
        features.add(hump.shapeScore - bestInCycle);
        features.add(recentScores.get());
        features.add(lastingScores.get());
        features.add(lastWaveCycle == hump.cycle);
        features.add(since);
        features.addRatio(since, usual);
        features.add(Math.min(Math.abs(Fixed.ratio(since, usual)), Math.abs(Fixed.ratio(since, 2L * usual))));
        features.addRatio(intervals.percentile(75, usual), intervals.percentile(25, usual));
        features.add(leadTime);
        features.add(Math.abs(leadTime - leadTimes.median(0)));
        features.add(leadTimes.percentile(80, 0) - leadTimes.percentile(20, 0));
        features.add(Math.abs(leadTime - bestLeadTimes.median(0)));
        features.add(bestLeadTimes.percentile(75, 0) - bestLeadTimes.percentile(25, 0));
        features.add(usualLikeness.get());
        features.add(shape.likeness(hump.betterLead));
        features.add(shape.size(hump.betterLead));
        features.add(shape.likeness(hump.otherLead));
        features.add(shape.size(hump.otherLead));
        describeLaterHumps(number, since, leadTime);
        features.addAll(hump.features);
    }

    private void describeLaterHumps(long number, int since, int leadTime) {
        Hump hump = humps.get(number);
        rival = 2 * HOPELESS;
        int inCycle = 2 * HOPELESS;
        int successor = 2 * HOPELESS;
        int until = LONGEST_INTERVAL;
        int successorLeadTime = FARTHEST_BEAT;
        for (long i = number + 1; i < humps.end(); i++) {
            Hump later = humps.get(i);
            if (later.tick - hump.tick < REFRACTORY) {
                rival = Math.max(rival, later.shapeScore);
            } else if (successor <= 0 && later.shapeScore > successor) {
                successor = later.shapeScore;
                until = (int) (later.tick - hump.tick);
                successorLeadTime = leadTime(later);
            }
            inCycle = later.cycle == hump.cycle ? Math.max(inCycle, later.shapeScore) : inCycle;
        }
        features.add(hump.shapeScore - rival);
        features.add(hump.shapeScore - inCycle);
        features.add(successor);
        features.add(Math.abs(Fixed.ratio(since, until)));
        features.addRatio(since + until, intervals.median(USUAL_INTERVAL));
        features.add(Math.abs(successorLeadTime - leadTime));
    }
}
