package org.auricle.tools.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.patient.Truth.Beat;
import org.auricle.tools.patient.Truth.PWave;
import org.junit.jupiter.api.Test;

class RhythmTest {
    private static final Subject SUBJECT = new Subject(0);

    @Test
    void sinusRhythmVariesALittleAndConductsEveryPWave() {
        Truth truth = truth("sinus@60:300");
        assertThat(mean(rr(truth))).isCloseTo(1000, within(20.0));
        assertThat(deviation(rr(truth))).isBetween(15.0, 80.0);
        assertThat(truth.pWaves())
                .allSatisfy(wave -> assertThat(wave.prMillis()).isBetween(140, 180));
        assertThat(truth.pWaves().size()).isCloseTo(truth.beats().size(), within(1));
    }

    @Test
    void qtFollowsTheRate() {
        assertThat(lastQt("sinus@60:60")).isBetween(390L, 430L);
        assertThat(lastQt("sinus@120:60")).isBetween(280L, 330L);
        assertThat(lastQt("sinus@42:60")).isBetween(440L, 500L);
    }

    @Test
    void sinusPWavesMarchThroughVentricularBeatsSoThePauseIsCompensatory() {
        Truth truth = truth("ventricular-ectopy@70:600");
        double cycle = 60_000.0 / 70;
        assertThat(Arrays.stream(pp(truth)).boxed())
                .allSatisfy(pp -> assertThat(pp).isCloseTo(cycle, within(110.0)));
        List<Double> around = around(truth, BeatClass.V);
        assertThat(around).hasSizeGreaterThan(40);
        assertThat(mean(around.stream().mapToDouble(each -> each).toArray())).isCloseTo(2 * cycle, within(30.0));
        assertThat(truth.beats()).extracting(Beat::beatClass).contains(BeatClass.F);
    }

    @Test
    void atrialBeatsResetTheSinusNodeSoThePauseIsShorter() {
        List<Double> around = around(truth("atrial-ectopy@70:600"), BeatClass.S);
        assertThat(around).hasSizeGreaterThan(40);
        assertThat(mean(around.stream().mapToDouble(each -> each).toArray()) * 70 / 60_000)
                .isBetween(1.6, 1.9);
    }

    @Test
    void fibrillationIsIrregularlyIrregularWithoutPWaves() {
        Truth truth = truth("af@90:900");
        double[] rr = rr(truth);
        double[] steps = IntStream.range(1, rr.length)
                .mapToDouble(i -> rr[i] - rr[i - 1])
                .toArray();
        assertThat(60_000 / mean(rr)).isCloseTo(90, within(2.0));
        assertThat(deviation(rr) / mean(rr)).isBetween(0.17, 0.28);
        assertThat(deviation(steps) / deviation(rr)).isCloseTo(Math.sqrt(2), within(0.1));
        assertThat(truth.pWaves()).isEmpty();
    }

    @Test
    void flutterIsConductedInWholeRatios() {
        assertThat(ratios("flutter@300:60")).containsOnly(2L);
        assertThat(ratios("flutter-4to1@300:60")).containsOnly(4L);
        assertThat(ratios("flutter-variable@300:60")).containsOnly(2L, 3L, 4L);
    }

    @Test
    void wenckebachLengthensThePrIntervalAndMobitzTwoDoesNot() {
        List<PWave> waves = truth("wenckebach:60").pWaves();
        assertThat(waves).anyMatch(wave -> !wave.conducted());
        for (int i = 1; i < waves.size(); i++) {
            if (waves.get(i).conducted()) {
                assertThat(waves.get(i).prMillis())
                        .isGreaterThan(waves.get(i - 1).prMillis());
            }
        }
        assertThat(truth("mobitz-2:60").pWaves())
                .anyMatch(wave -> !wave.conducted())
                .filteredOn(PWave::conducted)
                .allSatisfy(wave -> assertThat(wave.prMillis()).isBetween(150, 170));
    }

