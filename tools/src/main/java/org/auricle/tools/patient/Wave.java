package org.auricle.tools.patient;

import static org.auricle.tools.patient.Lobe.Profile.BELL;
import static org.auricle.tools.patient.Lobe.Profile.DOME;
import static org.auricle.tools.patient.Lobe.Profile.SPIRE;
import static org.auricle.tools.patient.Region.APEX;
import static org.auricle.tools.patient.Region.BASE;
import static org.auricle.tools.patient.Region.FREE_WALL;
import static org.auricle.tools.patient.Region.HIGH_RIGHT_ATRIUM;
import static org.auricle.tools.patient.Region.LEFT_ATRIAL_ROOF;
import static org.auricle.tools.patient.Region.LEFT_ATRIAL_WALL;
import static org.auricle.tools.patient.Region.LOW_RIGHT_ATRIUM;
import static org.auricle.tools.patient.Region.SEPTUM;

import java.util.List;
import org.auricle.tools.mesh.Point;

/** The waves that a heart can make, each as the sequence in which its regions act. */
enum Wave {
    /** From the sinus node down the right atrium, and over Bachmann's bundle to the left and back. */
    SINUS_P,
    /** From a focus low in the right atrium, so upward: inverted in the inferior leads. */
    LOW_ATRIAL_P,
    /** From a pulmonary vein: the left atrium first, then forward and to the right. */
    LEFT_ATRIAL_P,
    /** The shallow trough, opposite to a sinus P wave, that tilts the PR segment. */
    ATRIAL_REPOLARISATION,
    /** One cycle of fibrillation in the right atrium. */
    RIGHT_FIBRILLATION,
    /** One cycle of fibrillation in the left atrium. */
    LEFT_FIBRILLATION,
    /** One turn of typical flutter: slowly up the septum and the left atrium, quickly down the right free wall. */
    FLUTTER,
    /** Septum, apex, left free wall, base. */
    CONDUCTED_QRS,
    /** With a small U wave after it. */
    CONDUCTED_T,
    /** From the right outflow tract: like left bundle branch block, with an inferior axis. */
    OUTFLOW_QRS,
    OUTFLOW_T,
    /** From the inferior left ventricle: like right bundle branch block, with a superior axis. */
    LEFT_VENTRICULAR_QRS,
    LEFT_VENTRICULAR_T,
    /** One cycle of ventricular flutter; end to end, they make nearly a sine. */
    VENTRICULAR_FLUTTER;

