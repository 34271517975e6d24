package org.auricle.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.auricle.tools.Auricle;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Works the figures of real recordings out again from events.jsonl, whatever the detectors found. */
class RealReportsIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path out;

    private List<JsonNode> events;
    private List<JsonNode> excluded;

    @ParameterizedTest
    @ValueSource(strings = {"119", "201", "203", "207"})
    void figuresAgreeWithTheEvents(String record) throws IOException {
        Path input = Path.of(System.getProperty("auricle.shared"), "data", "mitdb", record + ".hea");
        assertThat(Auricle.commandLine()
                        .setOut(new PrintWriter(Writer.nullWriter()))
                        .execute("replay", input.toString(), "--out", out.toString()))
                .isZero();
        Path folder = out.resolve(record);
        JsonNode summary = JSON.readTree(folder.resolve("summary.json").toFile());
        events = JSON.readerFor(JsonNode.class)
                .<JsonNode>readValues(folder.resolve("events.jsonl").toFile())
                .readAll();
        excluded = episodes("noise");

        List<JsonNode> beats = analysable("beat");
        assertThat(beats).hasSizeGreaterThan(1000);
        assertThat(summary.at("/beats/detected").asInt())
                .isEqualTo(ofType("beat").size());
        assertThat(summary.at("/beats/analysed").asInt()).isEqualTo(beats.size());
        assertThat(summary.at("/atria/conducted_waves").asInt()
                        + summary.at("/atria/unconducted_waves").asInt())
                .isEqualTo(analysable("p").size());
        assertEctopy(summary.get("ventricular"), beats, "V");
        assertEctopy(summary.get("supraventricular"), beats, "S");
        assertEpisodes(summary);
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(String.format(
                        Locale.ROOT, "%,d of %,d", beats.size(), ofType("beat").size()));
    }

    private void assertEctopy(JsonNode ectopy, List<JsonNode> beats, String letter) {
        var classes = new StringBuilder();
        double before = 0;
        for (JsonNode beat : beats) {
            double t = beat.get("t").asDouble();
            classes.append(overlap(excluded, before, t) > 0 ? " " : "")
                    .append(beat.get("class").asText());
            before = t;
        }
        List<Integer> rows = Pattern.compile(letter + "+")
                .matcher(classes)
                .results()
                .map(row -> row.group().length())
                .toList();
        assertThat(rows.stream().mapToInt(row -> row).sum())
                .isEqualTo(ectopy.get("beats").asInt());
        assertThat(rows)
                .filteredOn(row -> row == 1)
                .hasSize(ectopy.get("singles").asInt());
        assertThat(rows).filteredOn(row -> row == 2).hasSize(ectopy.get("pairs").asInt());
        assertThat(rows).filteredOn(row -> row > 2).hasSize(ectopy.get("runs").asInt());
    }

    private void assertEpisodes(JsonNode summary) {
        for (JsonNode rhythm : summary.get("rhythms")) {
            assertThat(episodes(rhythm.get("kind").asText()))
                    .filteredOn(episode -> episode.path("detail")
                            .asText()
                            .equals(rhythm.get("detail").asText()))
                    .hasSize(rhythm.get("episodes").asInt());
        }
        double total = summary.at("/time/total_seconds").asDouble();
        double af = overlap(episodes("af"), 0, total);
        for (JsonNode noise : excluded) {
            af -= overlap(
                    episodes("af"),
                    noise.get("start").asDouble(),
                    noise.get("end").asDouble());
        }
        assertThat(summary.get("af_burden_percent").asDouble())
                .isCloseTo(100 * af / (total - overlap(excluded, 0, total)), within(0.01));
    }

    private List<JsonNode> ofType(String type) {
        return events.stream()
                .filter(event -> event.get("type").asText().equals(type))
                .toList();
    }

    private List<JsonNode> episodes(String kind) {
        return ofType("episode").stream()
                .filter(episode -> episode.get("kind").asText().equals(kind))
                .toList();
    }

    private List<JsonNode> analysable(String type) {
        return ofType(type).stream()
                .filter(event -> overlap(
                                excluded,
                                event.get("t").asDouble(),
                                event.get("t").asDouble() + 0.001)
                        == 0)
                .toList();
    }

    private static double overlap(List<JsonNode> episodes, double from, double to) {
        return episodes.stream()
                .mapToDouble(episode -> Math.max(
                        0,
                        Math.min(to, episode.get("end").asDouble())
                                - Math.max(from, episode.get("start").asDouble())))
                .sum();
    }
}
