package org.auricle.tools.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auricle.tools.Auricle;

/** Replays whole databases through the real command, once each, and asks the independent scorer about them. */
final class Replays {
    static final Path SHARED = Path.of(System.getProperty("auricle.shared"));
    static final Path DATA = SHARED.resolve("data");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Map<String, List<String>> LEADS = Map.of(
            "ludb", List.of("--p-lead=ii", "--r-lead=v5"),
            "chapman", List.of("--p-lead=ii", "--r-lead=v5"),
            "cpsc2021", List.of("--p-lead=II", "--r-lead=I"));

    private final Path scratch;
    private final Map<String, Path> done = new HashMap<>();

    Replays(Path scratch) {
        this.scratch = scratch;
    }

    static List<String> names(String set) throws IOException {
        try (Stream<Path> files = Files.list(DATA.resolve(set))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".hea"))
                    .map(name -> name.substring(0, name.length() - ".hea".length()))
                    .sorted()
                    .toList();
        }
    }

    Path of(String set, String... flags) throws IOException {
        String key = set + List.of(flags);
        if (!done.containsKey(key)) {
            List<String> options = new ArrayList<>(LEADS.getOrDefault(set, List.of()));
            options.addAll(List.of(flags));
            done.put(key, replay(set, names(set), options));
        }
        return done.get(key);
    }

    Path replay(String set, List<String> names, List<String> options) throws IOException {
        Path out = Files.createTempDirectory(scratch, set);
        List<String> arguments = new ArrayList<>(List.of("replay", "--no-report", "--out", out.toString()));
        arguments.addAll(options);
        names.forEach(
                name -> arguments.add(DATA.resolve(set).resolve(name + ".hea").toString()));
        StringWriter printed = new StringWriter();
        int exitCode = Auricle.commandLine()
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(printed))
                .execute(arguments.toArray(String[]::new));
        assertThat(exitCode).as(printed.toString()).isZero();
        return out;
    }

    static JsonNode score(String measure, String set, Path out) throws IOException {
        Process scorer = new ProcessBuilder(
                        SHARED.resolve("bin/score").toString(),
                        measure,
                        DATA.resolve(set).toString(),
                        out.toString(),
                        "--json")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return JSON.readTree(scorer.getInputStream().readAllBytes());
    }

    static List<JsonNode> events(Path out, String name, String type) throws IOException {
        List<JsonNode> events = new ArrayList<>();
        for (String line : Files.readAllLines(out.resolve(name).resolve("events.jsonl"))) {
            if (line.contains("\"" + type + "\"")
                    && JSON.readTree(line).get("type").asText().equals(type)) {
                events.add(JSON.readTree(line));
            }
        }
        return events;
    }
}
