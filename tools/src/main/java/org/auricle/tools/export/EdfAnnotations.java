package org.auricle.tools.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;

/** The annotation signal of an EDF+ or BDF+ export: each record tells its time, then what starts during it. */
final class EdfAnnotations {
    private static final char BEFORE_DURATION = 0x15;
    private static final char AROUND_TEXT = 0x14;
    private static final char END_OF_LIST = 0;

    private record Note(long sample, long samples, String text) {
        Note(Span span, String text) {
            this(span.start(), span.samples(), text);
        }
    }

    /** Takes the annotation bytes of each record in turn. */
    interface Visitor {
        void visit(byte[] bytes) throws IOException;
    }

    private final Part part;
    private final Findings findings;
    private final BigDecimal startFraction;
    private final BigDecimal sampleSeconds;
    private final List<Note> held = new ArrayList<>();

    EdfAnnotations(Part part, TraceSurvey survey, BigDecimal recordSeconds) throws IOException {
        this.part = part;
        findings = new Findings(part);
        // The header holds whole seconds; EDF+ adds the rest of the start to every onset.
        startFraction = BigDecimal.valueOf(
                part.start().map(start -> start.get(ChronoField.NANO_OF_SECOND)).orElse(0), 9);
        sampleSeconds = recordSeconds.divide(BigDecimal.valueOf(Traces.FRAMES));
        for (Event.Episode episode : findings.episodes()) {
            String text = (episode.kind().label() + " " + episode.detail().label()).strip();
            held.add(new Note(new Span(episode.start(), episode.end()), text));
        }
        findings.marks().forEach(sample -> held.add(new Note(sample, 0, "mark")));
        survey.gaps().forEach(gap -> held.add(new Note(gap, "gap")));
        for (int signal = 0; signal < survey.names().size(); signal++) {
            String text = "lead-off " + EdfHeader.label(survey.names().get(signal));
            survey.leadOff(signal).forEach(span -> held.add(new Note(span, text)));
        }
    }

    private static void annotate(Event event, Consumer<Note> notes) {
        if (event instanceof Event.Beat beat) {
            notes.accept(new Note(beat.peak(), 0, "beat " + beat.beatClass()));
        } else if (event instanceof Event.PWave wave) {
            notes.accept(new Note(wave.peak(), 0, wave.conducted() ? "p" : "p not conducted"));
        }
    }

    void forEachRecord(Visitor visitor) throws IOException {
        findings.inOrder(held, EdfAnnotations::annotate, Note::sample, (stretch, notes) -> {
            int next = 0;
            for (long first = stretch.start(); first < stretch.end(); first += Traces.FRAMES) {
                long end = first + Traces.FRAMES;
                var text = new StringBuilder();
                append(new Note(first, 0, ""), text);
                for (; next < notes.size() && notes.get(next).sample() < end; next++) {
                    append(notes.get(next), text);
                }
                if (end > part.span().end()) {
                    append(new Note(new Span(part.span().end(), end), "gap (padding)"), text);
                }
                visitor.visit(text.toString().getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    private void append(Note note, StringBuilder text) {
        text.append('+')
                .append(plain(seconds(note.sample() - part.span().start()).add(startFraction)));
        if (note.samples() > 0) {
            text.append(BEFORE_DURATION).append(plain(seconds(note.samples())));
        }
        text.append(AROUND_TEXT).append(note.text()).append(AROUND_TEXT).append(END_OF_LIST);
    }

    private BigDecimal seconds(long samples) {
        return sampleSeconds.multiply(BigDecimal.valueOf(samples));
    }

    private static String plain(BigDecimal seconds) {
        return seconds.stripTrailingZeros().toPlainString();
    }
}
