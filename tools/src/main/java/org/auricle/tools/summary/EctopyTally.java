package org.auricle.tools.summary;

import org.auricle.dsp.BeatClass;
import org.jspecify.annotations.Nullable;

/** Groups the beats of one class into singles, pairs and runs. */
final class EctopyTally {
    private final BeatClass ectopic;
    private final Clock clock;
    private long beats;
    private long singles;
    private long pairs;
    private long runs;
    private Summary.@Nullable Run single;
    private Summary.@Nullable Run pair;
    private Summary.@Nullable Run longest;
    private Summary.@Nullable Run fastest;
    private int fastestPerMinute;

    private int inRow;
    private long firstPeak;
    private long lastPeak;

    EctopyTally(BeatClass ectopic, Clock clock) {
        this.ectopic = ectopic;
        this.clock = clock;
    }

    void beat(long peak, BeatClass beatClass) {
        if (beatClass != ectopic) {
            endRow();
            return;
        }
        firstPeak = inRow == 0 ? peak : firstPeak;
        lastPeak = peak;
        inRow++;
        beats++;
    }

    void endRow() {
        if (inRow == 0) {
            return;
        }
        int perMinute = clock.perMinute(inRow - 1, lastPeak - firstPeak);
        var run = new Summary.Run(Clock.t(firstPeak), Clock.t(lastPeak), inRow, inRow == 1 ? null : perMinute);
        if (inRow == 1) {
            single = isExample(++singles) ? run : single;
        } else if (inRow == 2) {
            pair = isExample(++pairs) ? run : pair;
        } else {
            runs++;
            longest = longest == null || inRow > longest.beats() ? run : longest;
            fastest = perMinute > fastestPerMinute ? run : fastest;
            fastestPerMinute = Math.max(fastestPerMinute, perMinute);
        }
        inRow = 0;
    }

    /** The last power of two comes from the later half, well after the analysis has learnt the wearer's beats. */
    private static boolean isExample(long ordinal) {
        return Long.bitCount(ordinal) == 1;
    }

    Summary.Ectopy finish(long allBeats) {
        endRow();
        return new Summary.Ectopy(
                beats, Figures.percent(beats, allBeats), singles, pairs, runs, single, pair, longest, fastest);
    }
}
