package org.auricle.dsp.rhythm;

import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Ticks;

/** Finds a rate that stays below or above a limit. The rate at a beat is that of the last four intervals. */
final class RateDetector {
    private static final int INTERVALS = 4;

    /** An episode ends only when the rate is back by this many percent, so that a rate at the limit gives one. */
    private static final int HYSTERESIS_PERCENT = 5;

    private final Episode episode;
    private final int direction;
    private final int limit;
    private final int shortest;
    private final int[] intervals = new int[INTERVALS];
    private int known;
    private long since = Ticks.LONG_AGO;
    private long until;

    /** Takes {@link EpisodeKind#BRADYCARDIA} or {@link EpisodeKind#TACHYCARDIA}. */
    RateDetector(EpisodeKind kind, int perMinute, int seconds, RhythmListener listener) {
        episode = new Episode(kind, listener);
        direction = kind == EpisodeKind.BRADYCARDIA ? 1 : -1;
        limit = INTERVALS * Ticks.PER_MINUTE / perMinute;
        shortest = seconds * Ticks.PER_SECOND;
    }

    /** Takes a beat; one that is not {@code eligible} is noisy, or belongs to a rhythm with a name of its own. */
    void add(Beat beat, boolean eligible) {
        if (!eligible || beat.interval == Beat.UNKNOWN) {
            stop();
            return;
        }
        System.arraycopy(intervals, 1, intervals, 0, INTERVALS - 1);
        intervals[INTERVALS - 1] = beat.interval;
        known = Math.min(INTERVALS, known + 1);
        int sum = 0;
        for (int interval : intervals) {
            sum += interval;
        }
        int slack = episode.isOpen() ? limit * HYSTERESIS_PERCENT / 100 : 0;
        if (known < INTERVALS || direction * (sum - limit) + slack <= 0) {
            endEpisode();
            return;
        }
        boolean beyond = direction * (INTERVALS * beat.interval - limit) + slack > 0;
        if (since == Ticks.LONG_AGO) {
            since = beat.peak - beat.interval;
            until = since;
        }
        until = beyond ? beat.peak : until;
        episode.count(beat.interval);
        if (until - since >= shortest) {
            episode.begin(since);
        }
    }

    boolean isOpen() {
        return episode.isOpen();
    }

    void stop() {
        known = 0;
        endEpisode();
    }

    private void endEpisode() {
        episode.end(until);
        since = Ticks.LONG_AGO;
    }
}
