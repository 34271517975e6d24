package org.auricle.hal.ads1298;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import org.auricle.hal.HardwareException;
import org.auricle.hal.sim.Fault;
import org.auricle.hal.sim.Ramp;
import org.auricle.hal.sim.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private static final ChipSettings TWELVE = new ChipSettings(8, 6, true, true, true);
    private static final int LENGTH = 3000;
    private static final int THREE_SECONDS = 1500;

    private static SimulatedBoard.Builder with(String fault) {
        return SimulatedBoard.builder(new Ramp(TWELVE, LENGTH))
                .ideal()
                .twelveLead(true)
                .faults(List.of(Fault.parse(fault)));
    }

    private static void assertNumberedTruly(Take take) {
        assertThat(take.samples.stream()
                        .filter(sample -> sample.codes()[1] != sample.number() + 1000)
                        .limit(3))
                .isEmpty();
        assertThat(take.length).isEqualTo(LENGTH);
    }

    @ParameterizedTest
    @CsvSource({
        "lost-sdatac@1, SDATAC was lost",
        "slow-wake@1, not awake",
        "stuck-channels@1, stuck at zero or a rail",
        "stray-opcode@1, DRDY is silent",
        "wct-off@1, 'WCT1 reads 00, not 0A'",
        "self-reset@1, reset itself",
        "bad-status@1+0.2, status word",
        "silent-drdy@1, DRDY is silent",
        "spi-phase@1+0.3, SPI phase"
    })
    void aFaultIsNamedAndOverWithinThreeSecondsWithItsLossCountedExactly(String fault, String cause) {
        for (double error : new double[] {-0.02, 0, 0.02}) {
            SimulatedBoard board = with(fault).oscillatorError(error).build();

            Take take = new Take(board, TWELVE, Ads1298.PERIOD_NANOS / (1 + error));

            assertThat(take.troubles).anyMatch(trouble -> trouble.contains(cause));
            assertThat(take.lost()).isBetween(1L, (long) THREE_SECONDS);
            assertNumberedTruly(take);
            assertThat(take.samples.get(take.samples.size() - 1).codes()[0]).isEqualTo(LENGTH - 1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "late-read@1, 10",
        "mistimed-read@1, 1",
        "bad-status@1, 5",
        "reader-stall@1, 49",
        "config2-zero, 0",
        "drdy-glitch@1, 0"
    })
    void aPassingFaultCostsOnlyItsOwnSamples(String fault, long lost) {
        Take take = new Take(with(fault).build(), TWELVE);

        assertThat(take.troubles).isEmpty();
        assertThat(take.lost()).isEqualTo(lost);
        assertNumberedTruly(take);
    }

    @ParameterizedTest
    @CsvSource({"lost-sdatac, reads C0", "slow-wake, reads 80", "stuck-channels, stuck"})
    void aBadPowerUpIsOvercomeWithinThreeSecondsAndCostsNoSample(String fault, String symptom) {
        Take take = new Take(with(fault).build(), TWELVE);

        assertThat(take.troubles.get(0)).contains(symptom);
        assertThat(take.samples.get(0).edgeNanos()).isLessThan(3_000_000_000L);
        assertThat(take.lost()).isZero();
        assertNumberedTruly(take);
    }

    @ParameterizedTest
    @CsvSource({
        "spi-phase, 0, SPI phase",
        "spi-phase@1, 2.3, SPI phase",
        "no-chip, 0, nothing answers",
        "slow-wake+forever, 0, not awake",
        "stuck-channels+forever, 0, powered up badly",
        "silent-drdy@1+forever, 2.3, DRDY wire"
    })
    void aLastingFaultEndsWithinThreeSecondsInAMessageNamingIt(String fault, double beginsSeconds, String cause) {
        SimulatedBoard board = with(fault).build();

        assertThatExceptionOfType(HardwareException.class)
                .isThrownBy(() -> new Take(board, TWELVE))
                .withMessageContaining(cause);
        assertThat(board.clock().nanos() / 1e9).isLessThan(beginsSeconds + 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"self-reset@0", "self-reset@5.9", "reader-stall@5+forever", "stray-opcode@5.99"})
    void aFaultMayMeetEitherEndOfTheInput(String fault) {
        assertNumberedTruly(new Take(with(fault).build(), TWELVE));
    }

    @Test
    void chestLeadsStayAtTheRailForAtMostATenthOfASecondWithoutTheirTerminal() {
        Take take = new Take(with("wct-off@1").build(), TWELVE);

        assertThat(take.samples.stream().filter(sample -> sample.codes()[0] == Frame.MAX_CODE))
                .hasSizeBetween(1, 50);
    }

    @Test
    void leadOffIsFlaggedOnExactlyItsSamplesAndLosesNone() {
        Take take = new Take(with("lead-off@1+2").build(), TWELVE);

        assertThat(take.lost()).isZero();
        assertThat(take.samples.stream().filter(sample -> sample.electrodesOff() == TWELVE.electrodes()))
                .hasSize(1000)
                .extracting(Take.Sample::number)
                .startsWith(500L);
    }
}
