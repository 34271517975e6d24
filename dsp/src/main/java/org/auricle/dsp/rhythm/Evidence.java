package org.auricle.dsp.rhythm;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.learn.Judge;

/** Sums the beats' scores to decide when a rhythm has begun or ended, and dates the change to where the sum began. */
final class Evidence {
    /** No one beat counts for more than this, so a change takes several. */
    private static final int MOST_PER_BEAT = 2 * Judge.UNIT;

    private static final int TO_CHANGE = 10 * Judge.UNIT;

    private boolean present;
    private boolean fresh = true;
    private int against;
    private long since;

    /** Takes the score of the cycle that begins at {@code start}. */
    void add(int score, long start) {
        since = against == 0 ? start : since;
        against = Math.max(0, against + Fixed.limit(present ? -score : score, MOST_PER_BEAT));
        // A rhythm that may have been going on before the first beat has no onset to prove.
        if (against >= (fresh ? TO_CHANGE / 2 : TO_CHANGE)) {
            present = !present;
            against = 0;
        }
        fresh &= against > 0;
    }

    boolean isPresent() {
        return present;
    }

    /** Whether beats have begun to speak for the opposite. */
    boolean isWavering() {
        return against > 0;
    }

    /** Where the change just made, or the one being weighed, began. */
    long since() {
        return since;
    }

    void clear() {
        present = false;
        fresh = true;
        against = 0;
    }
}
