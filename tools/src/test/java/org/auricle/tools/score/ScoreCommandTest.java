package org.auricle.tools.score;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.auricle.firmware.cli.Commands;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void threeRecordsOfWhichTwoAreCalledAf() throws IOException {
        Files.writeString(folder.resolve("labels.csv"), "record;label\na;A\nb;N\nc;A\n");
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name + ".hea"), name + " 0 100 1000");
        }
        for (String name : List.of("a", "b")) {
            Files.writeString(
                    Files.createDirectory(folder.resolve(name)).resolve("events.jsonl"),
                    "{\"type\":\"episode\",\"kind\":\"af\",\"start\":2,\"end\":7}\n");
        }
    }

    @Test
    void tableHasEachRecordAndTheGrossAndAbsentEventsAreReported() {
        assertThat(score("af-short")).isZero();
        assertThat(out.toString().lines().map(line -> line.replaceAll(" +", " ")))
                .containsSubsequence(
                        "a 100.00 100.00 100.00 1 0 0", "b - 0.00 0.00 0 0 1", "Gross 50.00 50.00 50.00 1 1 1");
        assertThat(err.toString()).contains("1 of 3 records have no events.jsonl");
    }

    @Test
    void jsonStandsAlone() throws IOException {
        assertThat(score("--json", "af-short")).isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.at("/gross/AF/f1").asDouble()).isEqualTo(50);
        assertThat(json.at("/records/c/AF/ppv").isNull()).isTrue();
    }

    @Test
    void missingReferenceAndBrokenEventsAreBadInput() throws IOException {
        Files.writeString(folder.resolve("a/events.jsonl"), "{\"type\":\"be");
        assertThat(List.of(score("beats"), score("af-short"))).containsOnly(2);
        assertThat(err.toString()).contains("no record here has a .atr file", "events.jsonl, line 1");
    }

    private int score(String... words) {
        String[] arguments = Arrays.copyOf(words, words.length + 2);
        Arrays.fill(arguments, words.length, arguments.length, folder.toString());
        return Commands.of(new ScoreCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
