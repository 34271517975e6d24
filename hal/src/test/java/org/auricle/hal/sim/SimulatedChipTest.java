package org.auricle.hal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.auricle.hal.EdgeSource.Wait;
import org.junit.jupiter.api.Test;

/** The chip under drivers that do things by hand, and mostly wrongly. */
class SimulatedChipTest {
    private static final long MILLIS = 1_000_000;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String FRAME = "00".repeat(28);

    /** The code of the 1 mV on every electrode, at gain 6. */
    private static final int ONE_MILLIVOLT = 20_972;

    private SimulatedBoard board = chip().build();

    private static SimulatedBoard.Builder chip() {
        return SimulatedBoard.builder(microvolts -> {
                    Arrays.fill(microvolts, 1000);
                    return 0;
                })
                .ideal();
    }

    private String send(String hex) {
        byte[] sent = HEX.parseHex(hex);
        byte[] received = new byte[sent.length];
        board.spi().transfer(sent, received, sent.length);
        return HEX.formatHex(received);
    }

    private String register(int address) {
        return send(HEX.toHexDigits((byte) (0x20 | address)) + "000000").substring(4, 6);
    }

    private void powerUp(long waitMillis) {
        board.powerDown().set(true);
        board.reset().set(true);
        board.clock().sleep(waitMillis * MILLIS);
    }

    /** Starts at 500 samples a second, after the given commands. */
    private void start(String... commands) {
        send("1100");
        send("41028600C000");
        board.clock().sleep(150 * MILLIS);
        Arrays.stream(commands).forEach(this::send);
        send("0800");
    }

    private long awaitEdge() {
        assertThat(board.dataReady().await(100 * MILLIS)).isEqualTo(Wait.EDGE);
        return board.dataReady().edgeNanos();
    }

    private int nextCode() {
        awaitEdge();
        return Integer.parseInt(send("12" + FRAME).substring(8, 14), 16) << 8 >> 8;
    }

    @Test
    void itWakesInContinuousModeAndIgnoresRegistersUntilSdatac() {
        powerUp(1000);
        assertThat(register(0)).isEqualTo("C0");
        assertThat(board.violations()).singleElement().asString().contains("RDATAC");

        send("1100");
        assertThat(send("20030000000000").substring(4, 12)).isEqualTo("92064040");
    }

    @Test
    void itIsDeafWhilePoweredDownAndReads80UntilCharged() {
        send("1100");
        assertThat(register(0)).isEqualTo("00");

        powerUp(200);
        send("1100");
        assertThat(register(0)).isEqualTo("80");
    }

    @Test
    void touchingItTooSoonSticksItsChannelsUntilAPowerCycle() {
        powerUp(100);
        start();
        assertThat(nextCode()).isZero();

        board.powerDown().set(false);
        powerUp(1000);
        start();
        assertThat(nextCode()).isEqualTo(ONE_MILLIVOLT);
    }

    @Test
    void aCommandIsLostIfChipSelectRisesAtOnce() {
        powerUp(1000);
        send("11");
        assertThat(register(0)).isNotEqualTo("92");
    }

    @Test
    void registerCommandsFailAboveFourMegahertz() {
        board = chip().spiHertz(8_000_000).build();
        powerUp(1000);
        send("110000");
        assertThat(send("2000000000")).doesNotContain("92");
        assertThat(board.violations()).singleElement().asString().contains("4 tCLK apart");
    }

    @Test
    void aCommandRightAfterResetIsLostAndAShortResetPulseIsIgnored() {
        powerUp(1000);
        send("0600");
        send("1100");
        board.clock().sleep(MILLIS);
        assertThat(register(0)).isNotEqualTo("92");

        start();
        board.reset().set(false);
        board.reset().set(true);
        assertThat(register(1)).isEqualTo("86");
    }

    @Test
    void theDefaultIs250SamplesASecondWithNoReference() {
        powerUp(1000);
        send("1100");
        send("0800");
        long started = board.clock().nanos();

        long first = awaitEdge();
        assertThat(first - started).isCloseTo(18_004_000L, within(10_000L));
        assertThat(awaitEdge() - first).isEqualTo(4 * MILLIS);
        assertThat(nextCode()).isEqualTo(FrontEnd.MAX_CODE);
    }

