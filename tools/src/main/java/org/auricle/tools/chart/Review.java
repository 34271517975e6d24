package org.auricle.tools.chart;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.html.Template;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.summary.Summary;

/** A whole recording, summed up and indexed so that any part of it can be drawn at once. Thread-safe. */
public final class Review {
    /** The styles of all charts, for a page to include. */
    public static final String STYLE = Template.resource(Review.class, "chart.css");

    /** A beat or P wave is stored within this long of its time, also those of the first seconds. */
    private static final int EVENT_DELAY = 30 * Signals.SAMPLE_RATE;

    private final Recording recording;
    private final Outline outline;
    private final Summary summary;
    private final BeatTable beats;
    private final AtrialTrends trends = new AtrialTrends();

    /** Reads all events. The recording must stay open while the review is used. */
    public Review(Recording recording) throws IOException {
        this.recording = recording;
        outline = Outline.of(recording);
        beats = new BeatTable(outline);
        summary = Summary.of(recording, outline, this::index);
    }

    private void index(Event event) {
        if (event instanceof Event.Beat beat) {
            beats.add(beat);
        } else if (event instanceof Event.AveragedP minute) {
            trends.add(minute);
        }
    }

    public Outline outline() {
        return outline;
    }

    public Summary summary() {
        return summary;
    }

    /** A stretch of some seconds around a sample, moved to lie within the recording as far as it can. */
    public Span around(long sample, double seconds) {
        long samples = outline.clock().samples(seconds);
        long start = Math.max(0, Math.min(outline.length() - samples, sample - samples / 2));
        return new Span(start, start + samples);
    }

    public Excerpt excerpt(Span span) throws IOException {
        List<Event> events = indexedEvents(span);
        recording.events(span.start(), span.end() + EVENT_DELAY, event -> {
            if (event instanceof Event.PWave) {
                events.add(event);
            }
        });
        return new Excerpt(recording, span, events, outline.clock());
    }

    /** One lead in compressed rows, with {@code focus} framed unless it is empty. */
    public String rows(Span span, Rows layout, Span focus) throws IOException {
        Trace trace = Trace.conditioned(recording, span, layout.signal());
        return layout.draw(trace, new Annotations(indexedEvents(span)), outline.clock(), span, focus);
    }

    /** All that is written on the ECG, but for the P waves. */
    private List<Event> indexedEvents(Span span) {
        List<Event> events = new ArrayList<>(outline.marks());
        // One beat beyond either end, for the RR intervals that cross it.
        int end = Math.min(beats.size(), beats.firstFrom(span.end()) + 1);
        int first = Math.max(0, beats.firstFrom(span.start()) - 1);
        for (int beat = first; beat < end; beat++) {
            events.add(new Event.Beat(beats.peak(beat), beats.peak(beat), beats.beatClass(beat), 0));
        }
        long from = first < end ? Math.min(span.start(), beats.peak(first)) : span.start();
        long to = first < end ? Math.max(span.end(), beats.peak(end - 1)) : span.end();
        outline.episodes().stream()
                .filter(episode -> episode.start() < to && episode.end() > from)
                .forEach(events::add);
        outline.lost().stream()
                .filter(lost -> lost.start() < to && lost.end() > from)
                .forEach(lost -> events.add(new Event.Gap(lost.end(), lost.start(), lost.end(), "")));
        return events;
    }

    /** The RR intervals and episodes of a stretch, with {@code focus} framed unless it is empty. */
    public String intervals(Span span, IntervalPlot layout, Span focus) {
        return layout.draw(outline, beats, span, focus);
    }

    /** PR and P duration over the whole recording. */
    public String atrialTrends(double width, double height) {
        return trends.draw(outline, width, height);
    }

    /** The averaged P wave, if there is one. */
    public Optional<String> averagedWave(double width, double height) {
        return Optional.ofNullable(summary.atria().averaged())
                .map(Summary.AveragedWave::shapeMicrovolts)
                .filter(shape -> !shape.isEmpty())
                .map(shape -> WavePlot.draw(shape, outline.clock(), width, height));
    }

    /** The peak of the nearest wanted beat of analysable time after a sample, or before it. */
    public OptionalLong nextBeat(long sample, boolean forwards, Predicate<BeatClass> wanted) {
        int step = forwards ? 1 : -1;
        int beat = forwards ? beats.firstFrom(sample + 1) : beats.firstFrom(sample) - 1;
        for (; beat >= 0 && beat < beats.size(); beat += step) {
            if (wanted.test(beats.beatClass(beat)) && outline.isAnalysable(beats.peak(beat))) {
                return OptionalLong.of(beats.peak(beat));
            }
        }
        return OptionalLong.empty();
    }
}
