package org.auricle.tools.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.summary.Outline;

/**
 * The findings of a {@link Part} in the order of time, which is not the order they were emitted in. Episodes and marks
 * are few and are held; beats and P waves are read again an hour at a time, so memory does not grow with them.
 */
final class Findings {
    private static final int WINDOW_SAMPLES = 3600 * Signals.SAMPLE_RATE;

    private final Part part;
    private final List<Event.Episode> episodes = new ArrayList<>();
    private final List<Long> marks;

    // How long after its time a beat or a P wave was emitted.
    private long shortestDelay;
    private long longestDelay;

    Findings(Part part) throws IOException {
        this.part = part;
        Outline outline = Outline.of(part.recording());
        outline.episodes().forEach(this::keep);
        marks = outline.marks().stream()
                .map(Event.Mark::sample)
                .filter(part::contains)
                .toList();
        part.recording().events(this::noteDelays);
    }

    private void noteDelays(Event event) {
        if (event instanceof Event.Beat beat) {
            noteDelay(beat.at() - beat.peak());
        } else if (event instanceof Event.PWave wave) {
            noteDelay(wave.at() - wave.onset());
            noteDelay(wave.at() - wave.offset());
        }
    }

    private void noteDelay(long delay) {
        shortestDelay = Math.min(shortestDelay, delay);
        longestDelay = Math.max(longestDelay, delay);
    }

    private void keep(Event.Episode whole) {
        part.clip(whole.start(), whole.end())
                .ifPresent(span -> episodes.add(new Event.Episode(
                        whole.at(),
                        whole.kind(),
                        whole.detail(),
                        span.start(),
                        span.end(),
                        whole.ratePerMinute(),
                        whole.atrialRatePerMinute())));
    }

    /** Cut to the part. */
    List<Event.Episode> episodes() {
        return episodes;
    }

    List<Long> marks() {
        return marks;
    }

    /** Takes the annotations of one stretch after another. Stretches are whole seconds from the start of the part. */
    interface Visitor<T> {
        void visit(Span stretch, List<T> annotations) throws IOException;
    }

    /**
     * Hands over a format's annotations, sorted by their sample.
     *
     * @param held those that are already made
     * @param annotator makes those of a beat or a P wave, and passes over other events
     */
    <T> void inOrder(
            List<T> held, BiConsumer<Event, Consumer<T>> annotator, ToLongFunction<T> sample, Visitor<T> visitor)
            throws IOException {
        for (long start = part.span().start(); start < part.span().end(); start += WINDOW_SAMPLES) {
            var stretch =
                    new Span(start, Math.min(start + WINDOW_SAMPLES, part.span().end()));
            List<T> annotations = new ArrayList<>();
            Consumer<T> collector = annotation -> {
                if (sample.applyAsLong(annotation) >= stretch.start()
                        && sample.applyAsLong(annotation) < stretch.end()) {
                    annotations.add(annotation);
                }
            };
            held.forEach(collector);
            part.recording()
                    .events(
                            start + shortestDelay,
                            stretch.end() + longestDelay,
                            event -> annotator.accept(event, collector));
            annotations.sort(Comparator.comparingLong(sample));
            visitor.visit(stretch, annotations);
        }
    }
}
