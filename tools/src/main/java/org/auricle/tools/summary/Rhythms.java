package org.auricle.tools.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/** Sums up the episodes by kind, and says what the rhythm was at a mark. */
final class Rhythms {
    /** The duration from which guidelines count an episode of AF, and call a tachycardia sustained. */
    private static final int SUSTAINED_SECONDS = 30;

    private static final int MOST_LISTED = 10;

    /** People press the button after the symptom, often well after it. */
    private static final int NEARBY_BEFORE_SECONDS = 60;

    /** The share of the beats that are not ectopic which must have a P wave. */
    private static final double SINUS_SHARE = 0.8;

    private final Outline outline;
    private final Clock clock;
    private final List<Event.Episode> episodes;

    Rhythms(Outline outline) {
        this.outline = outline;
        clock = outline.clock();
        episodes = outline.episodes();
    }

    List<Summary.Rhythm> byKind() {
        List<Summary.Rhythm> rhythms = new ArrayList<>();
        for (EpisodeKind kind : EpisodeKind.values()) {
            List<EpisodeDetail> found = episodes.stream()
                    .filter(episode -> episode.kind() == kind)
                    .map(Event.Episode::detail)
                    .distinct()
                    .sorted()
                    .toList();
            for (EpisodeDetail detail : found.isEmpty() ? List.of(EpisodeDetail.NONE) : found) {
                rhythms.add(rhythm(kind, detail));
            }
        }
        return rhythms;
    }

    private Summary.Rhythm rhythm(EpisodeKind kind, EpisodeDetail detail) {
        List<Summary.Episode> all = episodes.stream()
                .filter(episode -> episode.kind() == kind && episode.detail() == detail)
                .map(this::describe)
                .sorted(Comparator.comparingDouble(Summary.Episode::seconds).reversed())
                .toList();
        return new Summary.Rhythm(
                kind.label(),
                detail.label(),
                Wording.name(kind, detail),
                all.size(),
                (int) all.stream()
                        .filter(episode -> episode.seconds() >= SUSTAINED_SECONDS)
                        .count(),
                Figures.rounded(
                        all.stream().mapToDouble(Summary.Episode::seconds).sum()),
                all.stream().limit(MOST_LISTED).toList());
    }

    private Summary.Episode describe(Event.Episode episode) {
        return new Summary.Episode(
                Clock.t(episode.start()),
                Clock.t(episode.end()),
                Figures.rounded(clock.seconds(episode.end() - episode.start())),
                measured(episode.ratePerMinute()),
                measured(episode.atrialRatePerMinute()));
    }

    private @Nullable Integer measured(int perMinute) {
        return perMinute == 0 ? null : clock.truePerMinute(perMinute);
    }

    Summary.Mark atMark(Event.Mark mark, Summary.Period around) {
        List<String> during = names(mark.sample(), mark.sample() + 1);
        List<String> nearby = new ArrayList<>(
                names(mark.sample() - clock.samples(NEARBY_BEFORE_SECONDS), Clock.sample(around.end())));
        nearby.removeAll(during);
        String rhythm = during.isEmpty() ? withoutEpisode(mark, around) : String.join("; ", during);
        return new Summary.Mark(Clock.t(mark.sample()), mark.source(), rhythm, List.copyOf(nearby), around);
    }

    private List<String> names(long from, long to) {
        return episodes.stream()
                .takeWhile(episode -> episode.start() < to)
                .filter(episode -> episode.end() > from)
                .map(episode -> Wording.name(episode.kind(), episode.detail()))
                .distinct()
                .toList();
    }

    private String withoutEpisode(Event.Mark mark, Summary.Period around) {
        Double withWave = around.beatsWithWavePercent();
        if (outline.lostSamples().contains(mark.sample()) || withWave == null) {
            return "Not known";
        }
        long ordinary = around.beats() - around.supraventricular() - around.ventricular();
        boolean sinus = ordinary > 0 && withWave / 100 * around.beats() >= SINUS_SHARE * ordinary;
        return sinus ? "Presumed sinus rhythm" : "No episode, few P waves";
    }
}
