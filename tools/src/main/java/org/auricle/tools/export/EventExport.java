package org.auricle.tools.export;

import java.io.IOException;
import java.io.OutputStream;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.Span;

/** Writes the events that concern a part, whenever they were emitted, as they stand in {@code events.jsonl}. */
final class EventExport {
    private EventExport() {}

    static void write(Part part, OutputStream out) throws IOException {
        // A part that reaches an end of the recording also takes what lies just beyond it, such as the end event.
        long from = part.span().start() == 0 ? Long.MIN_VALUE : part.span().start();
        long to = part.span().end() == part.recording().length()
                ? Long.MAX_VALUE
                : part.span().end();
        var lines = new EventLines(out);
        part.recording().events(event -> {
            Span subject = subject(event);
            if (subject.start() < to && Math.max(subject.start() + 1, subject.end()) > from) {
                lines.accept(event);
            }
        });
        lines.flush();
    }

    /** The samples that an event is about. */
    private static Span subject(Event event) {
        if (event instanceof Event.Episode episode) {
            return new Span(episode.start(), episode.end());
        } else if (event instanceof Event.Gap gap) {
            return new Span(gap.start(), gap.end());
        } else if (event instanceof Event.AveragedP average) {
            return new Span(average.start(), average.end());
        } else if (event instanceof Event.Quality quality) {
            return new Span(quality.start(), quality.end());
        }
        long moment = moment(event);
        return new Span(moment, moment + 1);
    }

    private static long moment(Event event) {
        if (event instanceof Event.Beat beat) {
            return beat.peak();
        } else if (event instanceof Event.PWave wave) {
            return wave.peak();
        } else if (event instanceof Event.Alert alert) {
            return alert.start();
        } else if (event instanceof Event.Mark mark) {
            return mark.sample();
        } else if (event instanceof Event.Electrodes electrodes) {
            return electrodes.sample();
        }
        return event.at();
    }
}
