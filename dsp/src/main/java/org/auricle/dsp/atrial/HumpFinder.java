package org.auricle.dsp.atrial;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.auricle.dsp.qrs.LeadChoice;
import org.jspecify.annotations.Nullable;

/** Picks the humps outside the QRS complexes, and has each judged by its shape, its place and how it repeats. */
final class HumpFinder {
    private static final int LOOK_AHEAD = Ticks.of(360);

    /** A hump is logged this many ticks before the newest residual. */
    static final int LAG = AtrialLead.LAG + LOOK_AHEAD;

    /** The beats are known this far beyond it. */
    private static final int FARTHEST_BEAT = Ticks.of(580);

    private static final int SEPARATION = Ticks.of(32);
    private static final int BEFORE_BEAT = Ticks.of(480);
    private static final int AFTER_BEAT = Ticks.of(800);
    private static final int HISTORY = Ticks.of(2000);
    private static final int LONGEST_INTERVAL = Ticks.of(3000);
    private static final int SMALLEST_MICROVOLTS = 10;

    /** The fused size of the average hump; those below it are not looked at. */
    private static final int AVERAGE_SIZE = Fixed.ONE;

    private final AtrialLead[] leads;
    private final CleanLead[] clean;
    private final BeatStage stage;
    private final Coverage coverage;
    private final Log<Hump> humps;
    private final Judge judge;

    /** The fused size of the humps, addressed by tick / 2. */
    private final Trace fused = new Trace(256);

    private final long[] gains = new long[2];
    private final LockedAverage[] lately = averages(-BEFORE_BEAT, 0, 5);
    private final LockedAverage[] usually = averages(-BEFORE_BEAT, 0, 24);
    private final LockedAverage[] afterwards = averages(0, AFTER_BEAT, 8);
    private final Average jitter = new Average(12);
    private final Average meanInterval = new Average(8);
    private long upcoming;
    private long unaveraged;

    /** The lead where a wave before the complexes repeats better; the P-lead unless the other is clearly so. */
    private int betterLead;

    HumpFinder(
            AtrialLead[] leads, CleanLead[] clean, BeatStage stage, Coverage coverage, Log<Hump> humps, Judge judge) {
        this.leads = leads;
        this.clean = clean;
        this.stage = stage;
        this.coverage = coverage;
        this.humps = humps;
        this.judge = judge;
    }

    /** Looks for a hump, now that the residual is known up to the even tick {@code newest}. */
    void look(long newest) {
        long known = newest - AtrialLead.LAG;
        if ((known & 63) == 0) {
            weighLeads(known);
        }
        long size = Math.abs(leads[0].hump(known)) * gains[0] + Math.abs(leads[1].hump(known)) * gains[1];
        fused.set(known >> 1, (int) Math.min(1 << 24, size >> 8));
        long tick = newest - LAG;
        if (fused.get(tick >> 1) >= AVERAGE_SIZE && fused.peaksAt(tick >> 1, SEPARATION / 2) && !isSideLobe(tick)) {
            examine(tick);
        }
    }

    /** Learns from the beats that the search has passed, and opens their cycles. Call once a turn. */
    void passBeats(long newest, Log<Cycle> cycles) {
        long tick = newest - LAG;
        Log<Beat> beats = stage.beats();
        if (upcoming < stage.classed() && beats.get(upcoming).tick <= tick) {
            pass(beats.get(upcoming), beats.get(upcoming - 1), cycles.append());
            upcoming++;
        }
        if (unaveraged < upcoming && beats.get(unaveraged).tick <= tick - AFTER_BEAT) {
            Beat beat = beats.get(unaveraged++);
            for (int lead = 0; lead < 2 && !beat.isVentricular(); lead++) {
                afterwards[lead].learn(leads[lead].humps, beat.tick);
            }
        }
    }

