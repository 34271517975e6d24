package org.auricle.tools.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.AnnotationWriter;

/** Turns findings into WFDB's marks. WFDB knows one rhythm at a time, where episodes may overlap. */
final class WfdbAnnotations {
    /** Where two hold at once, the earlier in this list is named. */
    private static final List<String> RHYTHMS =
            List.of("(VFL", "(VT", "(AFIB", "(AFL", "(SVTA", "(B3", "(BII", "(BRADY", "(TACHY", "(BI");

    private static final String NO_EPISODE = "(N";
    private static final String UNREADABLE = "unreadable";
    private static final int UNREADABLE_SUBTYPE = -1;

    private record Mark(long sample, int code, int subtype, String text) {
        Mark(long sample, int code, String text) {
            this(sample, code, 0, text);
        }
    }

    /** Something that holds for a stretch. */
    private record State(Span span, String name) {}

    private WfdbAnnotations() {}

    static void write(Part part, List<Span> gaps, Path file) throws IOException {
        var findings = new Findings(part);
        try (var writer = AnnotationWriter.create(file, part.rateHertz())) {
            findings.inOrder(
                    sparseMarks(part, findings, gaps), WfdbAnnotations::annotate, Mark::sample, (stretch, marks) -> {
                        for (Mark mark : marks) {
                            double seconds = (mark.sample() - part.span().start()) / part.rateHertz();
                            writer.write(new Annotation(seconds, mark.code(), mark.subtype(), 0, mark.text()));
                        }
                    });
        }
    }

    private static void annotate(Event event, Consumer<Mark> marks) {
        if (event instanceof Event.Beat beat) {
            marks.accept(
                    new Mark(beat.peak(), Annotation.beat(0, beat.beatClass()).code(), ""));
        } else if (event instanceof Event.PWave wave) {
            marks.accept(new Mark(wave.onset(), Annotation.WAVE_ONSET, ""));
            marks.accept(new Mark(wave.peak(), Annotation.P_WAVE, ""));
            marks.accept(new Mark(wave.offset(), Annotation.WAVE_OFFSET, ""));
        }
    }

    private static List<Mark> sparseMarks(Part part, Findings findings, List<Span> gaps) {
        List<Mark> marks = new ArrayList<>();
        List<State> rhythms = new ArrayList<>();
        List<State> unreadable = new ArrayList<>();
        for (Event.Episode episode : findings.episodes()) {
            var span = new Span(episode.start(), episode.end());
            switch (episode.kind()) {
                case NOISE, LEAD_OFF -> {
                    if (Outline.stopsAnalysis(episode)) {
                        unreadable.add(new State(span, UNREADABLE));
                    }
                }
                case PAUSE -> marks.add(new Mark(span.start(), Annotation.NOTE, "pause"));
                default -> rhythms.add(new State(span, rhythm(episode)));
            }
        }
        gaps.forEach(gap -> unreadable.add(new State(gap, UNREADABLE)));
        gaps.forEach(gap -> marks.add(new Mark(gap.start(), Annotation.NOTE, "gap")));
        findings.marks().forEach(sample -> marks.add(new Mark(sample, Annotation.NOTE, "mark")));
        SortedMap<Long, String> rhythmChanges = changes(rhythms, NO_EPISODE);
        rhythmChanges.putIfAbsent(part.span().start(), NO_EPISODE);
        rhythmChanges.forEach((sample, name) -> marks.add(new Mark(sample, Annotation.RHYTHM, name)));
        changes(unreadable, "")
                .forEach((sample, name) ->
                        marks.add(new Mark(sample, Annotation.NOISE, name.isEmpty() ? 0 : UNREADABLE_SUBTYPE, "")));
        return marks;
    }

    private static String rhythm(Event.Episode episode) {
        return switch (episode.kind()) {
            case AF -> "(AFIB";
            case FLUTTER -> "(AFL";
            case SVT -> "(SVTA";
            case VT -> episode.detail() == EpisodeDetail.VENTRICULAR_FLUTTER ? "(VFL" : "(VT";
            case BRADYCARDIA -> "(BRADY";
            case TACHYCARDIA -> "(TACHY";
            case AV_BLOCK ->
                switch (episode.detail()) {
                    case LONG_PR -> "(BI";
                    case DISSOCIATION -> "(B3";
                    default -> "(BII";
                };
            case PAUSE, LEAD_OFF, NOISE -> throw new IllegalArgumentException(episode.kind() + " is no rhythm");
        };
    }

    /** The samples at which the foremost of the states that hold changes, and what it changes to. */
    private static SortedMap<Long, String> changes(List<State> states, String otherwise) {
        SortedMap<Long, List<State>> boundaries = new TreeMap<>();
        for (State state : states) {
            boundaries
                    .computeIfAbsent(state.span().start(), sample -> new ArrayList<>())
                    .add(state);
            boundaries.computeIfAbsent(state.span().end(), sample -> new ArrayList<>());
        }
        SortedMap<Long, String> changes = new TreeMap<>();
        List<State> holding = new ArrayList<>();
        String current = otherwise;
        for (Map.Entry<Long, List<State>> boundary : boundaries.entrySet()) {
            holding.addAll(boundary.getValue());
            holding.removeIf(state -> state.span().end() <= boundary.getKey());
            String foremost = holding.stream()
                    .map(State::name)
                    .min(Comparator.comparingInt(RHYTHMS::indexOf))
                    .orElse(otherwise);
            if (!foremost.equals(current)) {
                changes.put(boundary.getKey(), foremost);
                current = foremost;
            }
        }
        return changes;
    }
}
