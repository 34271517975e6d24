package org.auricle.firmware.wearer;

import java.util.Locale;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/** What the placement check concludes. A heart can mimic each mistake, so all advice is to look, not to change. */
enum PlacementVerdict {
    GOOD("The electrodes look well placed."),
    ELECTRODE_OFF("An electrode is off. Press each one on firmly; the check then runs again."),
    NO_BEATS("No heartbeat was found. Check the electrodes and their wires, and keep still."),
    LEADS_SWAPPED("The P-lead and the R-lead may be swapped. Check which pair of wires goes where."),
    BOTH_REVERSED("Both leads are upside down. Check whether the + and - wires of each are reversed."),
    P_REVERSED("The P wave is upside down. Check whether the P-lead's two wires are reversed."),
    R_REVERSED("The R wave is upside down. Check whether the R-lead's two wires are reversed."),
    NO_P_WAVE("No P wave was found. Check the P-lead's electrodes; some rhythms have no P wave."),
    SMALL_P_WAVE("The P wave is small. Check where the P-lead's electrodes are.");

    // The quartiles of the P-lead's P wave in the study that proposed it (Kennedy et al. 2016, Table II).
    private static final int LOWER_QUARTILE_MICROVOLTS = 75;
    private static final int UPPER_QUARTILE_MICROVOLTS = 113;

    /** A quarter of well-placed leads are below the lower quartile, so only two thirds of it counts as small. */
    private static final int SMALL_MICROVOLTS = 50;

    /** Above what fibrillatory waves and noise leave in an average of twenty beats. */
    private static final int CLEAR_MICROVOLTS = 30;

    /** The P-lead's P wave is about twice the R-lead's; this much the other way round is suspect. */
    private static final double SWAPPED_RATIO = 1.25;

    private final String advice;

    /** One lead's mean P wave and mean QRS complex. */
    record Lead(MeanWave atrial, MeanWave qrs) {}

    PlacementVerdict(String advice) {
        this.advice = advice;
    }

    /** Judges the leads; {@code r} is null where one lead serves as both. */
    static PlacementVerdict of(Lead p, @Nullable Lead r, boolean foundPWaves) {
        if (p.qrs().count() < MeanWave.FEWEST) {
            return NO_BEATS;
        }
        if (r != null && looksSwapped(p, r)) {
            return LEADS_SWAPPED;
        }
        boolean pReversed = foundPWaves && p.atrial().isInverted();
        if (r != null && r.qrs().isInverted()) {
            return pReversed ? BOTH_REVERSED : R_REVERSED;
        }
        if (!foundPWaves) {
            return NO_P_WAVE;
        }
        if (pReversed) {
            return P_REVERSED;
        }
        return p.atrial().rmsMicrovolts() < SMALL_MICROVOLTS ? SMALL_P_WAVE : GOOD;
    }

    private static boolean looksSwapped(Lead p, Lead r) {
        double onP = p.atrial().rmsMicrovolts();
        double onR = r.atrial().rmsMicrovolts();
        return onR > CLEAR_MICROVOLTS
                && onR > SWAPPED_RATIO * onP
                && onR * p.qrs().rmsMicrovolts() > SWAPPED_RATIO * onP * r.qrs().rmsMicrovolts();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Event.Placement event(long at, int pRmsMicrovolts) {
        String place = pRmsMicrovolts < LOWER_QUARTILE_MICROVOLTS
                ? "below"
                : pRmsMicrovolts > UPPER_QUARTILE_MICROVOLTS ? "above" : "within";
        String size = " The P wave measures " + pRmsMicrovolts + " µV RMS, " + place + " the published quartiles of "
                + LOWER_QUARTILE_MICROVOLTS + " to " + UPPER_QUARTILE_MICROVOLTS + " µV.";
        return new Event.Placement(at, label(), pRmsMicrovolts, pRmsMicrovolts > 0 ? advice + size : advice);
    }
}