    private void weighLeads(long tick) {
        int advantage = usually[0].coherence() - usually[1].coherence() + Fixed.OCTAVE / 2;
        int weight = Fixed.clamp(Fixed.ONE / 2 + 4L * advantage, Fixed.ONE / 5, Fixed.ONE * 7 / 8);
        LeadChoice choice = stage.beats().get(upcoming - 1).leads;
        if (choice.living(0) == choice.living(1)) {
            weight = choice.living(0) == 0 ? Fixed.ONE : 0;
        }
        betterLead = 2 * weight >= Fixed.ONE ? 0 : 1;
        for (int lead = 0; lead < 2; lead++) {
            long share = lead == 0 ? weight : Fixed.ONE - weight;
            gains[lead] = (share << 8) * HISTORY / (leads[lead].humpSizes(tick - HISTORY + 1, tick) + HISTORY);
        }
    }

    private void pass(Beat beat, Beat previous, Cycle cycle) {
        for (int lead = 0; lead < 2 && beat.beatClass != BeatClass.V; lead++) {
            lately[lead].learn(leads[lead].humps, beat.tick);
            usually[lead].learn(leads[lead].humps, beat.tick);
        }
        if (beat.interval != Beat.UNKNOWN) {
            meanInterval.add(beat.interval);
            if (previous.interval != Beat.UNKNOWN && !beat.isVentricular() && !previous.isVentricular()) {
                jitter.add(Math.min(Fixed.OCTAVE / 4, Math.abs(Fixed.ratio(beat.interval, previous.interval))) * 16);
            }
        }
        int first = beat.leads.living(betterLead);
        int second = beat.leads.living(1 - betterLead);
        cycle.open(beat);
        cycle.coherence = Math.max(lately[first].coherence(), lately[second].coherence());
        cycle.lastingCoherence = Math.max(usually[first].coherence(), usually[second].coherence());
        cycle.repeatingHeight = Fixed.log(lately[first].height());
    }

    /** Each hump has a trough to either side, of half its size. */
    private boolean isSideLobe(long tick) {
        return 5 * fused.get(tick >> 1) < 3 * largest(tick - 2L * SEPARATION, tick + 2L * SEPARATION);
    }

    private void examine(long tick) {
        Beat previous = stage.beats().get(upcoming - 1);
        Beat next = stage.beats().get(upcoming);
        boolean hasNext = upcoming < stage.classed() && next.tick - tick <= FARTHEST_BEAT;
        LeadChoice choice = hasNext ? next.leads : previous.leads;
        int better = living(choice, betterLead, tick);
        int other = living(choice, 1 - betterLead, tick);
        int height = Math.max(Math.abs(leads[better].hump(tick)), Math.abs(leads[other].hump(tick)));
        boolean insideComplex = tick <= previous.offset || (hasNext && tick >= next.onset);
        if (insideComplex || height < SMALLEST_MICROVOLTS || coverage.isUnreadable(tick)) {
            return;
        }
        Hump hump = humps.append();
        hump.tick = summit(leads[better], tick);
        hump.cycle = upcoming;
        hump.betterLead = better;
        hump.otherLead = other;
        hump.pLead = living(choice, 0, tick);
        Features features = hump.features;
        features.clear();
        describePlace(tick, previous, hasNext ? next : null, features);
        int toNext = hasNext ? (int) (next.tick - tick) : FARTHEST_BEAT;
        int sincePrevious = Ticks.between(previous.tick, tick, LONGEST_INTERVAL);
        for (int rank = 0; rank < 2; rank++) {
            int lead = rank == 0 ? better : other;
            describeShape(lead, tick, choice, features);
            lately[lead].describe(leads[lead].humps, tick, -toNext, features);
            usually[lead].describe(leads[lead].humps, tick, -toNext, features);
            afterwards[lead].describe(leads[lead].humps, tick, sincePrevious, features);
            features.add(lately[lead].coherence());
            features.add(usually[lead].coherence());
        }
        hump.shapeScore = judge.score(Model.P_SHAPE, hump.tick, features);
    }

