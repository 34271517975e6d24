package org.auricle.dsp.qrs;

import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/** Fuses the leads' envelopes by their running quality, picks the peaks, and has each judged by its shape. */
final class BurstFinder {
    private static final int CORE = Ticks.of(48);
    private static final int NEAR = Ticks.of(80);
    private static final int FAR = Ticks.of(180);

    /** A burst is logged this many ticks after its centre. */
    static final int LAG = QrsBands.ENVELOPE_LAG + FAR + 1;

    /** Two peaks closer than this are one burst. */
    private static final int SEPARATION = Ticks.of(88);

    private static final int SMALLEST_SIZE = Fixed.ONE / 14;
    private static final int SMALLEST_MICROVOLTS = 20;
    private static final int SMALLEST_LEARNED_SIZE = Fixed.ONE / 4;
    private static final int T_WAVE_REACH = Ticks.of(400);
    private static final int GAIN_BITS = 12;

    private final QrsBands[] bands = {new QrsBands(), new QrsBands()};
    private final LeadLevel[] levels = {new LeadLevel(), new LeadLevel()};
    private final LeadChoice choice = new LeadChoice();
    private final long[] gains = new long[2];

    /** The fused envelope, addressed by tick / 2. */
    private final Trace fused = new Trace(256);

    private final FamiliarBursts familiar = new FamiliarBursts();
    private final Log<Burst> bursts;
    private final Coverage coverage;
    private final Judge judge;

    BurstFinder(Log<Burst> bursts, Coverage coverage, Judge judge) {
        this.bursts = bursts;
        this.coverage = coverage;
        this.judge = judge;
    }

    void add(long start, int[][] leads) {
        bands[0].add(start, leads[0]);
        bands[1].add(start, leads[1]);
        for (int i = 1; i < Ticks.PER_TURN; i += 2) {
            fuse(start + i - QrsBands.ENVELOPE_LAG);
            long centre = start + i - LAG;
            if (fused.get(centre >> 1) >= SMALLEST_SIZE << 4 && fused.peaksAt(centre >> 1, SEPARATION / 2)) {
                examine(centre);
            }
        }
    }

    LeadChoice choice() {
        return choice;
    }

    /** The {@link Burst#spike} of a burst. */
    int spike(Burst burst) {
        return Math.max(spike(burst.leads.ranked(0), burst.tick), spike(burst.leads.ranked(1), burst.tick));
    }

    private void fuse(long tick) {
        int first = bands[0].envelope(tick);
        int second = bands[1].envelope(tick);
        levels[0].add(first);
        levels[1].add(second);
        fused.set(tick >> 1, (int) ((first * gains[0] + second * gains[1]) >> (GAIN_BITS - 4)));
        if ((tick & (LeadLevel.BLOCK - 1)) == 0) {
            boolean blind = coverage.isBlind(tick - LeadLevel.BLOCK, tick);
            for (int lead = 0; lead < 2; lead++) {
                levels[lead].closeBlock(!blind && !coverage.isOff(lead, tick - LeadLevel.BLOCK / 2));
            }
            choice.choose(levels, coverage.isOff(0, tick), coverage.isOff(1, tick));
            for (int lead = 0; lead < 2; lead++) {
                gains[lead] = ((long) choice.weight(lead) << GAIN_BITS) / choice.level(lead);
            }
        }
    }

    private void examine(long tick) {
        int first = bands[0].envelope(tick);
        int second = bands[1].envelope(tick);
        if (Math.max(first, second) < SMALLEST_MICROVOLTS || coverage.isUnreadable(tick)) {
            return;
        }
        Burst burst = bursts.append();
        LeadChoice leads = burst.leads;
        leads.choose(levels, coverage.isOff(0, tick), coverage.isOff(1, tick));
        burst.tick = tick;
        burst.size = leads.blend(Fixed.fraction(first, leads.level(0)), Fixed.fraction(second, leads.level(1)));
        burst.accepted = false;
        QrsBands larger = bands[leads.living(first >= second ? 0 : 1)];
        burst.microvolts = larger.envelope(tick);
        burst.curvature =
                Fixed.fraction(larger.curvatureSum(tick - CORE, tick + CORE), larger.energy.around(tick, CORE));

        Features features = burst.features;
        int largestBefore = largest(tick - T_WAVE_REACH, tick - SEPARATION);
        int largestAfter = largest(tick + SEPARATION, tick + FAR);
        features.clear();
        features.add(burst.size);
        features.addRatio(fused.get(tick >> 1), largestBefore);
        features.addRatio(fused.get(tick >> 1), largestAfter);
        describe(leads.ranked(0), tick, features);
        describe(leads.ranked(1), tick, features);
        boolean prominent = burst.size >= SMALLEST_LEARNED_SIZE
                && 3 * fused.get(tick >> 1) > 2 * Math.max(largestBefore, largestAfter);
        familiar.compare(bands, tick, leads, prominent);
        familiar.describe(leads, features);
        burst.shapeScore = judge.score(Model.QRS_SHAPE, tick, features);
        if (prominent) {
            familiar.learn();
        }
    }

    private void describe(int lead, long tick, Features features) {
        QrsBands band = bands[lead];
        LeadLevel level = levels[lead];
        int envelope = band.envelope(tick);
        int energy = band.energy.around(tick, CORE);
        int swing = band.swingSum(tick - NEAR, tick + NEAR);
        int sharpness = band.sharpnessSum(tick - CORE, tick + CORE);
        // Its size.
        features.add(Fixed.log(envelope));
        features.addRatio(envelope, level.level());
        features.addRatio(envelope, level.lastingLevel());
        features.addRatio(envelope, level.noise());
        features.addRatio(level.level(), level.noise());
        features.addRatio(swing, level.level());
        // Its spectrum.
        features.addRatio(swing, energy);
        features.addRatio(band.curvatureSum(tick - CORE, tick + CORE), energy);
        features.addRatio(sharpness, energy);
        // How it stands out from its surroundings.
        features.addRatio(band.energy.around(tick, CORE / 2), band.energy.around(tick, 2 * CORE));
        features.addRatio(band.energy.sum(tick - FAR, tick - NEAR), energy);
        features.addRatio(band.energy.sum(tick + NEAR, tick + FAR), energy);
        features.addRatio(band.swingSum(tick - FAR, tick - NEAR), swing);
        features.addRatio(band.swingSum(tick + NEAR, tick + FAR), swing);
        features.addRatio(
                sharpness, band.sharpnessSum(tick - FAR, tick - NEAR) + band.sharpnessSum(tick + NEAR, tick + FAR));
        features.addRatio(band.energy.sum(tick - Ticks.PER_SECOND, tick - NEAR), energy);
        // An electrode that moves leaves a step; a beat comes back to where it began.
        features.addRatio(band.step(tick - 2L * CORE, tick + 2L * CORE), swing);
    }

    private int spike(int lead, long tick) {
        QrsBands band = bands[lead];
        int sharpest = 0;
        for (long t = tick - 2L * CORE; t <= tick + CORE; t++) {
            sharpest = Math.max(sharpest, band.sharpness(t));
        }
        return Fixed.ratio(sharpest, band.envelope(tick) + levels[lead].level());
    }

    private int largest(long first, long last) {
        int largest = 0;
        for (long t = first; t <= last; t += 4) {
            largest = Math.max(largest, fused.get(t >> 1));
        }
        return largest;
    }
}