    @Test
    void inCompleteBlockAtriaAndVentriclesKeepTheirOwnRates() {
        Truth truth = truth("complete-block@35:120");
        assertThat(60_000 / mean(rr(truth))).isCloseTo(35, within(1.0));
        assertThat(60_000 / mean(pp(truth))).isCloseTo(71, within(3.0));
        assertThat(truth.pWaves()).noneMatch(PWave::conducted).anyMatch(PWave::hidden);
    }

    @Test
    void pauseIsOneIntervalOfTheGivenLength() {
        Truth truth = truth("sinus:10,pause:47,sinus:10");
        assertThat(Arrays.stream(rr(truth)).filter(rr -> rr > 1200).toArray())
                .containsExactly(new double[] {47_000}, within(10.0));
        assertThat(truth.rhythms())
                .extracting(Truth.RhythmSpan::rhythm)
                .containsExactly(Rhythm.SINUS, Rhythm.PAUSE, Rhythm.SINUS);
    }

    @Property(tries = 300, seed = "1")
    void anySequenceKeepsItsOrderAndNeverReachesIntoThePast(@ForAll("steps") List<String> steps) {
        Scenario scenario = Scenario.parse(String.join(",", steps));
        double[] rendered = {0};
        Heart heart = new Heart(
                SUBJECT,
                scenario,
                1,
                (wave, onset, duration, strength, turn) -> {
                    assertThat(duration).isPositive();
                    assertThat(onset).isBetween(rendered[0], rendered[0] + 20);
                },
                new TruthListener() {});
        for (; rendered[0] < scenario.seconds(); rendered[0] += 0.1) {
            heart.playTo(rendered[0] + 0.1);
        }
        Truth truth = truth(String.join(",", steps));
        assertThat(Arrays.stream(rr(truth)).boxed()).allMatch(rr -> rr > 100);
        assertThat(Arrays.stream(pp(truth)).boxed()).allMatch(pp -> pp > 130);
        assertThat(truth.rhythms()).allMatch(span -> span.start() <= span.end());
    }

    @Provide
    Arbitrary<List<String>> steps() {
        return Combinators.combine(
                        Arbitraries.of(Rhythm.class),
                        Arbitraries.of("", "", "@20", "@60", "@200"),
                        Arbitraries.integers().between(1, 12))
                .as((rhythm, rate, seconds) -> rhythm.label() + rate + ":" + seconds)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    private static Truth truth(String text) {
        Scenario scenario = Scenario.parse(text);
        Truth.Collector collector = new Truth.Collector(scenario);
        new Heart(SUBJECT, scenario, 1, (wave, onset, duration, strength, turn) -> {}, collector).playAll();
        return collector.truth();
    }

    /** The milliseconds between the normal beats on either side of each single ectopic one. */
    private static List<Double> around(Truth truth, BeatClass ectopic) {
        List<Double> spans = new ArrayList<>();
        List<Beat> beats = truth.beats();
        for (int i = 2; i < beats.size(); i++) {
            if (beats.subList(i - 2, i + 1).stream()
                    .map(Beat::beatClass)
                    .toList()
                    .equals(List.of(BeatClass.N, ectopic, BeatClass.N))) {
                spans.add(2.0 * (beats.get(i).peak() - beats.get(i - 2).peak()));
            }
        }
        return spans;
    }

    private static long lastQt(String scenario) {
        List<Beat> beats = truth(scenario).beats();
        return 2
                * (beats.get(beats.size() - 1).tOffset()
                        - beats.get(beats.size() - 1).onset());
    }

    private static List<Long> ratios(String scenario) {
        return Arrays.stream(rr(truth(scenario)))
                .mapToObj(rr -> Math.round(rr / 200))
                .toList();
    }

    private static double[] rr(Truth truth) {
        return intervals(truth.beats().stream().mapToLong(Beat::onset).toArray());
    }

    private static double[] pp(Truth truth) {
        return intervals(truth.pWaves().stream().mapToLong(PWave::onset).toArray());
    }

    private static double[] intervals(long[] samples) {
        return IntStream.range(1, samples.length)
                .mapToDouble(i -> 2.0 * (samples[i] - samples[i - 1]))
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(mean(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .toArray()));
    }
}
