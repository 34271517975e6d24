package org.auricle.tools.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.tools.map.MapFiles.SUBJECT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.patient.Cohort;
import org.junit.jupiter.api.Test;

class BeatTest {
    @Test
    void wavesAreFoundNearTheTruthEvenWithElectrodeOffsets() {
        for (int index = 0; index < 4; index++) {
            BodyMap map = Cohort.subject(2, index);
            double[][] signals = someNodes(map);
            for (int signal = 0; signal < signals.length && index % 2 == 1; signal++) {
                double offset = 300 * Math.sin(signal);
                signals[signal] = Arrays.stream(signals[signal])
                        .map(value -> value + offset)
                        .toArray();
            }
            Waves found = beat(signals).waves;
            assertNear(found.p(), map.pWindow(), 10);
            assertNear(found.qrs(), map.waves().qrs(), 6);
            assertNear(found.stt(), map.waves().stt(), 16);
        }
    }

    @Test
    void noPWaveIsInventedInNoise() {
        double[][] signals = someNodes(SUBJECT);
        Random random = new Random(1);
        for (double[] signal : signals) {
            Arrays.fill(signal, 0, SUBJECT.waves().qrs().first(), 0);
            Arrays.setAll(signal, sample -> signal[sample] + 10 * random.nextGaussian());
        }
        assertThat(beat(signals).waves.p()).isNull();
    }

    @Test
    void noiseAloneHasNoBeat() {
        Random random = new Random(1);
        double[][] noise = IntStream.range(0, 20)
                .mapToObj(signal -> random.doubles(2000, -50, 50).toArray())
                .toArray(double[][]::new);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> beat(noise))
                .withMessageContaining("no QRS complex");
    }

    @Test
    void averagingRecoversTheBeatFromNoiseWanderAndAnEctopicBeat() {
        double[][] clean = someNodes(SUBJECT);
        double[][] recording = new double[clean.length][7500];
        Random random = new Random(3);
        for (int beat = 0; beat < 15; beat++) {
            int start = 200 + 470 * beat + random.nextInt(40);
            for (int signal = 0; signal < clean.length; signal++) {
                double[] shape = clean[beat == 6 ? clean.length - 1 - signal : signal];
                System.arraycopy(shape, 0, recording[signal], start, shape.length);
            }
        }
        for (double[] signal : recording) {
            double phase = 7 * random.nextDouble();
            Arrays.setAll(
                    signal,
                    sample -> signal[sample] + 20 * random.nextGaussian() + 200 * Math.sin(sample / 600.0 + phase));
        }
        Beat average = beat(recording);
        assertThat(average.history).contains("averaged from 14 of 15 beats");
        int shift = peak(average.microvolts) - peak(clean);
        double squares = 0;
        for (int signal = 0; signal < clean.length; signal++) {
            for (int sample = 0; sample <= SUBJECT.waves().stt().last(); sample++) {
                squares += Math.pow(average.microvolts[signal][sample + shift] - clean[signal][sample], 2);
            }
        }
        assertThat(Math.sqrt(squares / clean.length / SUBJECT.waves().stt().last()))
                .as("µV RMS left of 20 of noise and 140 of wander")
                .isLessThan(9);
        assertThat(average.waves.p()).isNotNull();
    }

    @Property(tries = 40, seed = "1")
    void cyclesJoinWithoutAStepAndKeepThePWave(@ForAll @IntRange(min = 15, max = 130) int perMinute) {
        double[] signal = SUBJECT.signal(Lead.P);
        Arrays.setAll(signal, sample -> signal[sample] + 0.1 * sample);
        BeatCycle cycle = new BeatCycle(SUBJECT, perMinute);
        double[] samples = cycle.of(signal);
        assertThat(samples).hasSize(Math.round(30_000f / perMinute));
        Window p = SUBJECT.pWindow();
        assertThat(Arrays.copyOfRange(samples, cycle.position(p.first()), cycle.position(p.last()) + 1))
                .isEqualTo(p.of(signal));
        for (int sample = 0; sample < cycle.position(p.first()); sample++) {
            assertThat(samples[sample]).isCloseTo(samples[Math.floorMod(sample - 1, samples.length)], within(6.0));
        }
    }

    @Test
    void rateTooFastForTheBeatIsRefused() {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> new BeatCycle(SUBJECT, 250))
                .withMessageContaining("--heart-rate of at most");
    }

    private static int peak(double[][] signals) {
        double[] speed = Curves.speed(signals, 500);
        return Curves.highest(speed, 0, speed.length);
    }

    private static void assertNear(Window found, Window truth, int samples) {
        assertThat(found.first()).isCloseTo(truth.first(), within(samples));
        assertThat(found.last()).isCloseTo(truth.last(), within(samples));
    }

    private static double[][] someNodes(BodyMap map) {
        return IntStream.iterate(0, node -> node < map.nodes(), node -> node + 11)
                .mapToObj(node -> map.signal(NodeWeights.node(node)))
                .toArray(double[][]::new);
    }

    private static Beat beat(double[][] signals) {
        return new Beat(new Readings(Path.of("map"), signals, 500, 0, null, List.of()), new MapOptions());
    }
}
