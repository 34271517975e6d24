package org.auricle.tools.score;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The result of a {@link Measure} on one record or, added up, the gross result on many. */
public final class Score {
    /** The score of no record. */
    public static final Score NONE = new Score(Map.of(), Map.of());

    private final Map<String, Tally> tallies;
    private final Map<String, TimingErrors> timings;

    private Score(Map<String, Tally> tallies, Map<String, TimingErrors> timings) {
        this.tallies = Collections.unmodifiableMap(tallies);
        this.timings = Collections.unmodifiableMap(timings);
    }

    /** The tally of a name that {@link Measure} lists. */
    public Tally tally(String name) {
        return tallies.getOrDefault(name, Tally.NONE);
    }

    /** The errors of the P waves' "onset" or "offset". */
    public TimingErrors timing(String boundary) {
        return timings.getOrDefault(boundary, TimingErrors.NONE);
    }

    public Score plus(Score other) {
        Map<String, Tally> allTallies = new LinkedHashMap<>(tallies);
        other.tallies.forEach((name, tally) -> allTallies.merge(name, tally, Tally::plus));
        Map<String, TimingErrors> allTimings = new LinkedHashMap<>(timings);
        other.timings.forEach((name, errors) -> allTimings.merge(name, errors, TimingErrors::plus));
        return new Score(allTallies, allTimings);
    }

    Score with(String name, Tally tally) {
        return plus(new Score(Map.of(name, tally), Map.of()));
    }

    Score with(String boundary, TimingErrors errors) {
        return errors.count() == 0 ? this : plus(new Score(Map.of(), Map.of(boundary, errors)));
    }

    Map<String, Tally> tallies() {
        return tallies;
    }

    Map<String, TimingErrors> timings() {
        return timings;
    }
}
