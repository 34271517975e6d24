package org.auricle.tools.patient;

import org.auricle.tools.torso.Site;

/** The electrodes that the simulated patient wears. */
enum Electrode {
    P_POSITIVE,
    P_NEGATIVE,
    BACK,
    RA,
    LA,
    LL,
    V1,
    V2,
    V3,
    V4,
    V5,
    V6;

    Site site() {
        return switch (this) {
            case P_POSITIVE -> Site.P_POSITIVE;
            case P_NEGATIVE -> Site.P_NEGATIVE;
            case BACK -> Site.BACK;
            case RA -> Site.RA;
            case LA -> Site.LA;
            case LL -> Site.LL;
            case V1 -> Site.V1;
            case V2 -> Site.V2;
            case V3 -> Site.V3;
            case V4 -> Site.V4;
            case V5 -> Site.V5;
            case V6 -> Site.V6;
        };
    }
}
