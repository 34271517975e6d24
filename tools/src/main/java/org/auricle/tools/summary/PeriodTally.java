package org.auricle.tools.summary;

import java.util.EnumMap;
import java.util.Map;
import org.auricle.dsp.BeatClass;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;
import org.jspecify.annotations.Nullable;

/** Counts the beats, rates and P waves of one stretch of time. */
final class PeriodTally {
    private final Span span;
    private final Clock clock;
    private final Map<BeatClass, Long> classes = new EnumMap<>(BeatClass.class);
    private long beats;
    private long intervals;
    private long intervalSamples;
    private Summary.@Nullable Rate lowest;
    private Summary.@Nullable Rate highest;
    private long conducted;
    private long prMillisSum;
    private long pauses;

    PeriodTally(Span span, Clock clock) {
        this.span = span;
        this.clock = clock;
    }

    Span span() {
        return span;
    }

    /** Takes a beat with the RR interval before it (0 if there is none) and the rate up to it. */
    void beat(BeatClass beatClass, long rrSamples, Summary.@Nullable Rate rate) {
        classes.merge(beatClass, 1L, Long::sum);
        beats++;
        intervals += rrSamples > 0 ? 1 : 0;
        intervalSamples += rrSamples;
        if (rate != null && (lowest == null || rate.perMinute() < lowest.perMinute())) {
            lowest = rate;
        }
        if (rate != null && (highest == null || rate.perMinute() > highest.perMinute())) {
            highest = rate;
        }
    }

    void conducted(Event.PWave wave) {
        conducted++;
        prMillisSum += wave.prMillis();
    }

    void pause() {
        pauses++;
    }

    long count(BeatClass beatClass) {
        return classes.getOrDefault(beatClass, 0L);
    }

    long conductedWaves() {
        return conducted;
    }

    Summary.Rates rates() {
        return new Summary.Rates(lowest, intervals == 0 ? null : clock.perMinute(intervals, intervalSamples), highest);
    }

    Summary.Period period(Stretches unanalysable, Stretches afOrUnanalysable) {
        long excluded = unanalysable.count(span.start(), span.end());
        long analysable = span.samples() - excluded;
        return new Summary.Period(
                Clock.t(span.start()),
                Clock.t(span.end()),
                Figures.rounded(clock.seconds(analysable)),
                beats,
                lowest == null ? null : lowest.perMinute(),
                rates().meanPerMinute(),
                highest == null ? null : highest.perMinute(),
                count(BeatClass.S),
                count(BeatClass.V),
                pauses,
                Figures.percent(afOrUnanalysable.count(span.start(), span.end()) - excluded, analysable),
                Figures.percent(conducted, beats),
                conducted == 0 ? null : clock.trueMillis((double) prMillisSum / conducted));
    }
}
