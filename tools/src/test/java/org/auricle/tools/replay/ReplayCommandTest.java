package org.auricle.tools.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.signal.Resampler;
import org.auricle.tools.wfdb.WfdbWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
    @TempDir
    static Path inputs;

    private static Path record;

    @TempDir
    Path out;

    @BeforeAll
    static void writeARecordAt360Hertz() throws IOException {
        record = inputs.resolve("good.hea");
        var patient = new SimulatedPatient(Scenario.parse("sinus:20,ventricular-ectopy:15,pause:3,af:42"), 1);
        WfdbWriter.write(record, Resampler.to(360, patient), 16, 1, List.of());
    }

    private Outcome replay(Path folder, Object... arguments) {
        return Outcome.of(Stream.concat(Stream.of("replay", "--out", folder, "--no-report"), Arrays.stream(arguments))
                .toArray());
    }

    private static List<String> eventsBefore(double seconds, Path recording) throws IOException {
        return Files.readAllLines(recording.resolve("events.jsonl")).stream()
                .filter(line -> Double.parseDouble(line.replaceAll(".*\"at\":([0-9.]+).*", "$1")) < seconds)
                .toList();
    }

    @Test
    void twoReplaysGiveTheSameBytesOnOneCoreOrTwo() throws IOException {
        assertThat(replay(out.resolve("a"), record, "--jobs", 1).exitCode()).isZero();
        assertThat(replay(out.resolve("b"), record, "--jobs", 2).exitCode()).isZero();

        try (Stream<Path> files = Files.walk(out.resolve("a"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .anyMatch(file -> file.endsWith("events.jsonl"))
                    .anyMatch(file -> file.endsWith("summary.json"))
                    .noneMatch(file -> file.endsWith("report.html"))
                    .allSatisfy(file -> assertThat(file)
                            .hasSameBinaryContentAs(
                                    out.resolve("b").resolve(out.resolve("a").relativize(file))));
        }
    }

    @Test
    void cuttingAnInputChangesNoEarlierEvent() throws IOException {
        replay(out, record);
        assertThat(eventsBefore(60, out.resolve("good")))
                .filteredOn(line -> line.contains("\"beat\""))
                .hasSizeGreaterThan(50);

        for (double cut : new double[] {7.3, 19.9, 21.01, 36.5, 50}) {
            Path folder = out.resolve("cut" + cut);
            replay(folder, record, "--seconds", cut);

            assertThat(eventsBefore(cut - 0.01, folder.resolve("good")))
                    .isEqualTo(eventsBefore(cut - 0.01, out.resolve("good")));
        }
    }

    @Test
    void runRecordsTheEventsOfAReplay() throws IOException {
        replay(out, record);

        Outcome run = Outcome.of(
                "run", "--simulate", record, "--speed", "max", "--print-events", "--out", out.resolve("run"));

        assertThat(run.out().lines())
                .containsExactlyElementsOf(eventsBefore(99, out.resolve("good")).stream()
                        .filter(line -> !line.contains("\"clock\""))
                        .toList());
    }

    @Test
    void eachBadInputGetsOneMessageAndTheOthersAreStillReplayed(@TempDir Path bad) throws IOException {
        Path empty = Files.createFile(bad.resolve("empty.hea"));
        Path cut = Files.writeString(
                bad.resolve("cut.hea"), Files.readString(record).replace("good", "cut"));
        Files.write(bad.resolve("cut.dat"), Arrays.copyOf(Files.readAllBytes(inputs.resolve("good.dat")), 30_000));
        Path namesake = Files.copy(record, bad.resolve("good.hea"));

        Outcome outcome = replay(out, bad.resolve("missing.hea"), empty, cut, record, namesake);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("missing"),
                        line -> assertThat(line).contains("empty.hea"),
                        line -> assertThat(line).contains("cut."),
                        line -> assertThat(line).contains("the same name"));
        assertThat(outcome.out()).startsWith(out.resolve("good") + ": 0:01:20");
        assertThat(out.toFile().list()).containsExactly("good");
    }

    @ParameterizedTest
    @CsvSource({
        "--p-lead, V9, V9",
        "--set, chip.gain=5, 'one of 1, 2, 3'",
        "--seconds, 0, above 0",
        "--fault, gremlins@3, choose from",
        "--clock-error, 7, -2 to 2",
        "--jobs, 0, 1 or more",
        "--p-led, P, Did you mean --p-lead",
        "--p-lead, --no-report, take one expression",
    })
    void badOptionGetsOneMessageAndLeavesNothing(String option, String value, String words) {
        Outcome outcome = replay(out, record, option, value);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words).hasLineCount(1).doesNotContain("Exception");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void leadThatLooksLikeAShortOptionIsSoughtInTheInput() {
        assertThat(replay(out, record, "--r-lead", "-V1").err())
                .contains("good", "V1")
                .doesNotContain("--help");
    }

    @Test
    void missingOrUnknownCommandIsNamedAsSuch() {
        assertThat(Outcome.of().err()).contains("Name a command: demo, replay");
        assertThat(Outcome.of("repaly", "x").err()).contains("No such command: 'repaly'");
    }

    @Test
    void recordingIsReplacedOnlyWhenAskedAndByAnInputThatOpens() throws IOException {
        Path folder = out.resolve("good");
        replay(out, record, "--seconds", 4);
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(replay(out, record).err()).contains("--overwrite");
        assertThat(replay(out, record, "--overwrite", "--p-lead", "V9").exitCode())
                .isEqualTo(2);
        assertThat(replay(out, folder, "--overwrite").err()).contains("which is an input");
        assertThat(Outcome.of("demo", "--out", folder).err()).contains("--overwrite");
        assertThat(length(folder)).isEqualTo(2000);

        assertThat(replay(out, record, "--overwrite", "--seconds", 6).exitCode())
                .isZero();
        assertThat(length(folder)).isEqualTo(3000);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void lastingFaultIsAFailedDevice() {
        Outcome outcome = replay(out, record, "--fault", "silent-drdy@5+forever");

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).contains("good.hea: no sample for 30 s", "DRDY");
        assertThat(out.resolve("good/events.jsonl")).content().contains("device-fault");
    }

    @ParameterizedTest
    @CsvSource({"profile=single, 1, 2", "patch.back_electrode=true, 3, 3", "profile=twelve-lead, 8, 3"})
    void eachProfileRecordsItsChannelsAndFindsTheBeats(String setting, int channels, int leads) throws IOException {
        Outcome outcome = replay(out, "patient:sinus@60:30", "--set", setting);

        assertThat(outcome.out()).containsPattern(" (29|30|31) beats");
        try (Recording recording = Recording.open(out.resolve("patient-sinus-60-30"))) {
            assertThat(recording.header().channels()).hasSize(channels);
            assertThat(recording.header().leads()).hasSize(leads);
        }
    }

    @ParameterizedTest
    @CsvSource({"P, R, good", "-P, R, p-reversed", "P, -R, r-reversed", "R, P, leads-swapped"})
    void placementCheckSeesMiswiredLeads(String pLead, String rLead, String verdict) {
        replay(out, record, "--seconds", 21, "--p-lead=" + pLead, "--r-lead=" + rLead);

        assertThat(out.resolve("good/events.jsonl")).content().contains("\"verdict\":\"" + verdict + "\"");
    }

    @Test
    void demoWorksTwice() {
        Outcome first = Outcome.of("demo", "--out", out);

        assertThat(first.exitCode()).isZero();
        assertThat(Outcome.of("demo", "--out", out)).isEqualTo(first);
        assertThat(first.out()).contains("report.html");
        assertThat(out.resolve("report.html")).content().contains("simulated patient");
    }

    private static long length(Path folder) throws IOException {
        try (Recording recording = Recording.open(folder)) {
            return recording.length();
        }
    }
}