    @Test
    void aForbiddenRegisterValueIsNoted() {
        powerUp(1000);
        start("45007000");
        assertThat(board.violations()).singleElement().asString().contains("forbidden");
    }

    @Test
    void theTestSignalIsOneMillivoltWithAPeriodOf512Samples() {
        powerUp(1000);
        start("42001000", "45000500");
        for (int sample = 0; sample < 1024; sample++) {
            assertThat(nextCode()).isEqualTo(sample % 512 < 256 ? ONE_MILLIVOLT : -ONE_MILLIVOLT);
        }
    }

    @Test
    void theMultiplexerReachesTheShortTheSupplyAndTheThermometer() {
        powerUp(1000);
        start("45000100");
        assertThat(nextCode()).isZero();
        send("45001300");
        assertThat(nextCode() * 2.4 / FrontEnd.MAX_CODE).isCloseTo(1.5, within(1e-6));
        send("45001400");
        assertThat(nextCode() * 2.4 / FrontEnd.MAX_CODE).isCloseTo(0.1453, within(1e-6));
    }

    @Test
    void aContinuousReadThatSpansAnUpdateIsCorruptUnderAGoodHeaderButRdataIsNot() {
        board = chip().faults(List.of(Fault.parse("late-read@0.002+1"))).build();
        powerUp(1000);
        start();
        send("1000");
        awaitEdge();
        assertThat(send(FRAME)).startsWith("C000000051EC");
        awaitEdge();
        assertThat(send(FRAME)).startsWith("C00000").doesNotStartWith("C000000051EC");

        send("1100");
        assertThat(nextCode()).isEqualTo(ONE_MILLIVOLT);
    }

    @Test
    void aReadThatBeginsAtAnUpdateHoldsAQuarterVoltSpike() {
        board = chip().faults(List.of(Fault.parse("mistimed-read@0"))).build();
        powerUp(1000);
        start();
        assertThat((nextCode() - ONE_MILLIVOLT) * 0.4 / FrontEnd.MAX_CODE).isCloseTo(0.25, within(0.001));
    }

    @Test
    void aByteOnDinDuringAReadIsTakenForACommand() {
        powerUp(1000);
        start();
        awaitEdge();
        send("12000A" + FRAME.substring(4));
        awaitEdge();
        assertThat(board.dataReady().await(100 * MILLIS)).isEqualTo(Wait.TIMEOUT);
    }

    @Test
    void standbyStopsConversionsUntilWakeup() {
        powerUp(1000);
        start();
        send("0400");
        assertThat(board.dataReady().await(100 * MILLIS)).isEqualTo(Wait.TIMEOUT);
        send("0200");
        assertThat(nextCode()).isEqualTo(ONE_MILLIVOLT);
    }

    @Test
    void afterRandomBytesAResetStillBringsItBack() {
        powerUp(1000);
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = new byte[1 + random.nextInt(64)];
            random.nextBytes(bytes);
            send(HEX.formatHex(bytes));
        }
        board.powerDown().set(false);
        powerUp(1000);
        board.dataReady().await(0);
        start();
        assertThat(nextCode()).isEqualTo(ONE_MILLIVOLT);
    }

    @Test
    void theButtonAndTheWallClockCountFromTheFirstSample() {
        board = chip().wallMillisAtFirstSample(5000)
                .faults(List.of(Fault.parse("button@1+0.5")))
                .build();
        powerUp(1000);
        start();
        awaitEdge();
        assertThat(board.clock().wallMillis()).isEqualTo(5000);
        assertThat(board.button().isActive()).isFalse();

        board.clock().sleep(1000 * MILLIS);
        assertThat(board.button().isActive()).isTrue();
        board.setWallClock(77);
        board.clock().sleep(500 * MILLIS);
        assertThat(board.button().isActive()).isFalse();
        assertThat(board.clock().wallMillis()).isEqualTo(577);
    }
}
