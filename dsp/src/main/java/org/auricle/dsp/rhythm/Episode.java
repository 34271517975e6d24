package org.auricle.dsp.rhythm;

import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Ticks;

/** The open episode of one kind, if there is one. It pairs each alert with one episode, and none overlaps the last. */
final class Episode {
    private final EpisodeKind kind;
    private final RhythmListener listener;
    private EpisodeDetail detail = EpisodeDetail.NONE;
    private boolean open;
    private long start;
    private long lastEnd;
    private long intervalSum;
    private long intervals;

    Episode(EpisodeKind kind, RhythmListener listener) {
        this.kind = kind;
        this.listener = listener;
    }

    boolean isOpen() {
        return open;
    }

    boolean isOpenAs(EpisodeDetail variety) {
        return open && detail == variety;
    }

    void begin(long tick) {
        begin(tick, EpisodeDetail.NONE);
    }

    /** Opens an episode unless one of this variety is open; one of another variety ends where this begins. */
    void begin(long tick, EpisodeDetail variety) {
        if (isOpenAs(variety)) {
            return;
        }
        if (open) {
            end(tick);
        }
        open = true;
        detail = variety;
        start = Math.max(tick, lastEnd);
        listener.alert(kind, detail, start);
    }

    /** Gives the open episode a graver variety than its alert had. */
    void escalate(EpisodeDetail variety) {
        detail = variety;
    }

    /** Counts an RR interval towards the rate of the episode that is open or about to be. */
    void count(int interval) {
        if (interval != Beat.UNKNOWN) {
            intervalSum += interval;
            intervals++;
        }
    }

    void end(long tick) {
        end(tick, 0);
    }

    /** Closes the episode if it is open, and forgets the intervals counted. */
    void end(long tick, int atrialRatePerMinute) {
        if (open) {
            close(tick, atrialRatePerMinute);
        }
        forget();
    }

    /** Forgets the intervals counted. */
    void forget() {
        intervalSum = 0;
        intervals = 0;
    }

    private void close(long tick, int atrialRatePerMinute) {
        int rate = intervals == 0 ? 0 : (int) ((intervals * Ticks.PER_MINUTE + intervalSum / 2) / intervalSum);
        open = false;
        lastEnd = Math.max(tick, start + 1);
        listener.episode(kind, detail, start, lastEnd, rate, atrialRatePerMinute);
    }
}
