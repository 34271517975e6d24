package org.auricle.firmware.wearer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlacementCheckTest {
    private final List<Event.Placement> results = new ArrayList<>();
    private final PlacementCheck check = new PlacementCheck(0, true, event -> results.add((Event.Placement) event));
    private long sample;

    /** A beat a second, each with a half-sine P wave and QRS complex of these heights on the two leads. */
    private void play(int seconds, int pOnP, int qrsOnP, int pOnR, int qrsOnR, boolean findsP) {
        for (int i = 0; i < seconds * 500; i++, sample++) {
            double p = halfSine(i % 500 - 100, 50) * Signals.UNITS_PER_MICROVOLT;
            double qrs = halfSine(i % 500 - 190, 40) * Signals.UNITS_PER_MICROVOLT;
            check.sample(sample, (int) (p * pOnP + qrs * qrsOnP) + 900, (int) (p * pOnR + qrs * qrsOnR), 0);
            if (i % 500 == 400) {
                long beat = sample - 400;
                check.accept(new Event.Beat(sample, beat + 210, BeatClass.N, 80));
                if (findsP) {
                    check.accept(new Event.PWave(sample, beat + 100, beat + 125, beat + 150, pOnP, 180));
                }
            }
            check.frame(sample, false);
        }
    }

    private void stay(int seconds, boolean off) {
        for (int i = 0; i < seconds * 500; i++) {
            check.frame(sample++, off);
        }
    }

    private static double halfSine(int at, int width) {
        return at < 0 || at > width ? 0 : Math.sin(Math.PI * at / width);
    }

    @ParameterizedTest
    @CsvSource({
        "140, 800, 60, 2000, true, good, '98 µV RMS, within'",
        "90, 800, 60, 2000, true, good, '63 µV RMS, below'",
        "200, -900, 60, 2000, true, good, '140 µV RMS, above'",
        "50, 800, 30, 2000, true, small-p-wave, 75 to 113",
        "-140, -800, 60, 2000, true, p-reversed, P-lead",
        "140, 800, -60, -2000, true, r-reversed, R-lead",
        "-140, -800, -60, -2000, true, both-reversed, each",
        "60, 2000, 140, 800, true, leads-swapped, swapped",
        "10, 2000, 140, -800, false, leads-swapped, swapped",
        "0, 800, 0, 2000, false, no-p-wave, some rhythms",
    })
    void verdictComesAtTwentySeconds(
            int pOnP, int qrsOnP, int pOnR, int qrsOnR, boolean findsP, String verdict, String words) {
        play(45, pOnP, qrsOnP, pOnR, qrsOnR, findsP);

        assertThat(results).singleElement().satisfies(result -> {
            assertThat(result.at()).isEqualTo(9999);
            assertThat(result.verdict()).isEqualTo(verdict);
            assertThat(result.message()).contains(words);
        });
    }

    @Test
    void checkRunsAgainOnceElectrodesAreBackOn() {
        stay(30, true);
        stay(25, false);
        stay(5, true);
        play(25, 140, 800, 60, 2000, true);
        stay(1, true);
        stay(25, false);

        assertThat(results).extracting(Event.Placement::verdict).containsExactly("electrode-off", "no-beats", "good");
    }
}
