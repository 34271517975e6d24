package org.auricle.tools.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Damage;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;

/**
 * Everything of a recording but its beats and waves: episodes, marks, lost samples and the clock. An episode is stored
 * after the beats that it covers, so this takes a pass of its own before they can be judged.
 */
public final class Outline {
    private record Onset(EpisodeKind kind, long start) {}

    private final long length;
    private final Clock clock;
    private final List<Event.Episode> episodes = new ArrayList<>();
    private final List<Event.Mark> marks = new ArrayList<>();
    private final List<Span> gaps = new ArrayList<>();
    private final Map<Onset, Event.Alert> openAlerts = new HashMap<>();
    private final Warnings warnings = new Warnings();
    private final Stretches missing;

    /** The missing stretches that hold beats: the device analysed them, but only their events were received. */
    private final BitSet analysedUnstored = new BitSet();

    private final Stretches lost;
    private final Stretches unanalysable;
    private final Stretches withoutIntervals;
    private final List<String> warningTexts;

    private Outline(Recording recording) throws IOException {
        length = recording.length();
        clock = new Clock(recording.timeBase(), length);
        missing = new Stretches(recording.missing().stream());
        recording.events(this::note);
        // In a recording that was ended, the episode's own event must have been lost, and its end is not known.
        for (Event.Alert alert : openAlerts.values()) {
            long end = Math.max(alert.start(), recording.ended() ? alert.at() : length);
            episodes.add(new Event.Episode(end, alert.kind(), alert.detail(), alert.start(), end, 0, 0));
        }
        episodes.sort(Comparator.comparingLong(Event.Episode::start).thenComparing(Event.Episode::kind));
        marks.sort(Comparator.comparingLong(Event.Mark::sample));
        Stream<Span> silent = IntStream.range(0, missing.spans().size())
                .filter(index -> !analysedUnstored.get(index))
                .mapToObj(missing.spans()::get);
        lost = new Stretches(Stream.concat(gaps.stream(), silent))
                .plus(new Stretches(recording.damage().stream().map(Damage::between)));
        unanalysable = lost.plus(during(Outline::stopsAnalysis));
        withoutIntervals = lost.plus(during(Outline::breaksIntervals));
        long unstored = missing.plus(lost).count(0, length) - lost.count(0, length);
        warningTexts = warnings.texts(recording, clock, unstored);
    }

    public static Outline of(Recording recording) throws IOException {
        return new Outline(recording);
    }

    /** Whether nothing found during an episode can be trusted. With only one lead off, the other carries on. */
    public static boolean stopsAnalysis(Event.Episode episode) {
        return episode.kind() == EpisodeKind.NOISE
                || (episode.kind() == EpisodeKind.LEAD_OFF && episode.detail() == EpisodeDetail.NONE);
    }

    /** Whether no RR interval can be taken across an episode. Ventricular flutter has no separate beats to time. */
    public static boolean breaksIntervals(Event.Episode episode) {
        return stopsAnalysis(episode) || episode.detail() == EpisodeDetail.VENTRICULAR_FLUTTER;
    }

    private void note(Event event) {
        if (event instanceof Event.Beat beat) {
            int index = missing.indexOf(beat.peak());
            if (index >= 0) {
                analysedUnstored.set(index);
            }
        } else if (event instanceof Event.Alert alert) {
            openAlerts.put(new Onset(alert.kind(), alert.start()), alert);
        } else if (event instanceof Event.Episode episode) {
            openAlerts.remove(new Onset(episode.kind(), episode.start()));
            episodes.add(episode);
        } else if (event instanceof Event.Mark mark) {
            marks.add(mark);
        } else if (event instanceof Event.Gap gap) {
            gaps.add(new Span(gap.start(), gap.end()));
        } else {
            warnings.note(event);
        }
    }

    /** The number of samples, lost ones included. */
    public long length() {
        return length;
    }

    public Clock clock() {
        return clock;
    }

    /** All episodes by start, those still open included. */
    public List<Event.Episode> episodes() {
        return List.copyOf(episodes);
    }

    public List<Event.Mark> marks() {
        return List.copyOf(marks);
    }

    /** The gaps and the damaged stretches, in order. */
    public List<Span> lost() {
        return List.copyOf(lost.spans());
    }

    /** Whether a sample is neither lost nor in an episode that stops the analysis. */
    public boolean isAnalysable(long sample) {
        return !unanalysable.contains(sample);
    }

    /** Whether the time between two beats in a row is an RR interval. */
    public boolean isInterval(long firstPeak, long secondPeak) {
        return firstPeak < secondPeak && withoutIntervals.count(firstPeak, secondPeak + 1) == 0;
    }

    Stretches during(Predicate<Event.Episode> which) {
        return new Stretches(episodes.stream().filter(which).map(episode -> new Span(episode.start(), episode.end())));
    }

    Stretches lostSamples() {
        return lost;
    }

    Stretches unanalysable() {
        return unanalysable;
    }

    List<String> warnings() {
        return warningTexts;
    }
}
