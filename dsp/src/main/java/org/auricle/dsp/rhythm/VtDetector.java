package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Ticks;

/** Finds runs of ventricular beats, and ventricular flutter, which is VT too fast to have separate beats. */
final class VtDetector {
    private static final int OSCILLATING_SECONDS = 2;

    /** A slower oscillation is VT with wide complexes, and is not named flutter. */
    private static final int LONGEST_FLUTTER_PERIOD = Ticks.PER_MINUTE / 200;

    private final int longestInterval;
    private final int shortestRun;
    private final Episode episode;
    private int run;
    private long runStart;
    private long runEnd;
    private int oscillating;
    private int fluttering;

    /** Whether the oscillation, and not the beats, is holding the episode open. */
    private boolean sustained;

    VtDetector(AnalysisSettings settings, RhythmListener listener) {
        longestInterval = Ticks.PER_MINUTE / settings.vtPerMinute();
        shortestRun = settings.vtBeats();
        episode = new Episode(EpisodeKind.VT, listener);
    }

    void add(Beat beat, boolean noisy) {
        if (sustained) {
            return;
        }
        boolean ventricular = (beat.beatClass == BeatClass.V || (run > 0 && beat.isVentricular())) && !noisy;
        // Once a run is VT, an eighth more is allowed, so that one at the limit does not flicker.
        int allowed = episode.isOpen() ? longestInterval * 9 / 8 : longestInterval;
        if (!ventricular || beat.interval == Beat.UNKNOWN || beat.interval > allowed) {
            endRun();
        }
        if (ventricular) {
            if (run++ == 0) {
                runStart = beat.peak;
            } else {
                episode.count(beat.interval);
            }
            runEnd = beat.peak;
            if (run >= shortestRun) {
                episode.begin(runStart);
            }
        }
    }

    /** Takes the period of oscillation, or 0, in the second that ends at {@code end}, after all its beats. */
    void addSecond(long end, int period) {
        oscillating = period > 0 ? oscillating + 1 : 0;
        fluttering = period > 0 && period <= LONGEST_FLUTTER_PERIOD ? fluttering + 1 : 0;
        if (oscillating >= OSCILLATING_SECONDS) {
            // A run of VT that is open already goes on as the same episode.
            sustained = true;
            EpisodeDetail detail =
                    fluttering >= OSCILLATING_SECONDS ? EpisodeDetail.VENTRICULAR_FLUTTER : EpisodeDetail.NONE;
            if (!episode.isOpen()) {
                episode.begin(end - OSCILLATING_SECONDS * Ticks.PER_SECOND, detail);
            } else if (detail != EpisodeDetail.NONE) {
                episode.escalate(detail);
            }
        }
        if (sustained) {
            episode.count(period);
            runEnd = period > 0 ? end : runEnd;
        }
        if (run + (episode.isOpen() ? 1 : 0) > 0 && end - runEnd >= 2 * Ticks.PER_SECOND) {
            endRun();
        }
    }

    private void endRun() {
        episode.end(runEnd);
        run = 0;
        sustained = false;
    }
}
