package org.auricle.firmware.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.cli.Commands;
import org.auricle.hal.ads1298.ChipSettings;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelfTestCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String arguments) {
        return Commands.of(new SelfTestCommand())
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--connected",
                "--set profile=single",
                "--set profile=twelve-lead",
                "--set chip.gain=1",
                "--set chip.gain=12",
                "--set chip.lead_off_sensing=false",
                "--fault config2-zero"
            })
    void aSoundChipPasses(String arguments) {
        assertThat(run("--simulate " + arguments)).isZero();
        assertThat(out.toString().lines().filter(line -> line.contains(" PASS ")))
                .hasSize(6);
        assertThat(err.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "no-chip, id, nothing answers",
        "spi-phase, id, SPI phase",
        "lost-sdatac, id, SDATAC was lost",
        "slow-wake, id, not awake",
        "stuck-bit, registers, 'RLD_SENSP reads 2A, not AA'",
        "weak-reference, test-signal, VREFP",
        "stuck-channels, 'test-signal, noise', stuck",
        "noisy-supply, noise, regulator",
        "dead-comparators, lead-off, 'IN1P, IN2P, IN1N, IN2N'",
        "electrode-off --connected, lead-off, no contact at IN1P;",
        "late-read+forever, 'lead-off, sample-rate', too late",
        "wrong-clock, sample-rate, CLKSEL"
    })
    void eachFaultFailsItsOwnCheckWithALikelyCause(String fault, String failed, String cause) {
        assertThat(run("--simulate --fault " + fault)).isEqualTo(1);
        assertThat(err.toString()).contains("failed: " + failed + ".");
        assertThat(out.toString()).contains(cause);
    }

    @Test
    void jsonStandsAloneAlsoWhenACheckFails() throws IOException {
        assertThat(run("--simulate --json --fault wrong-clock")).isEqualTo(1);

        List<String> tokens = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(out.toString())) {
            while (json.nextToken() != null) {
                tokens.add(json.getText());
            }
        }
        assertThat(tokens)
                .startsWith("{", "passed", "false", "simulated", "true", "checks")
                .containsSequence("name", "sample-rate", "result", "fail", "value", "475.0")
                .containsOnlyOnce("likely_cause");
    }

    @Test
    void theSampleRateIsTheOscillatorsOwn() {
        AnalogInput contact = microvolts -> 0;
        SimulatedBoard board =
                SimulatedBoard.builder(contact).oscillatorError(0.013).build();

        List<Check> checks = SelfTest.run(board, new ChipSettings(2, 6, true, true, false), true);

        assertThat(checks.get(5).value()).isCloseTo(506.5, within(0.001));
        assertThat(board.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"--fault no-chip, Add --simulate", "--simulate --fault gremlin, choose from"})
    void badUsageIsRefused(String arguments, String remedy) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err.toString()).contains(remedy);
    }
}
