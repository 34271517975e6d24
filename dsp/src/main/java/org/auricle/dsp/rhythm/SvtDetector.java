package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;

/**
 * Finds fast runs of narrow beats that are not sinus tachycardia: they begin abruptly with ectopic beats, or they are
 * very fast and have no P wave.
 */
final class SvtDetector {
    /** Without a P wave, a rate above this is SVT however it began. */
    private static final int SURELY_ECTOPIC = Ticks.PER_MINUTE / 150;

    private static final int BEATS_WITHOUT_ONSET = 10;

    private final int longestInterval;
    private final int shortestRun;
    private final Episode episode;
    private final Recent before = new Recent(7);
    private int run;
    private int ectopic;
    private int withoutP;
    private long runStart;
    private long runEnd;

    SvtDetector(AnalysisSettings settings, RhythmListener listener) {
        longestInterval = Ticks.PER_MINUTE / settings.svtPerMinute();
        shortestRun = settings.svtBeats();
        episode = new Episode(EpisodeKind.SVT, listener);
    }

    /** Takes a beat; one that is not {@code eligible} is noisy, or in AF or flutter. */
    void add(Cycle cycle, boolean eligible) {
        Beat beat = cycle.beat;
        int interval = beat.interval;
        boolean fast = eligible && interval != Beat.UNKNOWN && interval <= longestInterval && !beat.isVentricular();
        boolean abrupt = 100 * interval < 82 * before.median(0);
        boolean pless = interval <= SURELY_ECTOPIC && cycle.pr == Cycle.NO_PR;
        if (!fast || !(abrupt || pless || (episode.isOpen() && interval <= SURELY_ECTOPIC))) {
            stop();
            if (interval != Beat.UNKNOWN) {
                before.add(interval);
            }
            return;
        }
        if (run++ == 0) {
            runStart = beat.peak;
        } else {
            episode.count(interval);
        }
        runEnd = beat.peak;
        ectopic += beat.beatClass == BeatClass.S ? 1 : 0;
        withoutP += pless ? 1 : 0;
        boolean shown = 2 * ectopic > run || (withoutP >= BEATS_WITHOUT_ONSET && 2 * withoutP > run);
        if (run >= shortestRun && shown) {
            episode.begin(runStart);
        } else if (!episode.isOpen() && run > BEATS_WITHOUT_ONSET) {
            before.add(interval);
        }
    }

    boolean isOpen() {
        return episode.isOpen();
    }

    void stop() {
        episode.end(runEnd);
        run = 0;
        ectopic = 0;
        withoutP = 0;
    }
}
