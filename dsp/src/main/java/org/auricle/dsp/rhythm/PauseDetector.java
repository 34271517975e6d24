package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;

/** Raises a pause while it lasts, but only if the leads were seen and quiet throughout. */
final class PauseDetector {
    /** Until then a burst may be the last beat's T wave. */
    private static final int T_WAVE = Ticks.of(520);

    /** A rejected burst of this share of the last beat's size, or with this score, leaves the silence in doubt. */
    private static final int DISTURBING_SIZE = Fixed.ONE * 4 / 10;

    private static final int DISTURBING_SCORE = -2 * Judge.UNIT;

    private final int threshold;
    private final Coverage coverage;
    private final NoiseMonitor noise;
    private final Episode episode;
    private long lastBurst = Ticks.LONG_AGO;
    private long lastPeak = Ticks.LONG_AGO;
    private long pauseStart;
    private int lastSize;
    private boolean inDoubt = true;

    PauseDetector(AnalysisSettings settings, Coverage coverage, NoiseMonitor noise, RhythmListener listener) {
        threshold = Ticks.of(settings.pauseMillis());
        this.coverage = coverage;
        this.noise = noise;
        episode = new Episode(EpisodeKind.PAUSE, listener);
    }

    void add(Burst burst) {
        if (burst.accepted) {
            lastBurst = burst.tick;
            lastSize = Math.min(Fixed.ONE, burst.size);
            inDoubt = burst.tick < 0 || burst.score < -DISTURBING_SCORE / 2;
        } else if (burst.tick - lastBurst > T_WAVE) {
            inDoubt |= burst.size * Fixed.ONE > DISTURBING_SIZE * lastSize || burst.score > DISTURBING_SCORE;
        }
    }

    void add(Beat beat) {
        if (episode.isOpen() && beat.peak > pauseStart) {
            episode.end(beat.peak);
        }
        lastPeak = beat.peak;
    }

    /** Call at each turn, with the newest tick up to which the bursts are decided. */
    void advance(long decided) {
        if (decided - lastBurst < threshold) {
            return;
        }
        if (decided - lastBurst < threshold + Ticks.PER_TURN) {
            if (!inDoubt
                    && !noise.isNoisy()
                    && !coverage.isBlind(lastBurst, decided)
                    && !coverage.isUnreadable(decided)) {
                pauseStart = lastPeak;
                episode.begin(pauseStart);
            }
        } else if (episode.isOpen() && coverage.isUnreadable(decided)) {
            episode.end(decided);
        }
    }

    /** Whether a pause has been raised and is not over. */
    boolean isOpen() {
        return episode.isOpen();
    }
}
