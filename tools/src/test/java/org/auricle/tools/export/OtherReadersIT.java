package org.auricle.tools.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.tools.export.Recordings.LENGTH;
import static org.auricle.tools.export.Recordings.MICROVOLTS_PER_CODE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.auricle.dsp.BeatClass;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens exports in MNE and in BioSig. */
class OtherReadersIT {
    @TempDir
    Path folder;

    private Path recording;

    @BeforeEach
    void record() throws IOException {
        recording = folder.resolve("recording");
        Recordings.writeShort(recording, Recordings.header("P", "test"));
    }

    private Path export(String format, String... flags) {
        Path file = folder.resolve(format.equals("wfdb") ? "x.hea" : "x." + format);
        assertThat(Recordings.export(recording, format, file, flags).exitCode()).isZero();
        return file;
    }

    private String run(Object... command) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("TZ", "UTC");
        builder.environment().put("_MNE_FAKE_HOME_DIR", folder.toString());
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }

    private JsonNode mne(Path file, long first, int count) throws Exception {
        Path script =
                Path.of(OtherReadersIT.class.getResource("read_with_mne.py").toURI());
        return new ObjectMapper().readTree(run("/usr/bin/python3", script, file, first, count));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    @ParameterizedTest
    @CsvSource({"bdf, 1e-6", "edf, 0.05"})
    void mneFindsTheSameSamplesAndAnnotationsInAPart(String format, double tolerance) throws Exception {
        JsonNode read = mne(export(format, "--from", "0.5"), 0, LENGTH);
        assertThat(texts(read.get("names"))).containsExactly("P", "R");
        assertThat(read.get("rate").asDouble()).isEqualTo(500);
        assertThat(read.get("samples").asInt()).isEqualTo(10_000);
        assertThat(read.get("start").asText()).isEqualTo(Recordings.START.toString());
        for (int channel = 0; channel < 2; channel++) {
            for (int sample = 250; sample < LENGTH; sample++) {
                if (!Recordings.inGap(sample) && (format.equals("bdf") || !Recordings.isOff(channel, sample))) {
                    assertThat(read.get("microvolts")
                                    .get(channel)
                                    .get(sample - 250)
                                    .asDouble())
                            .isCloseTo(Recordings.shortCode(channel, sample) * MICROVOLTS_PER_CODE, within(tolerance));
                }
            }
        }
        assertThat(texts(read.get("annotations")))
                .containsExactlyInAnyOrder(
                        "0.340 0.000 p",
                        "0.502 0.000 beat N",
                        "1.500 2.000 av-block dropped-beats",
                        "2.340 0.000 p not conducted",
                        "5.480 2.220 gap",
                        "9.500 0.000 mark",
                        "11.500 1.400 lead-off R",
                        "13.500 6.246 af",
                        "15.500 0.000 beat V",
                        "15.500 2.000 vt",
                        "19.746 0.254 gap (padding)");
    }

    @Test
    void mneReadsADayWithAHundredThousandEvents() throws Exception {
        int length = 86_400 * 500;
        List<String> expected = new ArrayList<>();
        recording = folder.resolve("day");
        try (var journal = JournalWriter.create(recording, Recordings.header("P", "day"), JournalWriter.Pace.BATCH)) {
            int[] codes = new int[2];
            for (int sample = 0; sample < length; sample++) {
                codes[0] = Recordings.code(0, sample);
                codes[1] = Recordings.code(1, sample);
                journal.frame(codes, 0);
                if (sample % 432 == 431) {
                    journal.accept(new Event.Beat(sample, sample - 400, BeatClass.N, 90));
                    expected.add(String.format(Locale.ROOT, "%.3f 0.000 beat N", (sample - 400) / 500.0));
                }
            }
        }
        JsonNode read = mne(export("bdf"), length - 1000, 1000);
        assertThat(read.get("samples").asInt()).isEqualTo(length);
        assertThat(expected).hasSize(100_000);
        assertThat(texts(read.get("annotations"))).isEqualTo(expected);
        for (int i = 0; i < 1000; i++) {
            assertThat(read.get("microvolts").get(1).get(i).asDouble())
                    .isCloseTo(Recordings.code(1, length - 1000 + i) * MICROVOLTS_PER_CODE, within(1e-6));
        }
    }

    /** BioSig counts WFDB's annotations from sample 1, not 0, and so shows them one sample early. */
    @ParameterizedTest
    @CsvSource({"bdf, uV, 1, 0", "edf, uV, 1, 0", "wfdb, mV, 1000, 1"})
    void bioSigFindsTheSameRateUnitsSamplesAndBeat(String format, String unit, double microvolts, int early)
            throws Exception {
        Path file = export(format, "--to", "5");
        String text = run("save2gdf", "-JSON", file);
        JsonNode read = new ObjectMapper().readTree(text.substring(text.indexOf('{')));
        assertThat(read.get("Samplingrate").asDouble()).isEqualTo(500);
        assertThat(read.get("NumberOfSamples").asInt()).isEqualTo(2500);
        assertThat(read.at("/CHANNEL/0/Label").asText()).isEqualTo("P");
        assertThat(read.at("/CHANNEL/0/PhysicalUnit").asText()).isEqualTo(unit);
        assertThat(read.get("EVENT")
                        .valueStream()
                        .map(event -> Math.round(event.get("POS").asDouble() * 500) + early))
                .contains(420L, 501L, 1000L, 1420L);
        run("save2gdf", "-CSV", file, folder.resolve("biosig.csv"));
        List<String> rows = Files.readAllLines(folder.resolve("biosig.csv"));
        // After the first frame, BioSig mixes up the two signals of a WFDB file in format 16 or 32, whoever wrote it.
        int compared = format.equals("wfdb") ? 1 : 2500;
        for (int sample = 0; sample < compared; sample++) {
            assertThat(Double.parseDouble(rows.get(1 + sample).split(",", -1)[0]) * microvolts)
                    .isCloseTo(Recordings.code(0, sample) * MICROVOLTS_PER_CODE, within(0.05));
        }
    }
}
