package org.auricle.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.dsp.EpisodeKind;
import org.auricle.tools.Auricle;
import org.auricle.tools.summary.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        return Auricle.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
    }

    private String report(Script script, double seconds) throws IOException {
        Report.write(script.write(folder, seconds));
        return Files.readString(folder.resolve("report.html"));
    }

    @Test
    void eachMainFindingHasAStripAndThePageNeedsNothingElse() throws IOException {
        Script script = new Script()
                .sinus(1, 30, 1)
                .sinus(32, 70, 0.8)
                .episode(EpisodeKind.PAUSE, 29, 32)
                .episode(EpisodeKind.AF, 45, 60)
                .mark(15);

        assertThat(report(script, 70))
                .contains("Pause, 3.0 s", "Atrial fibrillation, 15.0 s", "Mark 1, Presumed sinus rhythm")
                .contains("Lowest rate", "Highest rate, 75 /min", "Prototype", "pause from 2000 ms")
                .doesNotContain("Simulated", "<script", "src=", "http");
    }

    @Test
    void aSimulatedRecordingSaysSoAndItsNameStaysText() throws IOException {
        assertThat(report(new Script("<script>alert(1)</script>", true).sinus(1, 4, 1), 4))
                .contains("Simulated recording", "&lt;script&gt;", "The start of the recording")
                .doesNotContain("<script");
    }

    @Test
    void withoutBeatsNoRhythmIsCalledAbsent() throws IOException {
        assertThat(report(new Script(), 10)).contains("could not be assessed").doesNotContain("none found", ">0 %<");
    }

    @Test
    void aRecordingWithoutSamplesStillGetsAReport() throws IOException {
        assertThat(report(new Script(), 0)).contains("could not be assessed").doesNotContain("NaN");
    }

    @Test
    void theJsonFlagPrintsTheSummaryAlone() throws IOException {
        new Script().sinus(1, 10, 1).write(folder, 10);

        assertThat(run("report", folder.toString(), "--json")).isZero();

        assertThat(out).hasToString(Files.readString(folder.resolve("summary.json")));
        assertThat(new ObjectMapper()
                        .readTree(out.toString())
                        .at("/beats/detected")
                        .asInt())
                .isEqualTo(9);
    }

    @Test
    void aFolderWithoutARecordingIsRefusedByName() {
        assertThat(run("report", folder.toString())).isEqualTo(2);
        assertThat(run("view", folder.toString())).isEqualTo(2);

        assertThat(err.toString().lines()).hasSize(2).allMatch(line -> line.contains(folder.toString()));
        assertThat(folder).isEmptyDirectory();
    }
}
