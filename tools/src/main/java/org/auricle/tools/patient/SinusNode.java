package org.auricle.tools.patient;

/** The natural pacemaker. Its cycle follows breathing and blood pressure, drifts, and glides to a new rate. */
final class SinusNode {
    private static final double GLIDE_SECONDS = 4;
    private static final double MAYER_WAVE_SECONDS = 10.7;
    private static final double DRIFT_SECONDS = 25;
    private static final double DRIFT_SPREAD = 0.018;

    private final Physiology physiology;
    private final Chance chance;
    private double wantedCycle;
    private double meanCycle;
    private double drift;

    SinusNode(Physiology physiology, Chance chance) {
        this.physiology = physiology;
        this.chance = chance;
    }

    /** Sets the rate to glide to, or with 0 the resting one. The first rate holds at once. */
    void aimAt(double perMinute) {
        wantedCycle = 60 / (perMinute > 0 ? perMinute : physiology.restingPerMinute());
        if (meanCycle == 0) {
            meanCycle = wantedCycle;
        }
    }

    /** The seconds from a discharge at this time to the next. */
    double cycle(double time, double breath) {
        meanCycle += (wantedCycle - meanCycle) * Math.min(1, meanCycle / GLIDE_SECONDS);
        double renewal = meanCycle / DRIFT_SECONDS;
        drift += -renewal * drift + DRIFT_SPREAD * Math.sqrt(2 * renewal) * chance.normal();
        double swing = physiology.sinusArrhythmia()
                * (0.5 * Math.sin(2 * Math.PI * time / MAYER_WAVE_SECONDS) - breath + 0.25 * chance.normal());

        // The vagus, which makes the swing, withdraws as the rate rises.
        double vagalTone = Math.min(1, meanCycle * meanCycle / 0.7);
        return meanCycle * (1 + vagalTone * (swing + drift));
    }
}
