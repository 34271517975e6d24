package org.auricle.tools.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.tools.export.Recordings.LENGTH;
import static org.auricle.tools.export.Recordings.MICROVOLTS_PER_CODE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.tools.export.Recordings.Outcome;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.wfdb.WfdbRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
    @TempDir
    Path folder;

    private Path recording;

    @BeforeEach
    void record() throws IOException {
        recording = folder.resolve("recording");
        Recordings.writeShort(recording, Recordings.header("P", "test"));
    }

    private Path export(String format, String name, String... flags) {
        Outcome outcome = Recordings.export(recording, format, folder.resolve(name), flags);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "bdf, channels, 1e-6",
        "bdf, leads, 0.05",
        "edf, leads, 0.05",
        "wfdb, leads, 0.05",
        "wfdb, channels, 1e-6",
        "csv, pair, 0.05"
    })
    void readsBackWithItsGapsAndLeadOff(String format, String signals, double tolerance) throws IOException {
        Path file =
                export(format, format.equals("wfdb") ? "x.hea" : "x." + format, "--signals", signals, "--from", "2");
        try (SignalSource source =
                Input.of(file, new InputOptions(), warning -> {}).leads()) {
            if (!format.equals("csv")) {
                assertThat(source.start()).contains(Recordings.START.plusSeconds(2));
            }
            double[][] frame = new double[2][1];
            int sample = 1000;
            for (; source.read(frame) > 0; sample++) {
                for (int channel = 0; channel < 2; channel++) {
                    if (Recordings.inGap(sample) || Recordings.isOff(channel, sample)) {
                        assertThat(Double.isFinite(frame[channel][0]))
                                .as("sample %d", sample)
                                .isFalse();
                    } else {
                        assertThat(frame[channel][0])
                                .isCloseTo(Recordings.code(channel, sample) * MICROVOLTS_PER_CODE, within(tolerance));
                    }
                }
            }
            assertThat(sample).isEqualTo(LENGTH);
        }
    }

    @Test
    void csvKeepsTheRecordingsTimesAndLeavesHolesEmpty() throws IOException {
        assertThat(Files.readString(export("csv", "a.csv", "--to", "0.002")))
                .isEqualTo("time_s,P_uV,R_uV\n0.000,-476.81,-290476.87\n");
        assertThat(Files.readAllLines(export("csv", "b.csv", "--from", "0:00:06", "--to", "12.002")))
                .hasSize(1 + 3001)
                .contains("6.000,,")
                .last()
                .asString()
                .matches("12\\.000,-?[0-9.]+,");
    }

    @Test
    void wfdbAnnotationsAreInTimeOrderWithOneRhythmAtATime() throws IOException {
        assertThat(marks(export("wfdb", "all")))
                .containsExactly(
                        "0 28 (N",
                        "400 39",
                        "420 24",
                        "450 40",
                        "501 1",
                        "1000 28 (BII",
                        "1400 39",
                        "1420 24",
                        "1450 40",
                        "2000 28 (N",
                        "2990 22 gap",
                        "2990 14",
                        "4100 14",
                        "5000 22 mark",
                        "7000 28 (AFIB",
                        "8000 28 (VT",
                        "8000 5",
                        "9000 28 (AFIB");
        assertThat(marks(export("wfdb", "part", "--from", "15", "--to", "17")))
                .containsExactly("0 28 (AFIB", "500 28 (VT", "500 5");
    }

    private void recordTenSecondsWith(Event... events) throws IOException {
        recording = folder.resolve("other");
        try (var journal = JournalWriter.create(recording, Recordings.header("P", "pi"), JournalWriter.Pace.BATCH)) {
            while (journal.nextSample() < 5000) {
                journal.frame(new int[2], 0);
            }
            List.of(events).forEach(journal);
        }
    }

    @Test
    void onlyBothLeadsOffIsUnreadable() throws IOException {
        recordTenSecondsWith(
                new Event.Episode(4999, EpisodeKind.LEAD_OFF, EpisodeDetail.ONE_LEAD, 1000, 2000, 0, 0),
                new Event.Episode(4999, EpisodeKind.LEAD_OFF, EpisodeDetail.NONE, 3000, 4000, 0, 0));
        assertThat(marks(export("wfdb", "x"))).containsExactly("0 28 (N", "3000 14", "4000 14");
    }

    @Test
    void anEpisodeWhoseEndWasLostIsNotStretchedToTheEndOfTheRecording() throws IOException {
        recordTenSecondsWith(
                new Event.Alert(2000, EpisodeKind.AF, EpisodeDetail.NONE, 1000),
                new Event.End(5000, 5000, Event.End.FINISHED));
        assertThat(marks(export("wfdb", "x"))).containsExactly("0 28 (N", "1000 28 (AFIB", "2000 28 (N");
    }

    private static List<String> marks(Path record) throws IOException {
        return WfdbRecord.of(record).annotations("atr").stream()
                .map(mark -> (Math.round(mark.seconds() * 500) + " " + mark.code() + " " + mark.text()).strip())
                .toList();
    }

    @Test
    void eventsOfAPartAreThoseThatConcernItWheneverEmitted() throws IOException {
        assertThat(Files.readAllLines(export("events", "all.jsonl"))).hasSize(10);
        assertThat(Files.readAllLines(export("events", "part.jsonl", "--from", "3", "--to", "7")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"gap\""),
                        line -> assertThat(line).contains("\"av-block\""));
    }

    @Test
    void analysedSignalsLoseTheOffsetAndKeepTheHoles() throws IOException {
        List<String> rows = Files.readAllLines(export("csv", "x.csv", "--signals", "analysed"));
        assertThat(rows).hasSize(1 + LENGTH).startsWith("time_s,P_uV,R_uV,residual_uV");
        for (int sample = 0; sample < LENGTH; sample++) {
            String[] cells = rows.get(1 + sample).split(",", -1);
            assertThat(cells[3].isEmpty()).as("sample %d", sample).isEqualTo(Recordings.inGap(sample));
        }
        assertThat(Double.parseDouble(rows.get(2000).split(",", -1)[2])).isBetween(-2000.0, 2000.0);
    }

    @Test
    void namesStayText() throws IOException {
        recording = folder.resolve("odd");
        Recordings.writeShort(recording, Recordings.header("=1+1,\"x\"", "Müller\n<script> 心"));
        assertThat(Files.readAllLines(export("csv", "x.csv", "--signals", "channels"))
                        .get(0))
                .isEqualTo("time_s,\"'=1+1,\"\"x\"\"_uV\",R_uV");
        assertThat(new String(Files.readAllBytes(export("edf", "x.edf")), 0, 1024, StandardCharsets.ISO_8859_1))
                .matches("[ -~]*")
                .contains("Startdate 01-MAR-2026 X X Auricle simulated-chip Muller_<script>__ ");
        assertThat(Files.readAllLines(export("wfdb", "x.hea")).subList(3, 5)).allMatch(line -> line.startsWith("#"));
    }

    @Test
    void aChipThatRunsFastIsWarnedOfOrStated() throws IOException {
        recording = folder.resolve("fast");
        try (var journal = JournalWriter.create(recording, Recordings.header("P", "pi"), JournalWriter.Pace.BATCH)) {
            journal.accept(new Event.ClockTie(0, 0, new ClockReading(1, 0, 0, 0, false)));
            journal.gap(510 * 300, Event.Gap.CHIP);
            journal.accept(
                    new Event.ClockTie(510 * 300, 510 * 300, new ClockReading(1, 300_000_000_000L, 300_000, 0, false)));
        }
        assertThat(Recordings.export(recording, "edf", folder.resolve("x.edf")).err())
                .contains("6 s ahead of true time", "--true-rate", "a guess");
        assertThat(Recordings.export(recording, "wfdb", folder.resolve("x"), "--true-rate")
                        .err())
                .doesNotContain("true time");
        assertThat(WfdbRecord.of(folder.resolve("x")).rateHertz()).isEqualTo(510);
        assertThat(Files.readAllLines(export("csv", "x.csv", "--true-rate", "--from", "102", "--to", "103"))
                        .get(1))
                .isEqualTo("100.000000,,");
    }

    @Test
    void damageIsWarnedOfAndExportedAsAGap() throws IOException {
        Path segment = recording.resolve("journal/00000000.seg");
        byte[] bytes = Files.readAllBytes(segment);
        bytes[100]++;
        Files.write(segment, bytes);
        Outcome outcome = Recordings.export(recording, "csv", folder.resolve("x.csv"));
        assertThat(outcome.err()).contains("warning", "00000000.seg", "0.000 to 0.500 s are missing");
        assertThat(Files.readAllLines(folder.resolve("x.csv")).get(250)).isEqualTo("0.498,,");
    }

    @Test
    void filesArePrivateAndReplacedOnlyWhenAsked() throws IOException {
        Files.writeString(folder.resolve("x.atr"), "reference");
        assertThat(Recordings.export(recording, "wfdb", folder.resolve("x")).err())
                .contains("x.atr: already exists", "--overwrite");
        assertThat(folder.resolve("x.atr")).hasContent("reference");
        export("wfdb", "x", "--overwrite");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder("recording", "x.hea", "x.dat", "x.atr");
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("x.dat"))))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv    | x                        | --from=21         | ends at 20.246 s
            csv    | x                        | --to=0            | must come after
            csv    | x                        | --from=1:30       | hours:minutes:seconds
            events | x                        | --true-rate       | do not apply
            mp3    | x                        | --overwrite       | --format
            wfdb   | a b                      | --overwrite       | only letters
            edf    | recording                | --overwrite       | is a folder
            edf    | recording/journal/header | --overwrite       | inside a recording's journal
            """)
    void badUsageGetsOneMessage(String format, String name, String flag, String cause) {
        Outcome outcome = Recordings.export(recording, format, folder.resolve(name), flag);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains(cause);
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @Property(tries = 300, seed = "1")
    void anEdfHeaderStatesItsScaleExactly(
            @ForAll @IntRange(min = -(1 << 27), max = 1 << 27) int one,
            @ForAll @IntRange(min = -(1 << 27), max = 1 << 27) int other,
            @ForAll boolean wide) {
        var scale = EdfScale.fitting(Math.min(one, other) / 16.0, Math.max(one, other) / 16.0, wide ? 24 : 16);
        assertThat(List.of(scale.physicalMinimum(), scale.physicalMaximum())).allMatch(text -> text.length() <= 8);
        double lowest = Double.parseDouble(scale.physicalMinimum());
        double step = (Double.parseDouble(scale.physicalMaximum()) - lowest) / (2.0 * scale.digitalMaximum());
        assertThat(lowest + (scale.stored(one / 16.0) + scale.digitalMaximum()) * step)
                .isCloseTo(one / 16.0, within(step / 2 + 1e-6));
    }
}
