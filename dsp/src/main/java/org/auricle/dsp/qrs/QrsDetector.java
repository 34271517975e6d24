package org.auricle.dsp.qrs;

import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.jspecify.annotations.Nullable;

/**
 * Decides which bursts are beats, from their shape and from the 0.6 s that follow. Looking ahead does the work of a
 * search back: a faint burst where a beat is due is taken when no better one comes.
 */
public final class QrsDetector {
    /** A burst is decided this many ticks after its centre: soon enough for a pause alert within a second. */
    public static final int LAG = Ticks.of(860);

    /** No two beats are closer than this. */
    private static final int REFRACTORY = Ticks.of(190);

    /** A rival within this distance may be the burst's own P or T wave, or the beat it belongs to. */
    private static final int SAME_CYCLE = Ticks.of(400);

    private static final int HOPELESS = -5 * Judge.UNIT;
    private static final int LONGEST_INTERVAL = Ticks.of(3000);
    private static final int USUAL_INTERVAL = Ticks.of(800);

    private final Log<Burst> bursts = new Log<>(Burst[]::new, Burst::new);
    private final BurstFinder finder;
    private final Coverage coverage;
    private final Judge judge;
    private final StandstillGuard standstill = new StandstillGuard();
    private final Features features = new Features();
    private final Recent intervals = new Recent(15);
    private final Average doubt = new Average(16);
    private final Average beatScores = new Average(8);
    private final Average beatSizes = new Average(8);
    private long undecided;
    private long lastBeat = Ticks.LONG_AGO;
    private int lastInterval = USUAL_INTERVAL;
    private int lastScore;
    private int lastSize;

    public QrsDetector(Coverage coverage, Judge judge) {
        this.coverage = coverage;
        this.judge = judge;
        finder = new BurstFinder(bursts, coverage, judge);
    }

    /** Takes the turn that begins at an odd tick, of both leads in microvolts, baseline and all. */
    public void add(long start, int[][] leads) {
        finder.add(start, leads);
    }

    /** Decides the burst that is due at this tick, if any, and returns it. */
    public @Nullable Burst advance(long tick) {
        if (coverage.isOff(0, tick) || coverage.isOff(1, tick)) {
            standstill.forget();
        }
        if (undecided == bursts.end() || bursts.get(undecided).tick > tick - LAG) {
            return null;
        }
        decide(undecided);
        return bursts.get(undecided++);
    }

    /** The trust in each lead now. */
    public LeadChoice leads() {
        return finder.choice();
    }

    private void decide(long number) {
        Burst burst = bursts.get(number);
        burst.score = burst.shapeScore;
        if (burst.shapeScore > HOPELESS) {
            describe(number);
            burst.score = judge.score(Model.QRS, burst.tick, features);
        }
        if (standstill.isAtrial(burst)) {
            burst.score = Math.min(burst.score, HOPELESS);
        }
        doubt.add(Math.max(0, 4 * Judge.UNIT - Math.abs(burst.shapeScore)));
        burst.accepted = burst.score > 0 && burst.tick - lastBeat >= REFRACTORY;
        if (burst.accepted) {
            lastInterval = Ticks.between(lastBeat, burst.tick, LONGEST_INTERVAL);
            if (lastInterval < LONGEST_INTERVAL) {
                intervals.add(lastInterval);
            }
            burst.spike = finder.spike(burst);
            standstill.learn(burst);
            lastBeat = burst.tick;
            lastScore = burst.shapeScore;
            lastSize = burst.size;
            beatScores.add(burst.shapeScore);
            beatSizes.add(burst.size);
        }
    }

    private void describe(long number) {
        Burst burst = bursts.get(number);
        int usual = intervals.median(USUAL_INTERVAL);
        int since = Ticks.between(lastBeat, burst.tick, LONGEST_INTERVAL);
        features.clear();
        features.add(burst.shapeScore);
        features.add(burst.shapeScore - beatScores.get());
        features.add(burst.shapeScore - lastScore);
        features.add(doubt.get());
        features.addRatio(burst.size, beatSizes.get());
        features.addRatio(burst.size, lastSize);
        features.add(since);
        features.add(usual);
        features.addRatio(since, usual);
        features.addRatio(since, lastInterval);
        features.addRatio(since + lastInterval, usual);
        features.add(Math.abs(Fixed.ratio(since, usual)));
        features.addRatio(intervals.percentile(80, usual), intervals.percentile(20, usual));
        features.addRatio(since, intervals.percentile(10, usual));
        describeRival(number, REFRACTORY, since, usual);
        describeRival(number, SAME_CYCLE, since, usual);
        describeRival(number, LAG, since, usual);
        features.addAll(burst.features);
    }

    /** Describes the best of the later bursts within reach, and how the rhythm would look with it instead. */
    private void describeRival(long number, int reach, int since, int usual) {
        Burst burst = bursts.get(number);
        int score = 2 * HOPELESS;
        int size = 0;
        int distance = LAG;
        for (long later = number + 1; later < bursts.end(); later++) {
            Burst rival = bursts.get(later);
            if (rival.tick - burst.tick <= reach && rival.shapeScore > score) {
                score = rival.shapeScore;
                size = rival.size;
                distance = (int) (rival.tick - burst.tick);
            }
        }
        distance = score > HOPELESS / 2 ? distance : LONGEST_INTERVAL;
        features.add(score);
        features.add(burst.shapeScore - score);
        features.addRatio(burst.size, size);
        features.add(distance);
        features.addRatio(distance, usual);
        features.addRatio(since + distance, usual);
    }
}
