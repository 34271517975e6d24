package org.auricle.tools.patient;

/**
 * One person's rates and intervals, in seconds unless named otherwise.
 *
 * @param correctedQt the QT interval at 60 beats a minute
 * @param sinusArrhythmia how far breathing swings the sinus cycle, as a share of it
 */
record Physiology(
        double restingPerMinute,
        double pDuration,
        double pr,
        double qrsDuration,
        double correctedQt,
        double breathCycle,
        double sinusArrhythmia,
        double fibrillationCycle,
        double flutterCycle) {

    /** Draws from the ranges of healthy adults; a {@code spread} of 0 gives their middle. */
    static Physiology draw(Chance chance, double spread) {
        double pDuration = 0.106 + spread * chance.between(-0.014, 0.014);
        return new Physiology(
                71 + spread * chance.between(-8, 11),
                pDuration,
                pDuration + 0.054 + spread * chance.between(-0.02, 0.024),
                0.092 + spread * chance.between(-0.012, 0.012),
                0.41 + spread * chance.between(-0.025, 0.025),
                4.2 + spread * chance.between(-0.8, 0.8),
                0.028 + spread * chance.between(-0.016, 0.016),
                0.16 + spread * chance.between(-0.028, 0.028),
                0.208 + spread * chance.between(-0.012, 0.014));
    }

    /** The QT interval of a conducted beat once it has adapted to a cycle length, between Bazett and Fridericia. */
    double qt(double cycle) {
        return correctedQt * Math.pow(Math.min(cycle, 1.5), 0.42);
    }
}
