package org.auricle.tools.web;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.chart.Review;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.summary.Wording;
import org.jspecify.annotations.Nullable;

/** The places of a recording that the viewer can jump between. */
final class Jumps {
    /** Any episode, mark or gap. */
    private static final String EVENT = "event";

    private static final String BEAT = "beat";

    /** A choice of what to jump to. */
    record Target(String key, String name) {}

    /** Where a jump leads, and what is there; nowhere if there is no further such place. */
    record Landing(@Nullable Double t, String text) {}

    private record Place(long sample, String key, String text) {}

    private final Review review;
    private final List<Place> places = new ArrayList<>();
    private final Map<String, String> names = new LinkedHashMap<>();

    Jumps(Review review) {
        this.review = review;
        Outline outline = review.outline();
        Clock clock = outline.clock();
        for (var episode : outline.episodes()) {
            String lasting = Wording.duration(clock.seconds(episode.end() - episode.start()));
            String text = Wording.name(episode.kind(), episode.detail()) + ", " + lasting;
            add(new Place(episode.start(), episode.kind().label(), text), Wording.name(episode.kind()));
        }
        for (var mark : outline.marks()) {
            add(new Place(mark.sample(), "mark", "Mark, by " + mark.source()), "Mark");
        }
        for (var lost : outline.lost()) {
            add(new Place(lost.start(), "gap", "Gap of " + Wording.count(lost.samples(), "sample")), "Gap");
        }
        places.sort(Comparator.comparingLong(Place::sample));
    }

    private void add(Place place, String nameOfKind) {
        places.add(place);
        names.putIfAbsent(place.key(), nameOfKind);
    }

    /** What this recording holds to jump to. */
    List<Target> targets() {
        List<Target> targets = new ArrayList<>();
        targets.add(new Target(EVENT, "Any episode, mark or gap (" + Wording.number(places.size()) + ")"));
        Map<String, Long> counts = places.stream().collect(Collectors.groupingBy(Place::key, Collectors.counting()));
        names.forEach((key, name) ->
                targets.add(new Target(key, name + " (" + Wording.number(counts.getOrDefault(key, 0L)) + ")")));
        review.summary().beats().classes().forEach((key, count) -> {
            if (count > 0) {
                targets.add(new Target(key, key + " beat (" + Wording.number(count) + ")"));
            }
        });
        return targets;
    }

    Landing next(long sample, String what, boolean forwards) {
        if (what.equals(BEAT) || review.summary().beats().classes().containsKey(what)) {
            OptionalLong peak = review.nextBeat(sample, forwards, found -> isWanted(found, what));
            String text = what.equals(BEAT) ? "Beat" : what + " beat";
            return peak.isPresent() ? new Landing(Clock.t(peak.getAsLong()), text) : nowhere(forwards);
        }
        List<Place> beyond = places.stream()
                .filter(place -> what.equals(EVENT) || what.equals(place.key()))
                .filter(place -> forwards ? place.sample() > sample : place.sample() < sample)
                .toList();
        if (beyond.isEmpty()) {
            return nowhere(forwards);
        }
        long nearest = beyond.get(forwards ? 0 : beyond.size() - 1).sample();
        String text = beyond.stream()
                .filter(place -> place.sample() == nearest)
                .map(Place::text)
                .collect(Collectors.joining("; "));
        return new Landing(Clock.t(nearest), text);
    }

    private static boolean isWanted(BeatClass found, String what) {
        return what.equals(BEAT) || what.equals(found.name());
    }

    private static Landing nowhere(boolean forwards) {
        return new Landing(null, forwards ? "None after this." : "None before this.");
    }
}