    /** The wave in the average heart. */
    List<Lobe> lobes() {
        return switch (this) {
            case SINUS_P ->
                List.of(
                        lobe(HIGH_RIGHT_ATRIUM, 0, 0.27, 0.55, 0.2, -0.5, -0.75, DOME),
                        lobe(LOW_RIGHT_ATRIUM, 0.18, 0.47, 0.76, 0.3, -0.22, -0.72, BELL),
                        lobe(LEFT_ATRIAL_ROOF, 0.26, 0.56, 0.86, 0.5, 0.15, -0.25, BELL),
                        lobe(LEFT_ATRIAL_WALL, 0.46, 0.73, 1, 0.45, 0.55, -0.55, DOME));
            case LOW_ATRIAL_P ->
                List.of(
                        lobe(LOW_RIGHT_ATRIUM, 0, 0.32, 0.66, 0.1, -0.15, 0.7, DOME),
                        lobe(HIGH_RIGHT_ATRIUM, 0.25, 0.55, 0.85, -0.1, -0.1, 0.5, BELL),
                        lobe(LEFT_ATRIAL_WALL, 0.3, 0.64, 1, 0.45, 0.2, 0.6, DOME));
            case LEFT_ATRIAL_P ->
                List.of(
                        lobe(LEFT_ATRIAL_ROOF, 0, 0.3, 0.62, -0.1, -0.45, -0.7, DOME),
                        lobe(LOW_RIGHT_ATRIUM, 0.38, 0.7, 1, -0.35, -0.45, -0.55, DOME));
            case ATRIAL_REPOLARISATION ->
                List.of(
                        lobe(HIGH_RIGHT_ATRIUM, 0, 0.35, 0.9, -0.05, 0.05, 0.11, BELL),
                        lobe(LEFT_ATRIAL_WALL, 0.1, 0.45, 1, -0.07, -0.04, 0.07, BELL));
            case RIGHT_FIBRILLATION ->
                List.of(
                        lobe(HIGH_RIGHT_ATRIUM, -0.05, 0.2, 0.55, 0.05, -0.3, -0.42, DOME),
                        lobe(LOW_RIGHT_ATRIUM, 0.4, 0.75, 1.05, -0.12, 0.28, 0.36, DOME));
            case LEFT_FIBRILLATION ->
                List.of(
                        lobe(LEFT_ATRIAL_ROOF, -0.05, 0.25, 0.55, 0.2, 0.12, -0.2, DOME),
                        lobe(LEFT_ATRIAL_WALL, 0.45, 0.75, 1.05, -0.2, -0.15, 0.18, DOME));
            case FLUTTER ->
                List.of(
                        lobe(LEFT_ATRIAL_WALL, -0.1, 0.45, 0.72, 0.1, -0.45, 1.5, BELL),
                        lobe(LOW_RIGHT_ATRIUM, 0.52, 0.74, 1.3, 0.05, 0.1, -1, BELL));
            case CONDUCTED_QRS ->
                List.of(
                        lobe(SEPTUM, 0, 0.15, 0.34, -1.3, -2.2, 0.4, DOME),
                        lobe(APEX, 0.14, 0.38, 0.6, 7, -5, -4, BELL),
                        lobe(FREE_WALL, 0.28, 0.5, 0.76, 14, 9, -5, BELL),
                        lobe(BASE, 0.48, 0.68, 1, -1.5, 7.5, 1.8, BELL));
            case CONDUCTED_T ->
                List.of(
                        lobe(SEPTUM, -0.1, 0.55, 0.9, 0.4, -1.3, -0.2, DOME),
                        lobe(APEX, 0.3, 0.7, 1, 3, -2.2, -1.5, SPIRE),
                        lobe(SEPTUM, 0.92, 1.14, 1.5, 0.07, -0.1, -0.07, BELL));
            case OUTFLOW_QRS ->
                List.of(
                        lobe(BASE, 0, 0.32, 0.6, 1.5, 5, -8, DOME),
                        lobe(SEPTUM, 0.2, 0.48, 0.8, 4, 5, -9, BELL),
                        lobe(FREE_WALL, 0.42, 0.68, 1, 6, 5, -6, BELL));
            case OUTFLOW_T ->
                List.of(
                        lobe(SEPTUM, -0.1, 0.4, 0.85, -0.8, -1.3, 1.7, DOME),
                        lobe(FREE_WALL, 0.15, 0.62, 1, -2, -2, 3.6, BELL));
            case LEFT_VENTRICULAR_QRS ->
                List.of(
                        lobe(FREE_WALL, 0, 0.3, 0.58, -2, -5, 5, DOME),
                        lobe(SEPTUM, 0.2, 0.5, 0.8, -6, -6, 9, BELL),
                        lobe(BASE, 0.48, 0.72, 1, -5, -3, 5, BELL));
            case LEFT_VENTRICULAR_T ->
                List.of(
                        lobe(SEPTUM, -0.1, 0.4, 0.85, 0.9, 1.1, -1.2, DOME),
                        lobe(APEX, 0.15, 0.62, 1, 1.8, 1.6, -2.8, BELL));
            case VENTRICULAR_FLUTTER ->
                List.of(
                        lobe(FREE_WALL, -0.2, 0.25, 0.7, 6, 5, -9, BELL),
                        lobe(SEPTUM, 0.3, 0.75, 1.2, -6, -4, 9, BELL));
        };
    }

    private static Lobe lobe(
            Region region,
            double onset,
            double peak,
            double offset,
            double left,
            double back,
            double up,
            Lobe.Profile profile) {
        return new Lobe(region, onset, peak, offset, new Point(left, up, -back), profile);
    }
}
