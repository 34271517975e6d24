package org.auricle.tools.patient;

import java.util.Locale;

/** What the simulated heart can do. */
public enum Rhythm {
    SINUS(60, 0),
    BRADYCARDIA(60, 42),
    TACHYCARDIA(60, 125),
    /** Premature atrial beats from two foci, single and in pairs, which reset the sinus node. */
    ATRIAL_ECTOPY(60, 0),
    ATRIAL_BIGEMINY(60, 0),
    /** Atrial beats so early that they fall on the T wave and are not conducted. */
    BLOCKED_ATRIAL_ECTOPY(60, 78),
    /** Premature ventricular beats from two foci, single and in pairs, and fusion beats; the sinus node marches on. */
    VENTRICULAR_ECTOPY(60, 0),
    VENTRICULAR_BIGEMINY(60, 0),
    AF(90, 88),
    /** Typical flutter, conducted 2:1. */
    FLUTTER(60, 0),
    FLUTTER_4TO1(60, 0),
    FLUTTER_VARIABLE(60, 0),
    /** Nodal re-entry: abrupt, regular and narrow, with no visible P wave. */
    SVT(20, 176),
    /** Monomorphic, with dissociated sinus P waves. */
    VT(10, 165),
    VENTRICULAR_FLUTTER(10, 270),
    FIRST_DEGREE_BLOCK(60, 0),
    WENCKEBACH(60, 78),
    MOBITZ_2(60, 78),
    /** With a narrow junctional escape rhythm. */
    COMPLETE_BLOCK(60, 38),
    /** Sinus arrest: one RR interval as long as the step. */
    PAUSE(3.5, 0);

    private final double usualSeconds;
    private final int usualPerMinute;

    Rhythm(double usualSeconds, int usualPerMinute) {
        this.usualSeconds = usualSeconds;
        this.usualPerMinute = usualPerMinute;
    }

    /** The name in a scenario. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    double usualSeconds() {
        return usualSeconds;
    }

    /** The rate unless the scenario gives one, or 0 for the subject's own. */
    int usualPerMinute() {
        return usualPerMinute;
    }
}
