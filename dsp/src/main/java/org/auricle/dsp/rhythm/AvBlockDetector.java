package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;

/** Finds a long PR interval, dropped beats and dissociation. The gravest of those present names the episode. */
final class AvBlockDetector {
    private static final int PR_BEATS = 5;

    /** A long PR is over when it is this much below the limit, or when no PR has been seen for PR_FORGOTTEN beats. */
    private static final int PR_HYSTERESIS = Ticks.of(16);

    private static final int PR_FORGOTTEN = 10;

    /** Dropped beats closer together than this are one episode. */
    private static final int SAME_EPISODE = Ticks.of(10_000);

    /** Dissociation is recognised about this many beats after it begins. */
    private static final int DISSOCIATION_BEATS = 3;

    private final int longPr;
    private final Episode episode;
    private final Recent prs = new Recent(2 * PR_BEATS + 1);
    private final Recent intervals = new Recent(7);
    private int withoutPr;
    private long longSince = Ticks.LONG_AGO;
    private long lastSign;

    AvBlockDetector(AnalysisSettings settings, RhythmListener listener) {
        longPr = Ticks.of(settings.longPrMillis());
        episode = new Episode(EpisodeKind.AV_BLOCK, listener);
    }

    /** Takes a beat; one that is not {@code eligible} is noisy, or in AF or flutter. */
    void add(Cycle cycle, Beat previous, boolean eligible) {
        Beat beat = cycle.beat;
        if (!eligible) {
            stop();
            return;
        }
        boolean prIsLong = followPr(cycle);
        if (cycle.dissociated) {
            show(beat.peak - (long) DISSOCIATION_BEATS * beat.interval, EpisodeDetail.DISSOCIATION, beat);
        } else if (isDropped(cycle, previous)) {
            boolean lingering = episode.isOpenAs(EpisodeDetail.DISSOCIATION) && beat.peak - lastSign < SAME_EPISODE;
            if (!lingering) {
                show(previous.peak, EpisodeDetail.DROPPED_BEATS, beat);
            }
        } else if (!episode.isOpen()
                || episode.isOpenAs(EpisodeDetail.LONG_PR)
                || beat.peak - lastSign > SAME_EPISODE) {
            if (!prIsLong || !episode.isOpenAs(EpisodeDetail.LONG_PR)) {
                episode.end(lastSign);
            }
            if (prIsLong) {
                show(longSince, EpisodeDetail.LONG_PR, beat);
            }
        }
        episode.count(beat.interval);
        if (beat.interval != Beat.UNKNOWN && cycle.blocked == 0) {
            intervals.add(beat.interval);
        }
    }

    void stop() {
        episode.end(lastSign);
        prs.clear();
        longSince = Ticks.LONG_AGO;
    }

    private void show(long start, EpisodeDetail detail, Beat beat) {
        episode.begin(episode.isOpen() && !episode.isOpenAs(detail) ? Math.max(start, lastSign) : start, detail);
        lastSign = beat.peak;
    }

    /** A P wave that finds the ventricles busy with an ectopic beat is not blocked by disease. */
    private boolean isDropped(Cycle cycle, Beat previous) {
        Beat beat = cycle.beat;
        boolean longCycle = 10 * beat.interval > 13 * intervals.percentile(25, 0) || cycle.blocked > 1;
        boolean early = previous.beatClass == BeatClass.S
                || (previous.isVentricular() && 10 * previous.interval < 9 * beat.interval);
        return cycle.blocked > 0 && beat.interval != Beat.UNKNOWN && longCycle && !early;
    }

    private boolean followPr(Cycle cycle) {
        if (cycle.pr == Cycle.NO_PR || cycle.beat.beatClass != BeatClass.N) {
            if (++withoutPr >= PR_FORGOTTEN) {
                prs.clear();
                longSince = Ticks.LONG_AGO;
            }
        } else {
            withoutPr = 0;
            prs.add(cycle.pr);
            if (cycle.pr > longPr && longSince == Ticks.LONG_AGO) {
                longSince = cycle.beat.onset - cycle.pr;
            } else if (cycle.pr <= longPr && prs.percentile(70, 0) <= longPr && !episode.isOpen()) {
                longSince = Ticks.LONG_AGO;
            }
        }
        if (prs.count() < PR_BEATS || longSince == Ticks.LONG_AGO) {
            return false;
        }
        return episode.isOpen() ? prs.median(0) > longPr - PR_HYSTERESIS : prs.percentile(30, 0) > longPr;
    }
}
