package org.auricle.tools.summary;

import static org.auricle.tools.summary.Clock.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.LeadMix;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Span;

/** Writes a recording whose events a test dictates, in seconds. Each beat is a triangle, 1 mV high on the R-lead. */
public final class Script {
    private static final long ONE_MICROVOLT = (long) Signals.UNITS_PER_MICROVOLT << LeadMix.WEIGHT_BITS;
    private static final int HALF_QRS = 20;

    private final RecordingHeader header;
    private final List<Event> events = new ArrayList<>();
    private final TreeSet<Long> peaks = new TreeSet<>();
    private Span pLeadOff = new Span(0, 0);
    private ArrayDeque<Event> unwritten;

    public Script(String source, boolean simulated) {
        header = new RecordingHeader(
                "test",
                source,
                simulated,
                List.of(new RecordingHeader.Channel("P", 1), new RecordingHeader.Channel("R", 1)),
                List.of(RecordingHeader.Lead.of("P", ONE_MICROVOLT, 0), RecordingHeader.Lead.of("R", 0, ONE_MICROVOLT)),
                "");
    }

    public Script() {
        this("patch", false);
    }

    /** Normal beats from {@code from} to before {@code to}, each 160 ms after the onset of a P wave. */
    public Script sinus(double from, double to, double rr) {
        for (long peak = sample(from); peak < sample(to); peak += sample(rr)) {
            beats(BeatClass.N, Clock.t(peak));
            event(new Event.PWave(peak, peak - 100, peak - 75, peak - 50, 120, 160));
        }
        return this;
    }

    /** Beats without a P wave. */
    public Script beats(BeatClass beatClass, double... times) {
        for (double t : times) {
            peaks.add(sample(t));
            event(new Event.Beat(sample(t), sample(t), beatClass, 80));
        }
        return this;
    }

    public Script alert(EpisodeKind kind, double start) {
        return event(new Event.Alert(sample(start + 1), kind, EpisodeDetail.NONE, sample(start)));
    }

    public Script episode(EpisodeKind kind, double start, double end) {
        return alert(kind, start)
                .event(new Event.Episode(sample(end + 1), kind, EpisodeDetail.NONE, sample(start), sample(end), 0, 0));
    }

    public Script gap(double start, double end) {
        return event(new Event.Gap(sample(start), sample(start), sample(end), Event.Gap.OVERRUN));
    }

    public Script mark(double t) {
        return event(new Event.Mark(sample(t), sample(t), Event.Mark.BUTTON));
    }

    public Script pLeadOff(double start, double end) {
        pLeadOff = new Span(sample(start), sample(end));
        return this;
    }

    public Script event(Event event) {
        events.add(event);
        return this;
    }

    /** Writes a whole recording, and ends it. */
    public Path write(Path folder, double seconds) throws IOException {
        try (JournalWriter writer = begin(folder, JournalWriter.Pace.BATCH)) {
            play(writer, seconds);
            unwritten.forEach(writer);
            writer.end(Event.End.FINISHED);
        }
        return folder;
    }

    public JournalWriter begin(Path folder, JournalWriter.Pace pace) throws IOException {
        events.sort(Comparator.comparingLong(Event::at));
        unwritten = new ArrayDeque<>(events);
        return JournalWriter.create(folder, header, pace);
    }

    /** Goes on writing up to a time. */
    public void play(JournalWriter writer, double seconds) {
        for (long now = writer.nextSample(); now < sample(seconds); now = writer.nextSample()) {
            if (unwritten.isEmpty() || unwritten.getFirst().at() > now) {
                Long peak = peaks.ceiling(now - HALF_QRS);
                int r = peak == null ? 0 : (int) Math.max(0, 1000 - 1000 * Math.abs(peak - now) / HALF_QRS);
                writer.frame(new int[] {r / 2, r}, now >= pLeadOff.start() && now < pLeadOff.end() ? 1 : 0);
            } else if (unwritten.getFirst() instanceof Event.Gap gap) {
                unwritten.removeFirst();
                writer.gap(gap.samples(), gap.cause());
            } else {
                writer.accept(unwritten.removeFirst());
            }
        }
        writer.flush();
    }
}
