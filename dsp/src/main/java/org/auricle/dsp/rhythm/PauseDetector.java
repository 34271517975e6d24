package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;

/**
 * Raises a pause while it lasts, but only if the leads were seen and quiet throughout. A silence that follows something
 * other than a clear beat is raised too, once it has lasted twice as long.
 */
final class PauseDetector {
    /** Until then a burst may be the last beat's T wave. */
    private static final int T_WAVE = Ticks.of(520);

    /** A rejected burst of this share of the last beat's size, or with this score, leaves the silence in doubt. */
    private static final int DISTURBING_PERCENT = 40;

    private static final int DISTURBING_SCORE = -2 * Judge.UNIT;
    private static final int CLEAR_SCORE = Judge.UNIT;

    /** Until one shape has come this often, the beats may be artefacts, and there is no heart to pause. */
    private static final int HEARTBEAT_SIGHTINGS = 5;

    private final int threshold;
    private final Coverage coverage;
    private final NoiseMonitor noise;
    private final Episode episode;
    private long lastBurst = Ticks.LONG_AGO;
    private long lastPeak = Ticks.LONG_AGO;
    private long quietSince;
    private long pauseStart;
    private int lastMicrovolts;
    private boolean afterClearBeat;
    private boolean heartSeen;

    PauseDetector(AnalysisSettings settings, Coverage coverage, NoiseMonitor noise, RhythmListener listener) {
        threshold = Ticks.of(settings.pauseMillis());
        this.coverage = coverage;
        this.noise = noise;
        episode = new Episode(EpisodeKind.PAUSE, listener);
    }

    void add(Burst burst) {
        if (burst.accepted) {
            lastBurst = burst.tick;
            lastMicrovolts = Math.min(Math.max(burst.leads.level(0), burst.leads.level(1)), burst.microvolts);
            quietSince = burst.tick;
            afterClearBeat = burst.score >= CLEAR_SCORE;
        } else if (burst.tick - lastBurst > T_WAVE
                && (100 * burst.microvolts > DISTURBING_PERCENT * lastMicrovolts || burst.score > DISTURBING_SCORE)) {
            disturb(burst.tick);
        }
    }

    void add(Beat beat) {
        if (episode.isOpen() && beat.peak > pauseStart) {
            episode.end(beat.peak);
        }
        lastPeak = beat.peak;
        heartSeen |= beat.sightings >= HEARTBEAT_SIGHTINGS;
    }

    /** Call at each turn, with the newest tick up to which the bursts are decided. */
    void advance(long decided) {
        if (coverage.isBlind(decided - Ticks.PER_TURN, decided) || coverage.isUnreadable(decided)) {
            disturb(decided);
            if (lastBurst < pauseStart + T_WAVE) {
                episode.end(decided);
            }
        } else if (noise.isNoisy()) {
            disturb(decided);
        } else if (!episode.isOpen()
                && heartSeen
                && lastBurst >= 0
                && decided - quietSince >= (afterClearBeat ? 1L : 2L) * threshold) {
            pauseStart = quietSince == lastBurst ? lastPeak : quietSince;
            episode.begin(pauseStart);
        }
    }

    /** Whether a pause has been raised and is not over. */
    boolean isOpen() {
        return episode.isOpen();
    }

    private void disturb(long tick) {
        quietSince = Math.max(quietSince, tick);
        afterClearBeat = false;
    }
}
