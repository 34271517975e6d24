package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.Fixed;

/** How far each lead is to be trusted at one moment. A lead that is off or flat is replaced by the other. */
public final class LeadChoice {
    /** Beyond this ratio of complex to noise a lead is no better for being cleaner. */
    private static final int CLEAN_ENOUGH = 40;

    /** The poorer lead keeps this share, since some ectopic beats show in one lead only. */
    private static final int LEAST_WEIGHT = Fixed.ONE / 8;

    private final int[] weights = new int[2];
    private final int[] levels = {1, 1};
    private final int[] noises = {1, 1};

    void choose(LeadLevel[] leads, boolean firstOff, boolean secondOff) {
        for (int lead = 0; lead < 2; lead++) {
            levels[lead] = leads[lead].level();
            noises[lead] = leads[lead].noise();
        }
        boolean byFlatness = firstOff == secondOff;
        boolean firstDead = byFlatness ? leads[0].isFlat() : firstOff;
        boolean secondDead = byFlatness ? leads[1].isFlat() : secondOff;
        if (firstDead != secondDead) {
            weights[0] = firstDead ? 0 : Fixed.ONE;
        } else {
            long first = merit(0);
            int share = Fixed.fraction(first, first + merit(1));
            weights[0] = Fixed.clamp(share, LEAST_WEIGHT, Fixed.ONE - LEAST_WEIGHT);
        }
        weights[1] = Fixed.ONE - weights[0];
    }

    public void copyFrom(LeadChoice source) {
        for (int lead = 0; lead < 2; lead++) {
            weights[lead] = source.weights[lead];
            levels[lead] = source.levels[lead];
            noises[lead] = source.noises[lead];
        }
    }

    /** The better lead for rank 0, and for rank 1 the other, or the same again if the other is dead. */
    public int ranked(int rank) {
        int best = weights[0] >= weights[1] ? 0 : 1;
        return rank == 0 ? best : living(1 - best);
    }

    /** The lead itself, or the other if it is dead. */
    public int living(int lead) {
        return weights[lead] > 0 ? lead : 1 - lead;
    }

    /** The lead's share of the trust, in units of {@link Fixed#ONE}. */
    public int weight(int lead) {
        return weights[lead];
    }

    /** The usual envelope of the lead's complexes, in microvolts. */
    public int level(int lead) {
        return levels[lead];
    }

    /** The usual envelope between them. */
    public int noise(int lead) {
        return noises[lead];
    }

    /** The weighted mean of a value for each lead. */
    public int blend(int first, int second) {
        return (int) (((long) first * weights[0] + (long) second * weights[1]) / Fixed.ONE);
    }

    private long merit(int lead) {
        long clarity = 1 + Math.min(16L * CLEAN_ENOUGH, 16L * levels[lead] / noises[lead]);
        return clarity * clarity;
    }
}
