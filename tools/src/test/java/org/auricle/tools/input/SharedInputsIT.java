package org.auricle.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.auricle.tools.Auricle;
import org.auricle.tools.score.Matching;
import org.auricle.tools.score.Tally;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, through the real {@code replay}. */
class SharedInputsIT {
    private static final Path DATA = Path.of(System.getProperty("auricle.shared"), "data");
    private static final Path TEXT = DATA.resolve("formats/text");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    @Test
    void everyRecordWithSignalsReadsWithoutFlagsOrWarnings() throws IOException {
        List<Path> headers;
        try (Stream<Path> files = Files.walk(DATA)) {
            headers = files.filter(file -> file.toString().endsWith(".hea"))
                    .filter(file -> !file.toString().matches(".*(-beats/.*|flacformats.hea|mixedsignals.hea)"))
                    .toList();
        }
        List<String> warnings = new ArrayList<>();
        double[][] block = new double[2][4096];
        for (Path header : headers) {
            try (SignalSource leads =
                    Input.of(header, new InputOptions(), warnings::add).leads()) {
                long frames = 0;
                for (int count = leads.read(block); count > 0; count = leads.read(block)) {
                    frames += count;
                }
                assertThat(leads.frames()).as("%s", header).hasValue(frames);
            }
        }
        assertThat(headers).hasSizeGreaterThan(1000);
        assertThat(warnings).singleElement().asString().contains("binformats", "too much");
    }

