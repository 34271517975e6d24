package org.auricle.tools.leads;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auricle.tools.mesh.Lead;

/** The papers' medians, to set beside ours. Their cohorts are not public, so they cannot be reproduced. */
final class Published {
    /** P RMS in the 16 misplacement scenarios (Kennedy et al. 2016, Table III). */
    static final List<Integer> MISPLACED_P_RMS_MICROVOLTS =
            List.of(90, 92, 90, 89, 88, 92, 89, 86, 79, 84, 83, 79, 89, 91, 90, 89);

    private static final List<Measure> COLUMNS = List.of(
            Measure.P_RMS_UV,
            Measure.P_MAX_UV,
            Measure.QRS_RMS_UV,
            Measure.QRS_MAX_UV,
            Measure.STT_RMS_UV,
            Measure.STT_MAX_UV,
            Measure.P_QRST_RATIO);

    private Published() {}

    /** From Table II of Kennedy et al. 2016 (57 people), but for P2014 (45 patients), R and CM5 (their own papers). */
    static Map<Measure, Double> medians(Lead lead) {
        return switch (lead) {
            case P -> row(93, 164, 668, 1660, 303, 601, 0.22);
            case I -> row(48, 13, 338, 187, 153, 11, 0.22);
            case II -> row(72, 132, 573, 1472, 196, 401, 0.21);
            case III -> row(31, 54, 341, 876, 69, 118, 0.16);
            case V1 -> row(32, 49, 503, 294, 63, 76, 0.13);
            case V2 -> row(35, 69, 773, 630, 325, 599, 0.07);
            case V3 -> row(36, 67, 540, 877, 349, 643, 0.08);
            case V4 -> row(37, 67, 669, 1580, 266, 514, 0.09);
            case V5 -> row(35, 62, 618, 1561, 216, 409, 0.10);
            case V6 -> row(35, 62, 464, 1149, 155, 313, 0.13);
            case AVL -> row(15, 9, 171, 102, 35, 12, 0.16);
            case AVR -> row(36, 8, 287, 100, 98, 11, 0.21);
            case AVF -> row(20, 16, 213, 339, 56, 21, 0.17);
            case VLC -> row(57, 10, 319, 138, 124, 12, 0.28);
            case V1P -> row(14, 12, 152, 185, 67, 12, 0.16);
            case V1S -> row(34, 25, 453, 270, 68, 51, 0.16);
            case V2RS -> row(32, 16, 344, 179, 64, 29, 0.17);
            case LEWIS -> row(33, 59, 146, 286, 43, 87, 0.37);
            case MOD_LEWIS -> row(62, 109, 250, 367, 121, 212, 0.38);
            case ES -> row(69, 121, 381, 503, 232, 448, 0.22);
            case MCL1 -> row(34, 34, 300, 652, 53, 44, 0.22);
            case NEDIOS -> row(49, 90, 412, 395, 229, 414, 0.18);
            case P2014 -> row(74.02, 124);
            case R -> Map.of(Measure.QRS_MAX_UV, 2562.0);
            case CM5 -> Map.of(Measure.QRS_MAX_UV, 2420.0);
            default -> Map.of();
        };
    }

    private static Map<Measure, Double> row(double... medians) {
        Map<Measure, Double> row = new EnumMap<>(Measure.class);
        for (int column = 0; column < medians.length; column++) {
            row.put(COLUMNS.get(column), medians[column]);
        }
        return row;
    }
}
