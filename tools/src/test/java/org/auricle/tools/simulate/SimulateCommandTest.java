package org.auricle.tools.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.tools.Auricle;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.patient.Truth;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.WfdbRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void writesTheTrueBeatsRhythmsAndPWavesInOrder() throws IOException {
        String steps = "ventricular-ectopy:20,af:10+muscle+wander,pause:3,wenckebach:10";
        assertThat(simulate(steps, "--seed", "7")).isZero();

        Truth truth = new SimulatedPatient(Scenario.parse(steps), 7).truth();
        WfdbRecord record = WfdbRecord.of(folder.resolve("simulated"));
        List<Annotation> marks = record.annotations("atr");
        assertThat(record.seconds()).isEqualTo(43);
        assertThat(marks).extracting(Annotation::seconds).isSorted();
        assertThat(marks.stream().filter(mark -> mark.beatClass().isPresent()))
                .containsExactlyElementsOf(truth.beats().stream()
                        .map(beat -> Annotation.beat(beat.peak() / 500.0, beat.beatClass()))
                        .toList());
        assertThat(texts(marks, Annotation.RHYTHM)).containsExactly("(N", "(AFIB", "(ASYS", "(BII");
        assertThat(texts(marks, Annotation.NOISE)).containsExactly("wander muscle", "");
        assertThat(texts(record.annotations("pwave"), Annotation.P_WAVE))
                .hasSameSizeAs(truth.pWaves())
                .contains("not conducted");
    }

    @Test
    void marksNoBeatsInVentricularFlutterOrWithEveryElectrodeOff() throws IOException {
        assertThat(simulate("sinus:5,sinus:5+lead-off,ventricular-flutter:5,sinus:5"))
                .isZero();
        List<Annotation> marks = WfdbRecord.of(folder.resolve("simulated")).annotations("atr");
        assertThat(marks)
                .extracting(Annotation::code)
                .containsSubsequence(Annotation.NOISE, Annotation.FLUTTER_ONSET, Annotation.FLUTTER_OFFSET);
        assertThat(marks)
                .filteredOn(mark -> mark.beatClass().isPresent())
                .isNotEmpty()
                .noneMatch(mark -> mark.seconds() > 5 && mark.seconds() < 15);
    }

    @Test
    void keepsAnExistingRecordUnlessAsked() throws IOException {
        assertThat(simulate("AF", "--seconds", "2", "--leads", "twelve,back")).isZero();
        String header = Files.readString(folder.resolve("af.hea"));
        assertThat(header).startsWith("af 13 500 1000").contains("aVR", "Back", "Simulated");

        assertThat(simulate("af", "--seconds", "3")).isEqualTo(2);
        assertThat(output.toString()).contains("af.hea exists", "--overwrite");
        assertThat(folder.resolve("af.hea")).hasContent(header);
        assertThat(simulate("af", "--seconds", "3", "--overwrite")).isZero();
    }

    @Test
    void badArgumentsWriteNothing() {
        assertThat(simulate("--leads", "V13")).isEqualTo(2);
        assertThat(simulate("--name", "a/b")).isEqualTo(2);
        assertThat(simulate("--seconds", "NaN")).isEqualTo(2);
        assertThat(output.toString()).contains("no lead called V13", "cannot name", "cannot last NaN");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void listsTheScenarios() {
        assertThat(simulate("--list")).isZero();
        assertThat(output.toString()).contains("demo", "mobitz-2", "mains60");
    }

    private static List<String> texts(List<Annotation> marks, int code) {
        return marks.stream()
                .filter(mark -> mark.code() == code)
                .map(Annotation::text)
                .toList();
    }

    private int simulate(String... args) {
        PrintWriter writer = new PrintWriter(output);
        return Auricle.commandLine()
                .setOut(writer)
                .setErr(writer)
                .execute(Stream.concat(Stream.of("simulate", "--out", folder.toString()), Stream.of(args))
                        .toArray(String[]::new));
    }
}
