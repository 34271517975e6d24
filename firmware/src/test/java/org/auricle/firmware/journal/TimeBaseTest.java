package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event.ClockTie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeBaseTest {
    private static final double START = 1_800_000_000;
    private static final int DAY = 86_400;

    private static ClockTie tie(long sample, long boot, double monotonic, double wall, boolean trusted) {
        return new ClockTie(
                sample,
                sample,
                new ClockReading(boot, Math.round(monotonic * 1e9), Math.round(wall * 1e3), 0, trusted));
    }

    private static double wall(TimeBase time, long sample) {
        return time.wallTime(sample).orElseThrow().toInstant().toEpochMilli() / 1e3;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.02, 0.02})
    void aWanderingChipAndAClockSetOnTheSecondDayStayWithinFiveSecondsADay(double chipError) {
        double crystal = 1 + 50e-6;
        List<ClockTie> ties = new ArrayList<>();
        long[] sampleAtSecond = new long[14 * DAY];
        double samples = 0;
        for (int second = 0; second < sampleAtSecond.length; second++) {
            sampleAtSecond[second] = Math.round(samples);
            boolean set = second >= DAY;
            if (second % 60 == 0) {
                double wall = set ? START + DAY + (second - DAY) * crystal : 30 + second * crystal;
                ties.add(tie(sampleAtSecond[second], 1, 30 + second * crystal, wall, set));
            }
            samples += 500 * (1 + chipError * (0.8 + 0.2 * Math.cos(second * 2 * Math.PI / DAY)));
        }
        var time = new TimeBase(ties);
        for (int second = 0; second < sampleAtSecond.length; second += 997) {
            long sample = sampleAtSecond[second];
            assertThat(time.elapsedSeconds(sample)).isCloseTo(second, within(0.01 + 5.0 * second / DAY));
            assertThat(wall(time, sample)).isCloseTo(START + second, within(0.01 + 5.0 * Math.abs(second - DAY) / DAY));
            assertThat(time.wallTimeTrusted(sample)).isTrue();
        }
        assertThat(time.rateHertz()).isCloseTo(500 * (1 + 0.8 * chipError), within(0.05));
    }

    @Test
    void aTrustedClockThatIsCorrectedDatesTheEarlierPartToo() {
        var time = new TimeBase(List.of(tie(0, 1, 0, START - 3600, true), tie(30_000, 1, 60, START + 60, true)));
        assertThat(wall(time, 0)).isEqualTo(START);
    }

    @Test
    void aRebootWhoseClockIsSetLaterGetsItsTrueLength() {
        var time = new TimeBase(List.of(
                tie(0, 1, 10, START, true),
                tie(30_000, 1, 70, START + 60, true),
                tie(41_250, 2, 15, START + 5, false),
                tie(71_250, 2, 75, START + 1060, true)));
        assertThat(time.elapsedSeconds(40_000)).isCloseTo(80, within(0.001));
        assertThat(time.elapsedSeconds(41_250)).isCloseTo(1000, within(0.001));
        assertThat(wall(time, 41_250)).isEqualTo(START + 1000);
        assertThat(wall(time, 0)).isEqualTo(START);
    }

    @Test
    void aBootThatWasNeverSetIsDatedFromItsNeighbourAndSaysSo() {
        var time = new TimeBase(
                List.of(tie(0, 1, 10, 10, false), tie(5000, 2, 10, START, true), tie(10_000, 3, 10, 10, false)));
        assertThat(wall(time, 0)).isEqualTo(START - 10);
        assertThat(wall(time, 10_000)).isEqualTo(START + 10);
        assertThat(List.of(0, 5000, 10_000))
                .map(sample -> time.wallTimeTrusted(sample))
                .containsExactly(false, true, false);
    }

    @Test
    void aChangeOfSummerTimeMovesOnlyLaterTimesOfDay() {
        var time = new TimeBase(List.of(
                new ClockTie(0, 0, new ClockReading(1, 0, 0, 7200, true)),
                new ClockTie(30_000, 30_000, new ClockReading(1, 60_000_000_000L, 60_000, 3600, true))));
        assertThat(time.wallTime(0).orElseThrow().getHour()).isEqualTo(2);
        assertThat(time.wallTime(30_000).orElseThrow().getHour()).isEqualTo(1);
    }

    @Test
    void aReplayRunsAtTheNominalRateFromItsStartIfItHasOne() {
        assertThat(new TimeBase(List.of()).elapsedSeconds(750)).isEqualTo(1.5);
        assertThat(new TimeBase(List.of()).wallTime(750)).isEmpty();
        var start = LocalDateTime.of(1989, 4, 25, 23, 59, 59);
        var time = new TimeBase(List.of(new ClockTie(0, 0, ClockReading.startingAt(start))));
        assertThat(time.wallTime(1000).orElseThrow().toLocalDateTime()).isEqualTo(start.plusSeconds(2));
    }

    @Property(tries = 300, seed = "1")
    void timeNeverRunsBackwardsWhateverTheClocksSay(@ForAll long seed) {
        var random = new Random(seed);
        List<ClockTie> ties = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            ties.add(tie(
                    i * 1000L + random.nextInt(1500),
                    random.nextInt(2),
                    i * 2 + random.nextInt(4),
                    START + random.nextInt(60),
                    random.nextBoolean()));
        }
        var time = new TimeBase(ties);
        for (long sample = 0; sample < 10_000; sample += 50) {
            assertThat(time.elapsedSeconds(sample + 50)).isGreaterThanOrEqualTo(time.elapsedSeconds(sample));
        }
    }
}
