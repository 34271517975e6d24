package org.auricle.firmware.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;

/**
 * The heart rate and RR intervals, from events. An interval across a gap, noise or the loss of a lead is not an RR
 * interval. While one lead stays on, its beats count.
 */
final class Pulse {
    private static final int AVERAGED_INTERVALS = 8;

    /** The slowest interval worth a rate, 3 s, plus the time that the analysis may take to report a beat. */
    private static final int STALE_SAMPLES = 6 * Signals.SAMPLE_RATE;

    private static final int MOST_UNSENT_INTERVALS = 32;
    private static final long NO_BEAT = -1;

    private final Deque<Long> recentSamples = new ArrayDeque<>();
    private final List<Integer> unsentMillis = new ArrayList<>();
    private final Map<EpisodeKind, Span> blind = new EnumMap<>(EpisodeKind.class);
    private Span gap = new Span(0, 0);
    private long lastBeat = NO_BEAT;

    void accept(Event event) {
        if (event instanceof Event.Beat beat) {
            beat(beat.peak());
        } else if (event instanceof Event.Gap lost) {
            // Beats are reported late, so an earlier gap may still lie ahead of them.
            gap = new Span(gap.end() > lastBeat ? gap.start() : lost.start(), lost.end());
        } else if (event instanceof Event.Alert alert && alert.detail() == EpisodeDetail.ONE_LEAD) {
            blind.put(alert.kind(), new Span(alert.start(), alert.start() + 1));
        } else if (event instanceof Event.Alert alert && hidesBeats(alert.kind(), alert.detail())) {
            blind.put(alert.kind(), new Span(alert.start(), Long.MAX_VALUE));
            recentSamples.clear();
        } else if (event instanceof Event.Episode episode && hidesBeats(episode.kind(), episode.detail())) {
            blind.put(episode.kind(), new Span(episode.start(), episode.end()));
        }
    }

    private static boolean hidesBeats(EpisodeKind kind, EpisodeDetail detail) {
        return (kind == EpisodeKind.LEAD_OFF && detail != EpisodeDetail.ONE_LEAD) || kind == EpisodeKind.NOISE;
    }

    private void beat(long peak) {
        long previous = lastBeat;
        lastBeat = peak;
        if (previous == NO_BEAT
                || peak <= previous
                || overlaps(gap, previous, peak)
                || blind.values().stream().anyMatch(span -> overlaps(span, previous, peak))) {
            return;
        }
        recentSamples.addLast(peak - previous);
        if (recentSamples.size() > AVERAGED_INTERVALS) {
            recentSamples.removeFirst();
        }
        unsentMillis.add((int) Math.min(Integer.MAX_VALUE, (peak - previous) * 1000 / Signals.SAMPLE_RATE));
        if (unsentMillis.size() > MOST_UNSENT_INTERVALS) {
            unsentMillis.remove(0);
        }
    }

    private static boolean overlaps(Span span, long from, long to) {
        return span.start() < to && span.end() > from;
    }

    /** The mean rate of the last beats, unless there have been none lately. Never 0. */
    OptionalInt ratePerMinute(long presentSample) {
        if (recentSamples.isEmpty() || presentSample - lastBeat > STALE_SAMPLES) {
            return OptionalInt.empty();
        }
        long total = recentSamples.stream().mapToLong(Long::longValue).sum();
        long rate = (60L * Signals.SAMPLE_RATE * recentSamples.size() + total / 2) / total;
        return OptionalInt.of((int) Math.max(1, rate));
    }

    /** The RR intervals since the last call, oldest first. */
    List<Integer> takeIntervalsMillis() {
        List<Integer> taken = List.copyOf(unsentMillis);
        unsentMillis.clear();
        return taken;
    }
}
