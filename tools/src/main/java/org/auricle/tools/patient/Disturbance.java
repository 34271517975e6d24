package org.auricle.tools.patient;

import java.util.Locale;
import org.auricle.tools.mesh.Electrode;

/** What can come between the heart and the amplifier. A level is in microvolts, in a bipolar lead. */
public enum Disturbance {
    /** The noise of resting skin, RMS, with the sway of breathing. It is there unless set to 0. */
    BACKGROUND(4),
    /** Baseline wander below 0.5 Hz, RMS. */
    WANDER(400),
    /** The amplitude of 50 Hz, with some third harmonic, in the P-lead. */
    MAINS50(200),
    /** The same at 60 Hz. */
    MAINS60(200),
    /** Muscle noise that comes and goes, RMS. */
    MUSCLE(40),
    /** Tugs on the electrodes, which look like beats, RMS. */
    MOTION(800),
    /** Every electrode is off. */
    LEAD_OFF(1),
    /** The P-lead's positive electrode is off. */
    P_LEAD_OFF(1),
    /** V5, the R-lead's positive electrode, is off. */
    R_LEAD_OFF(1);

    private final double usualLevel;

    Disturbance(double usualLevel) {
        this.usualLevel = usualLevel;
    }

    /** The name in a scenario. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    double usualLevel() {
        return usualLevel;
    }

    boolean detaches(Electrode electrode) {
        return this == LEAD_OFF
                || (this == P_LEAD_OFF && electrode == Electrode.P_POS)
                || (this == R_LEAD_OFF && electrode == Electrode.V5);
    }
}
