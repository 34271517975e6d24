package org.auricle.dsp;

/**
 * Receives the findings, on the thread that feeds the {@link Analyzer}. Times are sample numbers with all filter delay
 * removed. Findings of one type arrive in time order; different types lag by different amounts.
 */
public interface AnalysisListener {
    /** The PR interval of a P wave that no beat followed. */
    int NOT_CONDUCTED = -1;

    /** A heartbeat, at its R peak. */
    default void beat(long peak, BeatClass beatClass, int widthMillis) {}

    /**
     * A P wave.
     *
     * @param amplitudeMicrovolts the largest deflection on the P-lead, negative for an inverted wave
     * @param prMillis from its onset to that of the QRS complex, or {@link #NOT_CONDUCTED}
     */
    default void pWave(long onset, long peak, long offset, int amplitudeMicrovolts, int prMillis) {}

    /** An episode is known to have begun. Exactly one {@link #episode} of the same kind and start follows. */
    default void alert(EpisodeKind kind, EpisodeDetail detail, long start) {}

    /**
     * An episode is over, or the recording is.
     *
     * @param ratePerMinute the mean heart rate, or 0 where none was measured
     * @param atrialRatePerMinute the dominant atrial rate of AF or flutter, or 0 where none was measured
     */
    default void episode(
            EpisodeKind kind, EpisodeDetail detail, long start, long end, int ratePerMinute, int atrialRatePerMinute) {}

    /**
     * The signal-averaged P wave of one minute; a minute with too few P waves has none.
     *
     * @param shapeMicrovolts 128 samples of the P-lead centred on the wave; the array is reused after the call
     */
    default void averagedP(
            long start,
            long end,
            int waves,
            int durationMillis,
            int rmsMicrovolts,
            int prMillis,
            int[] shapeMicrovolts) {}

    /** Each lead's signal quality over ten seconds, from 0 (off or unusable) to 100 (clean). */
    default void quality(long start, long end, int pLeadPercent, int rLeadPercent) {}
}
