package org.auricle.tools.score;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auricle.config.BadInputException;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.tools.score.Findings.Beat;
import org.auricle.tools.score.Findings.PWave;
import org.auricle.tools.score.Findings.Span;
import org.auricle.tools.text.TextLines;

/** Reads the findings in an events.jsonl. It needs only the fields that are scored, so any detector can write one. */
final class EventsFile {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final TextLines lines;
    private final List<Beat> beats = new ArrayList<>();
    private final List<PWave> pWaves = new ArrayList<>();
    private final List<Span> af = new ArrayList<>();

    private EventsFile(TextLines lines) {
        this.lines = lines;
    }

    static Findings read(Path path) throws IOException {
        try (TextLines lines = TextLines.open(path)) {
            EventsFile file = new EventsFile(lines);
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (!line.isBlank()) {
                    file.add(file.parse(line));
                }
            }
            return new Findings(file.beats, file.pWaves, file.af);
        }
    }

    private JsonNode parse(String line) {
        try {
            return JSON.readTree(line);
        } catch (JsonProcessingException e) {
            throw problem("this is not a whole JSON object");
        }
    }

    private void add(JsonNode event) {
        switch (event.path("type").asText()) {
            case "beat" -> beats.add(new Beat(time(event, "t"), beatClass(event)));
            case "p" ->
                pWaves.add(new PWave(
                        event.path("onset").asDouble(Double.NaN),
                        time(event, "t"),
                        event.path("offset").asDouble(Double.NaN)));
            case "episode" -> {
                if (event.path("kind").asText().equals(EpisodeKind.AF.label())) {
                    af.add(new Span(time(event, "start"), time(event, "end")));
                }
            }
            case "" -> throw problem("the event has no type");
            default -> {}
        }
    }

    private double time(JsonNode event, String field) {
        if (!event.path(field).isNumber()) {
            throw problem("the event has no number '" + field + "'");
        }
        return event.path(field).doubleValue();
    }

    private BeatClass beatClass(JsonNode event) {
        return Arrays.stream(BeatClass.values())
                .filter(beatClass -> beatClass.name().equals(event.path("class").asText()))
                .findFirst()
                .orElseThrow(() -> problem("a beat's class must be N, S, V, F or Q"));
    }

    private BadInputException problem(String cause) {
        return lines.problem(lines.number(), cause + "; replay the record again");
    }
}
