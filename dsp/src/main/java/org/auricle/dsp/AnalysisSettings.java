package org.auricle.dsp;

/**
 * The thresholds of the analysis.
 *
 * @param mainsHertz 50 or 60, or 0 to find it in the signal
 * @param atrialEvidence whether AF detection looks at the atrial signal as well as at the RR intervals
 * @param bradycardiaPerMinute rates below this are bradycardia
 * @param tachycardiaPerMinute rates above this are tachycardia
 * @param rateEpisodeSeconds how long a slow or fast rate must last to be reported
 * @param pauseMillis the shortest pause
 * @param longPrMillis PR intervals above this are first-degree AV block
 * @param svtPerMinute the slowest SVT
 * @param svtBeats the shortest SVT
 * @param vtPerMinute the slowest VT
 * @param vtBeats the shortest VT
 * @param afProbabilityPercent how sure the detector must be to call AF
 */
public record AnalysisSettings(
        int mainsHertz,
        boolean atrialEvidence,
        int bradycardiaPerMinute,
        int tachycardiaPerMinute,
        int rateEpisodeSeconds,
        int pauseMillis,
        int longPrMillis,
        int svtPerMinute,
        int svtBeats,
        int vtPerMinute,
        int vtBeats,
        int afProbabilityPercent) {

    /** The usual Holter definitions. */
    public static final AnalysisSettings DEFAULTS =
            new AnalysisSettings(0, true, 50, 100, 15, 2000, 220, 100, 3, 100, 3, 50);

    public AnalysisSettings {
        if (mainsHertz != 0 && mainsHertz != 50 && mainsHertz != 60) {
            throw new IllegalArgumentException("mainsHertz must be 0, 50 or 60, not " + mainsHertz);
        }
        require("bradycardiaPerMinute", bradycardiaPerMinute, 20, 80);
        require("tachycardiaPerMinute", tachycardiaPerMinute, 90, 250);
        require("rateEpisodeSeconds", rateEpisodeSeconds, 5, 600);
        require("pauseMillis", pauseMillis, 1500, 10_000);
        require("longPrMillis", longPrMillis, 180, 400);
        require("svtPerMinute", svtPerMinute, 80, 250);
        require("svtBeats", svtBeats, 3, 100);
        require("vtPerMinute", vtPerMinute, 80, 250);
        require("vtBeats", vtBeats, 3, 100);
        require("afProbabilityPercent", afProbabilityPercent, 5, 95);
    }

    private static void require(String name, int value, int lowest, int highest) {
        if (value < lowest || value > highest) {
            throw new IllegalArgumentException(name + " must be from " + lowest + " to " + highest + ", not " + value);
        }
    }
}
