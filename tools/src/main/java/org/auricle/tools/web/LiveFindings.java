package org.auricle.tools.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.TimeBase;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.summary.Wording;

/** What the events so far say about the present. */
final class LiveFindings {
    private static final int KEPT_SAMPLES = 30 * Signals.SAMPLE_RATE;

    /** Beats come 2.5 s late at most, so this holds at least 7.5 s of them. */
    private static final int READING_SAMPLES = 10 * Signals.SAMPLE_RATE;

    private static final int LOG_LINES = 6;
    private static final String UNKNOWN = "–";

    record Readings(String rate, String rhythm, boolean inEpisode, String pr, String leads, boolean leadFault) {}

    private final ArrayDeque<Event> recent = new ArrayDeque<>();
    private final ArrayDeque<Event> logged = new ArrayDeque<>();
    private final List<Event.ClockTie> ties = new ArrayList<>();
    private final List<Event.Alert> open = new ArrayList<>();
    private List<String> electrodesOff = List.of();

    void note(Event event) {
        recent.addLast(event);
        while (recent.getFirst().at() < event.at() - KEPT_SAMPLES) {
            recent.removeFirst();
        }
        if (event instanceof Event.Alert alert) {
            open.add(alert);
        } else if (event instanceof Event.Episode episode) {
            open.removeIf(alert -> alert.kind() == episode.kind() && alert.start() <= episode.start());
        } else if (event instanceof Event.Electrodes electrodes) {
            electrodesOff = electrodes.off();
        } else if (event instanceof Event.ClockTie tie) {
            ties.add(tie);
        }
        if (describe(event).isPresent()) {
            logged.addFirst(event);
            if (logged.size() > LOG_LINES) {
                logged.removeLast();
            }
        }
    }

    Clock clock(long newest) {
        return new Clock(new TimeBase(ties), newest);
    }

    /** The events of the last seconds, with the open episodes as if they ended now. */
    List<Event> recent(long newest) {
        List<Event> events = new ArrayList<>(openEpisodes(newest));
        events.addAll(recent);
        return events;
    }

    private List<Event.Episode> openEpisodes(long newest) {
        return open.stream()
                .map(alert -> new Event.Episode(newest, alert.kind(), alert.detail(), alert.start(), newest, 0, 0))
                .toList();
    }

    Readings readings(long newest, Clock clock) {
        long since = unbrokenSince(newest);
        List<Event.Beat> beats = recent(Event.Beat.class).stream()
                .filter(beat -> beat.peak() >= since)
                .toList();
        String rate = beats.size() < 2
                ? UNKNOWN
                : Integer.toString(clock.perMinute(
                        beats.size() - 1,
                        beats.get(beats.size() - 1).peak() - beats.get(0).peak()));
        int[] prMillis = recent(Event.PWave.class).stream()
                .filter(wave -> wave.conducted() && wave.peak() >= since)
                .mapToInt(Event.PWave::prMillis)
                .sorted()
                .toArray();
        String pr = prMillis.length > 0
                ? clock.trueMillis(prMillis[prMillis.length / 2]) + " ms"
                : beats.size() < 2 ? UNKNOWN : "None conducted";
        String episodes = open.stream()
                .map(alert -> Wording.name(alert.kind(), alert.detail()))
                .collect(Collectors.joining("; "));
        String rhythm = !episodes.isEmpty() ? episodes : beats.isEmpty() ? "Waiting for beats" : "No episode";
        boolean leadOff = open.stream().anyMatch(alert -> alert.kind() == EpisodeKind.LEAD_OFF);
        String leads =
                !electrodesOff.isEmpty() ? "Off: " + String.join(", ", electrodesOff) : leadOff ? "Lead off" : "On";
        return new Readings(rate, rhythm, !episodes.isEmpty(), pr, leads, leadOff || !electrodesOff.isEmpty());
    }

    /** Where the last seconds of whole, analysable signal begin. */
    private long unbrokenSince(long newest) {
        long since = newest - READING_SAMPLES;
        for (Event event : recent(newest)) {
            if (event instanceof Event.Gap gap) {
                since = Math.max(since, gap.end());
            } else if (event instanceof Event.Episode episode && Outline.breaksIntervals(episode)) {
                since = Math.max(since, episode.end());
            }
        }
        return since;
    }

    private <T> List<T> recent(Class<T> type) {
        return recent.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The latest news, newest first. */
    List<String> log(Clock clock) {
        return logged.stream()
                .map(event -> clock.time(event.at()) + "  " + describe(event).orElseThrow())
                .toList();
    }

    private static Optional<String> describe(Event event) {
        if (event instanceof Event.Alert alert) {
            return Optional.of(Wording.name(alert.kind(), alert.detail()) + " detected");
        } else if (event instanceof Event.Episode episode) {
            return Optional.of(Wording.name(episode.kind(), episode.detail()) + " ended after "
                    + Wording.duration(Clock.t(episode.end() - episode.start())));
        } else if (event instanceof Event.Mark mark) {
            return Optional.of("Mark recorded, by " + mark.source());
        } else if (event instanceof Event.Gap gap) {
            return Optional.of(Wording.count(gap.samples(), "sample") + " lost (" + gap.cause() + ")");
        } else if (event instanceof Event.Placement placement) {
            return Optional.of(placement.message());
        } else if (event instanceof Event.Notice notice) {
            return Optional.of(notice.message());
        }
        return Optional.empty();
    }
}
