package org.auricle.tools.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.Auricle;
import org.auricle.tools.wfdb.Annotation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both scorers are given a poor detector, so that every kind of error occurs often. */
class ScoreAgreementIT {
    private static final Path SHARED = Path.of(System.getProperty("auricle.shared"));
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Random random = new Random(57);

    @ParameterizedTest
    @CsvSource({
        "BEATS, mitdb",
        "BEATS, mitdb-paced",
        "P, mitdb",
        "P_LUDB, ludb",
        "P_QTDB, qtdb",
        "AF, mitdb",
        "AF, cpsc2021",
        "AF, afdb-beats",
        "AF_SHORT, cinc2017"
    })
    void agreesWithTheIndependentScorer(Measure measure, String database, @TempDir Path out) throws Exception {
        Path data = SHARED.resolve("data").resolve(database);
        for (Reference reference : Reference.in(data, measure)) {
            writePoorEvents(reference, measure, out);
        }

        StringWriter printed = new StringWriter();
        int exitCode = Auricle.commandLine()
                .setOut(new PrintWriter(printed))
                .execute("score", measure.toString(), data.toString(), out.toString(), "--json");
        Process other = new ProcessBuilder(
                        SHARED.resolve("bin/score").toString(),
                        measure.toString(),
                        data.toString(),
                        out.toString(),
                        "--json")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JsonNode theirs = JSON.readTree(other.getInputStream().readAllBytes());
        JsonNode ours = JSON.readTree(printed.toString()).get("gross");

        assertThat(List.of(exitCode, other.waitFor())).containsOnly(0);
        assertThat(theirs.findValues("fp")).anyMatch(count -> count.asInt() > 0);
        assertThat(theirs.findValues("fn")).anyMatch(count -> count.asInt() > 0);
        for (var group : theirs.properties()) {
            JsonNode own = ours.get(group.getKey().equals("qrs") ? "QRS" : group.getKey());
            for (var figure : group.getValue().properties()) {
                assertThat(own.get(figure.getKey()).asDouble(-1))
                        .as("%s %s", group.getKey(), figure.getKey())
                        .isCloseTo(figure.getValue().asDouble(-1), within(1e-9));
            }
        }
    }

    private void writePoorEvents(Reference reference, Measure measure, Path out) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Annotation mark : reference.marks()) {
            for (int copy = 0; copy < 2 && random.nextInt(10) < (copy == 0 ? 9 : 1); copy++) {
                double t = mark.seconds() + 0.002 * Math.round(30 * random.nextGaussian());
                if (mark.code() == Annotation.P_WAVE) {
                    lines.add(line("'p','t':%.3f,'onset':%.3f,'offset':%.3f", t, t - 0.05, t + 0.04));
                } else if (measure == Measure.BEATS && mark.beatClass().isPresent()) {
                    BeatClass called = random.nextInt(5) == 0
                            ? List.of(BeatClass.values()).get(random.nextInt(5))
                            : mark.beatClass().get();
                    lines.add(line("'beat','t':%.3f,'class':'%s'", t, called));
                }
            }
        }
        for (int i = 0; i < 8; i++) {
            double start = random.nextDouble() * reference.seconds();
            double end = start + random.nextDouble() * random.nextDouble() * (reference.seconds() - start) / 1.5;
            lines.add(line("'episode','kind':'%s','start':%.3f,'end':%.3f", i < 6 ? "af" : "svt", start, end));
        }
        Files.write(Files.createDirectory(out.resolve(reference.name())).resolve("events.jsonl"), lines);
    }

    private static String line(String fields, Object... values) {
        return String.format(Locale.ROOT, "{'type':" + fields + "}", values).replace('\'', '"');
    }
}
