package org.auricle.tools.mesh;

import java.util.Arrays;
import java.util.Optional;

/**
 * The named electrode positions. Each has a place on a reference chest, the size of the Dalhousie torso: millimetres to
 * the left of the midline and above V1. Where the papers give only anatomy, that place is ours, with intercostal spaces
 * 36 mm apart.
 */
public enum Electrode {
    /** Right arm, Mason-Likar: below the outer end of the clavicle. */
    RA(-155, 118),
    /** Left arm, Mason-Likar. */
    LA(155, 118),
    /** Left leg, Mason-Likar: left anterior axillary line, above the iliac crest. */
    LL(118, -225),
    V1(-25, 0),
    V2(25, 0),
    V3(62, -25),
    V4(100, -50),
    V5(137, -50),
    V6(153, -50),
    V7(142, -50, false),
    V8(99, -50, false),
    V9(50, -50, false),
    /** The lower end of the sternum. */
    E(0, -25),
    /** The upper sternum. */
    S(0, 97),
    /** The right sternoclavicular junction. */
    P_NEG(-25, 143),
    /** The left costal margin, in line with the seventh intercostal space. */
    P_POS(50, -100),
    /** Above the medial third of the right clavicle. */
    P2014_NEG(-50, 175),
    /** One intercostal space below V4. */
    P2014_POS(100, -100),
    /** The second right costochondral junction. */
    LEWIS_NEG(-45, 90),
    /** The fourth right intercostal space, an inch right of the sternum. */
    LEWIS_POS(-50, 0),
    /** The fifth right intercostal space, an inch right of the sternum. */
    MOD_LEWIS_POS(-50, -36),
    /** The second right intercostal space. */
    NEDIOS_NEG(-25, 72),
    /** An inch above the xiphoid process, level with the fourth intercostal space. */
    NEDIOS_POS(0, 0),
    /** The third right intercostal space at the sternal border. */
    V1S(-25, 36),
    /** The third right intercostal space on the midclavicular line. */
    V2RS(-100, 36),
    /** Above the left sternoclavicular junction. */
    VLC(25, 168),
    /** On the back, behind V1. */
    V1P(-25, 0, false),
    /** Below the middle of the right clavicle. */
    SUBCLAVIAN(-100, 115),
    /** V5 mirrored to the right. */
    V5R(-137, -50),
    /** The lower angle of the right scapula. */
    SCAPULA(-90, 0, false),
    /** The lower left of the back, where the left atrium outweighs the right. */
    BACK(70, -100, false);

    final double leftMillimetres;
    final double upMillimetres;
    final boolean front;

    Electrode(double leftMillimetres, double upMillimetres) {
        this(leftMillimetres, upMillimetres, true);
    }

    Electrode(double leftMillimetres, double upMillimetres, boolean front) {
        this.leftMillimetres = leftMillimetres;
        this.upMillimetres = upMillimetres;
        this.front = front;
    }

    /** The electrode of this name, in any letter case. */
    public static Optional<Electrode> named(String name) {
        return Arrays.stream(values())
                .filter(electrode -> electrode.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
