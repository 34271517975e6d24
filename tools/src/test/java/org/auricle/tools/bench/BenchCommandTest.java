package org.auricle.tools.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.tools.Auricle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void everyProcedurePassesOnTheSimulatedChip() throws IOException {
        assertThat(bench("--json")).as(err.toString()).isZero();

        JsonNode run = new ObjectMapper().readTree(out.toString());
        assertThat(run)
                .isEqualTo(
                        new ObjectMapper().readTree(folder.resolve("bench.json").toFile()));
        assertThat(run.get("simulated").asBoolean()).isTrue();
        assertThat(run.findValuesAsText("verdict"))
                .hasSize(1 + Procedure.all(true).size())
                .containsOnly("pass");
        assertThat(Files.readString(folder.resolve("bench.html")))
                .contains("evidence, not conformity", "The chip was simulated", "<polyline")
                .doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "noise, noisy, peak to peak",
        "gain, low-gain, peak to peak",
        "response, low-pass, against 5 Hz",
        "pulse, high-pass, shift",
        "pulse, high-pass, slope",
        "common-mode, imbalance, rejection",
        "mains, fast-chip, mains left",
        "timing, fast-host, time gained",
        "heart-rate, dropouts, heart rate",
        "qrs-size, dead-zone, heart rate",
        "tall-t, echo, heart rate",
        "small-p, dead-zone, smallest found",
        "arrhythmia, dropouts, false alerts",
        "lead-off, blind-lead-off, flagged off",
        "offset, clipping, peak to peak"
    })
    void eachProcedureFailsWithAFaultyFrontEnd(String procedure, String fault, String quantity) throws IOException {
        assertThat(bench("--only", procedure, "--fault", fault, "--json"))
                .as(err.toString())
                .isEqualTo(1);
        assertThat(measurements())
                .filteredOn(each -> !each.get("pass").asBoolean())
                .anyMatch(each -> each.get("quantity").asText().startsWith(quantity));
        assertThat(Files.readString(folder.resolve("bench.html")))
                .contains(fault, "verdict fail")
                .doesNotContain("NaN");
    }

    /** The expected values follow from the faults: a gain, two first-order filters, a leak and a clock. */
    @ParameterizedTest
    @CsvSource({
        "gain, low-gain, '2 mV, 5 Hz', peak to peak, 1.7, 0.002",
        "response, high-pass, 0.67 Hz, against 5 Hz, -1.88, 0.03",
        "pulse, high-pass, '3 mV, 100 ms', shift, 0.76, 0.02",
        "common-mode, imbalance, 50 Hz, rejection, 50.46, 0.05",
        "timing, fast-host, 5 Hz, time gained, 86.4, 0.5"
    })
    void measuresAKnownFaultRightly(
            String procedure, String fault, String setting, String quantity, double value, double tolerance)
            throws IOException {
        bench("--only", procedure, "--fault", fault, "--json");
        assertThat(measurements())
                .filteredOn(each -> each.get("setting").asText().equals(setting)
                        && each.get("quantity").asText().equals(quantity)
                        && each.get("signal").asText().endsWith("raw"))
                .hasSize(2)
                .allSatisfy(each -> assertThat(each.get("value").asDouble()).isCloseTo(value, within(tolerance)));
    }

    @Test
    void theSingleLeadProfileIsTestedWithItsOneLead() {
        assertThat(bench("--only", "gain,lead-off", "--set", "profile=single"))
                .as(out.toString())
                .isZero();
    }

    @Test
    void aGainThatLeavesNoRoomForTheOffsetFails() {
        assertThat(bench("--only", "offset", "--set", "chip.gain=12")).isEqualTo(1);
    }

    @Test
    void anEarlierRunIsKeptUnlessAsked() {
        assertThat(bench("--only", "gain")).isZero();
        assertThat(bench("--only", "noise")).isEqualTo(2);
        assertThat(folder.resolve("bench.json")).content().contains("\"gain\"");
        assertThat(bench("--only", "noise", "--overwrite")).isZero();
    }

    @Test
    void badArgumentsAreRefusedBeforeAnythingIsWritten() {
        assertThat(bench("--only", "gian")).isEqualTo(2);
        assertThat(bench("--fault", "smoke")).isEqualTo(2);
        assertThat(bench("--fault", "echo", "--serial", folder.resolve("port").toString()))
                .isEqualTo(2);
        assertThat(bench("--set", "profile=twelve-lead")).isEqualTo(2);
        assertThat(err.toString())
                .contains("no gian. Choose from noise, gain", "no smoke", "do not go together", "profile=patch");
        assertThat(folder).isEmptyDirectory();
    }

    private List<JsonNode> measurements() throws IOException {
        return new ObjectMapper().readTree(out.toString()).findParents("quantity");
    }

    private int bench(String... args) {
        return Auricle.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.concat(Stream.of("bench", "--out", folder.toString()), Stream.of(args))
                        .toArray(String[]::new));
    }
}
