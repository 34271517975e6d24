package org.auricle.dsp.qrs;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Recent;

/**
 * Keeps P waves from being taken for beats when the ventricles stand still. The running levels sink to whatever is left
 * within seconds, so this remembers the size of the last real complexes for as long as no new one comes.
 */
final class StandstillGuard {
    /** A P wave's envelope is below this many microvolts, and below a quarter of the complexes'. */
    private static final int LARGEST_P = 600;

    private static final int SMALLER = 4;

    /** Complexes that have merely shrunk keep their share of curvature; a P wave's is at least this much less. */
    private static final int BLUNTER = Fixed.ONE * 4 / 100;

    private static final int FEWEST_BEATS = 4;

    private final Recent sizes = new Recent(15);
    private final Recent curvatures = new Recent(15);

    boolean isAtrial(Burst burst) {
        return sizes.count() >= FEWEST_BEATS
                && burst.microvolts < LARGEST_P
                && SMALLER * burst.microvolts < sizes.percentile(25, 0)
                && burst.curvature + BLUNTER < curvatures.median(0);
    }

    void learn(Burst beat) {
        sizes.add(beat.microvolts);
        curvatures.add(beat.curvature);
    }

    /** Forgets the size, as the electrodes may have moved. */
    void forget() {
        sizes.clear();
        curvatures.clear();
    }
}
