package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Recent;

/**
 * How large one lead's complexes are, and how large the noise between them. It rests on the envelope alone and not on
 * past detections, so a wrong one cannot lock it.
 */
final class LeadLevel {
    /** Half a second holds a quiet moment at any ordinary rate, and four such blocks hold a beat. */
    static final int BLOCK = 128;

    private static final int BLOCKS_PER_BEAT = 4;

    /** A lead whose envelope stays below this many microvolts carries no complex. */
    private static final int FLAT = 16;

    /** The noise of a perfect lead, so that a silent one does not look perfect. */
    private static final int LEAST_NOISE = 6;

    private final Recent recentPeaks = new Recent(BLOCKS_PER_BEAT);
    private final Recent beatPeaks = new Recent(5);
    private final Average lasting = new Average(32);
    private final Average troughs = new Average(3);
    private int peak;
    private int trough = Integer.MAX_VALUE;
    private int blocks;

    void add(int envelope) {
        peak = Math.max(peak, envelope);
        trough = Math.min(trough, envelope);
    }

    /** Ends a block, learning from it only if the lead was {@code seen} throughout. */
    void closeBlock(boolean seen) {
        if (seen) {
            recentPeaks.add(peak);
            troughs.add(trough);
            blocks = (blocks + 1) % BLOCKS_PER_BEAT;
            if (blocks == 0) {
                beatPeaks.add(recentPeak());
                lasting.add(level());
            }
        }
        peak = 0;
        trough = Integer.MAX_VALUE;
    }

    /** The size of the complexes in the last ten seconds. */
    int level() {
        return Math.max(FLAT, beatPeaks.median(recentPeak()));
    }

    /** Their size in the last minute, which outlasts a pause. */
    int lastingLevel() {
        return lasting.count() == 0 ? level() : lasting.get();
    }

    int noise() {
        return troughs.get() + LEAST_NOISE;
    }

    boolean isFlat() {
        return recentPeak() < FLAT;
    }

    private int recentPeak() {
        return Math.max(peak, recentPeaks.percentile(100, 0));
    }
}