    @ParameterizedTest
    @CsvSource({
        "plain.csv,",
        "watch.csv,",
        "unit-row.tsv,",
        "eval-board-volts.txt, --rate=500",
        "wall-clock.csv, --unit=uV"
    })
    void devicesTextGivesTheExpectedBeatsWithAFlagOnlyForWhatItLacks(String name, String flag) throws IOException {
        Path path = TEXT.resolve(name);
        if (flag != null) {
            assertThat(replay(path)).isEqualTo(2);
            assertThat(errors.toString()).contains(name, flag.substring(0, flag.indexOf('=')));
        }
        assertThat(flag == null ? replay(path) : replay(path, flag)).isZero();
        double[] expected = Files.readAllLines(TEXT.resolve("expected-beats.txt")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(Matching.tally(expected, beats(path), 0.05)).isEqualTo(new Tally(expected.length, 0, 0));
    }

    @Test
    void samplesThatTimestampsShowToBeLostBecomeGaps() throws IOException {
        Path path = TEXT.resolve("unit-row.tsv");
        assertThat(replay(path)).isZero();
        assertThat(values(path, "gap", "samples").sum()).isEqualTo(5);
    }

    @Test
    void textGivesTheSameEventsHoweverItIsSaved() throws IOException {
        Path plain = TEXT.resolve("plain.csv");
        String text = Files.readString(plain);
        Map<String, byte[]> saved = Map.of(
                "marked", ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                "utf16", ("\uFEFF" + text.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE),
                "windows", ("Müller – Ruhe\n" + text).replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                "commas", text.replace(',', ';').replace('.', ',').getBytes(StandardCharsets.UTF_8),
                "upper", text.toUpperCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8),
                "lower", text.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8),
                "titles", ("Holter export,,\nPatient,17,\n,,\n" + text).getBytes(StandardCharsets.UTF_8),
                "blanks", ("\n" + text.replace("0\n", "0\n\n,,\n")).getBytes(StandardCharsets.UTF_8));
        assertThat(replay(plain)).isZero();
        assertThat(beats(plain)).isNotEmpty();
        for (Map.Entry<String, byte[]> variant : saved.entrySet()) {
            Path path = Files.write(folder.resolve(variant.getKey() + ".csv"), variant.getValue());
            assertThat(replay(path)).as(variant.getKey()).isZero();
            assertThat(events(path)).hasSameTextualContentAs(events(plain));
        }
        assertThat(errors.toString()).doesNotContain("warning");
    }

    /** Its ECG signal shows mains and handling but no heartbeat, so the samples are compared, not the beats. */
    @Test
    void farosFileReplaysWithNoFlag() throws IOException {
        Path faros = DATA.resolve("formats/edf/faros180_ecg.edf");
        assertThat(replay(faros)).isZero();
        assertThat(Files.readAllLines(events(faros)))
                .as("it holds no heartbeat")
                .filteredOn(line -> line.contains("\"alert\""))
                .isNotEmpty()
                .allMatch(line -> line.contains("\"noise\""));
        double[] recorded = Sources.readAll(Input.of(events(faros).getParent(), new InputOptions(), warning -> {})
                .leads())[0];
        assertThat(recorded).hasSize(78 * 500);
        ByteBuffer stored = ByteBuffer.wrap(Files.readAllBytes(faros)).order(ByteOrder.LITTLE_ENDIAN);
        int headerBytes = 1792;
        int recordSamples = 581;
        for (int i = 0; i < recorded.length; i += 97) {
            double microvolts = stored.getShort(headerBytes + 2 * (i / 500 * recordSamples + i % 500));
            assertThat(recorded[i]).isCloseTo(microvolts, within(10.0));
        }
    }

    @Test
    void recordingReplaysToTheSameBeats() throws IOException {
        Path plain = TEXT.resolve("plain.csv");
        assertThat(replay(plain)).isZero();
        double[] beats = beats(plain);
        assertThat(beats).isNotEmpty();

        Path recording = Files.move(events(plain).getParent(), folder.resolve("again"));
        assertThat(replay(recording)).isZero();
        assertThat(Matching.tally(beats, beats(recording), 0.004)).isEqualTo(new Tally(beats.length, 0, 0));
    }

    @Test
    void mapsOpenWithoutFlags() throws IOException {
        for (String map : List.of("dalhousie/case0001.dat", "nijmegen/normal-male-64.refECG")) {
            Path path = DATA.resolve("bspm").resolve(map);
            assertThat(replay(path, "--seconds=20")).isZero();
            assertThat(beats(path)).hasSizeBetween(19, 21);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "formats/wfdb/flacformats.hea, FLAC",
        "formats/wfdb/mixedsignals.hea, FLAC",
        "formats/edf/test_generator.bdf, is an ECG",
        "formats/edf/test_generator_datarec_generator_2.bdf, is an ECG",
        "formats/edf/test_subsecond.edf, is an ECG",
        "formats/edf/test_utf8.edf, is an ECG",
        "afdb-beats/00735.hea, holds no signals",
        "ltafdb-beats/00.hea, 00.dat is missing",
        "mitdb/101.atr, is not an ECG",
        "README.md, is not an ECG"
    })
    void fileWithoutAUsableEcgGetsOneMessageAndLeavesNothing(String name, String cause) {
        assertRefused(DATA.resolve(name), cause);
    }

    @Test
    void filesCutShortAreRefused() throws IOException {
        Files.copy(DATA.resolve("mitdb/101.hea"), folder.resolve("101.hea"));
        for (String name : List.of("mitdb/101.dat", "formats/edf/faros180_ecg.edf", "formats/text/plain.csv")) {
            String whole = Files.readString(DATA.resolve(name), StandardCharsets.ISO_8859_1);
            Path cut = folder.resolve(Path.of(name).getFileName());
            Files.writeString(cut, whole.substring(0, whole.length() - 9), StandardCharsets.ISO_8859_1);
            assertRefused(cut, "cut short");
        }
    }

    private void assertRefused(Path input, String cause) {
        errors.getBuffer().setLength(0);
        assertThat(replay(input)).isEqualTo(2);
        assertThat(errors.toString().lines()).singleElement().asString().contains(Input.name(input), cause);
        assertThat(events(input).getParent()).doesNotExist();
    }

    private int replay(Path input, String... flags) {
        Stream<String> fixed = Stream.of("replay", input.toString(), "--no-report", "--out=" + folder.resolve("out"));
        return Auricle.commandLine()
                .setOut(new PrintWriter(new StringWriter()))
                .setErr(new PrintWriter(errors))
                .execute(Stream.concat(fixed, Arrays.stream(flags)).toArray(String[]::new));
    }

    private Path events(Path input) {
        return folder.resolve("out").resolve(Input.name(input)).resolve("events.jsonl");
    }

    private double[] beats(Path input) throws IOException {
        return values(input, "beat", "t").toArray();
    }

    private DoubleStream values(Path input, String type, String field) throws IOException {
        return JSON.readerFor(JsonNode.class).<JsonNode>readValues(events(input).toFile()).readAll().stream()
                .filter(event -> event.get("type").asText().equals(type))
                .mapToDouble(event -> event.get(field).asDouble());
    }
}
