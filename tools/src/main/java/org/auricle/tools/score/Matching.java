package org.auricle.tools.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Pairs reference times with found times, one to one within a window, the closest pairs first. */
public final class Matching {
    /** The partner of a time that has none. */
    static final int NONE = -1;

    /** Keeps a distance of exactly the window inside it, whatever the rounding. */
    private static final double SLACK_SECONDS = 1e-9;

    private final int[] partners;
    private final BitSet taken = new BitSet();

    private record Candidate(double distance, int reference, int found) {}

    /** Pairs two ascending lists of seconds. */
    Matching(double[] reference, double[] found, double windowSeconds) {
        List<Candidate> candidates = new ArrayList<>();
        double reach = windowSeconds + SLACK_SECONDS;
        int first = 0;
        for (int i = 0; i < reference.length; i++) {
            while (first < found.length && found[first] < reference[i] - reach) {
                first++;
            }
            for (int j = first; j < found.length && found[j] <= reference[i] + reach; j++) {
                candidates.add(new Candidate(Math.abs(found[j] - reference[i]), i, j));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::distance));
        partners = new int[reference.length];
        Arrays.fill(partners, NONE);
        for (Candidate candidate : candidates) {
            if (partners[candidate.reference] == NONE && !taken.get(candidate.found)) {
                partners[candidate.reference] = candidate.found;
                taken.set(candidate.found);
            }
        }
    }

    /** Counts the pairs, misses and false findings of two ascending lists of seconds. */
    public static Tally tally(double[] reference, double[] found, double windowSeconds) {
        int pairs = new Matching(reference, found, windowSeconds).pairs();
        return new Tally(pairs, reference.length - pairs, found.length - pairs);
    }

    /** The index of the found time that a reference time is paired with, or {@link #NONE}. */
    int partnerOf(int reference) {
        return partners[reference];
    }

    /** Whether a found time is paired. */
    boolean isPaired(int found) {
        return taken.get(found);
    }

    int pairs() {
        return taken.cardinality();
    }
}
