package org.auricle.tools.patient;

import org.auricle.tools.mesh.Point;

/** A part of the heart that acts as one current dipole. */
enum Region {
    HIGH_RIGHT_ATRIUM(Chamber.RIGHT_ATRIUM, -48, 6, 34),
    LOW_RIGHT_ATRIUM(Chamber.RIGHT_ATRIUM, -42, -2, 6),
    LEFT_ATRIAL_ROOF(Chamber.LEFT_ATRIUM, -14, 30, 40),
    LEFT_ATRIAL_WALL(Chamber.LEFT_ATRIUM, 6, 42, 24),
    SEPTUM(Chamber.VENTRICLES, 2, -8, -6),
    APEX(Chamber.VENTRICLES, 26, -10, -22),
    FREE_WALL(Chamber.VENTRICLES, 36, 12, -10),
    BASE(Chamber.VENTRICLES, 6, 8, 10);

    enum Chamber {
        RIGHT_ATRIUM,
        LEFT_ATRIUM,
        VENTRICLES
    }

    private final Chamber chamber;
    private final double left;
    private final double back;
    private final double up;

    Region(Chamber chamber, double left, double back, double up) {
        this.chamber = chamber;
        this.left = left;
        this.back = back;
        this.up = up;
    }

    Chamber chamber() {
        return chamber;
    }

    /** Millimetres from the middle of the heart. */
    Point offset() {
        return new Point(left, up, -back);
    }
}