    /** The humps are picked at every other tick; this finds the best of the three ticks there. */
    private static long summit(AtrialLead lead, long tick) {
        int here = Math.abs(lead.hump(tick));
        int earlier = Math.abs(AtrialLead.hump(lead.residual, tick - 1));
        int later = Math.abs(AtrialLead.hump(lead.residual, tick + 1));
        return Math.max(earlier, later) <= here ? tick : earlier > later ? tick - 1 : tick + 1;
    }

    private int living(LeadChoice choice, int lead, long tick) {
        return coverage.isOff(lead, tick) ? 1 - lead : coverage.isOff(1 - lead, tick) ? lead : choice.living(lead);
    }

    private void describePlace(long tick, Beat previous, @Nullable Beat next, Features features) {
        int size = fused.get(tick >> 1);
        features.add(next == null ? FARTHEST_BEAT : (int) (next.onset - tick));
        features.add(Ticks.between(previous.offset, tick, LONGEST_INTERVAL));
        features.add(Ticks.between(previous.repolarized, tick, LONGEST_INTERVAL));
        features.add(meanInterval.get());
        features.add(jitter.get());
        features.add(previous.ventricularScore);
        features.add(previous.sightings);
        features.add(previous.strangeness);
        features.add(next == null ? 0 : next.ventricularScore);
        features.add(next == null ? 0 : next.supraventricularScore);
        features.add(next == null ? 0 : next.preludeLikeness);
        features.add(
                next == null || next.interval == Beat.UNKNOWN ? 0 : Fixed.ratio(next.interval, meanInterval.get()));
        features.add(size);
        features.addRatio(size, largest(tick - 3L * SEPARATION, tick - SEPARATION));
        features.addRatio(size, largest(tick + SEPARATION, tick + 3L * SEPARATION));
        features.addRatio(size, largest(tick - 9L * SEPARATION, tick - 3L * SEPARATION));
        features.addRatio(size, largest(tick + 3L * SEPARATION, tick + 9L * SEPARATION));
    }

    private void describeShape(int lead, long tick, LeadChoice choice, Features features) {
        AtrialLead atrial = leads[lead];
        int hump = atrial.hump(tick);
        int height = Math.abs(hump) + 1;
        int signed = hump < 0 ? -height : height;
        int top = atrial.residual.around(tick, 3);
        int rise = (top - atrial.residual.around(tick - Ticks.of(64), 3)) / 7;
        int fall = (top - atrial.residual.around(tick + Ticks.of(64), 3)) / 7;
        features.add(Fixed.log(height));
        features.addRatio(height, choice.level(lead));
        features.addRatio(16L * height, atrial.humpSizes(tick - HISTORY, tick + LOOK_AHEAD) / 16);
        features.addRatio(64L * height, atrial.roughness(tick, Ticks.of(100)));
        features.addRatio(height, usually[lead].height() + 1);
        features.add(Math.min(share(rise, signed), share(fall, signed)));
        features.add(share(AtrialLead.hump(atrial.residual, tick, 2, Ticks.of(24)), signed));
        features.add(share(AtrialLead.hump(atrial.residual, tick, 7, Ticks.of(110)), signed));
        // What cancellation took out here: a hump that mirrors it is likely its error.
        features.add(share(AtrialLead.hump(clean[lead].sums, tick) - hump, signed));
    }

    private static int share(int part, int whole) {
        return part * 256 / whole;
    }

    private int largest(long first, long last) {
        int largest = 0;
        for (long t = first; t <= last; t += 4) {
            largest = Math.max(largest, fused.get(t >> 1));
        }
        return largest;
    }

    private static LockedAverage[] averages(int first, int last, int memory) {
        return new LockedAverage[] {new LockedAverage(first, last, memory), new LockedAverage(first, last, memory)};
    }
}
