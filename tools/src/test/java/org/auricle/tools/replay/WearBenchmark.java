package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.firmware.device.LiveDevice;
import org.auricle.firmware.device.Platform;
import org.auricle.firmware.device.Wiring;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.hal.sim.Pace;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.patient.Truth;
import org.auricle.tools.patient.TruthListener;
import org.auricle.tools.score.Matching;

/**
 * The simulated patient wears the live firmware for 14 periods, a day each by default, with a chip 2 % fast. It prints
 * each period's heap and accuracy, and exits with 1 if the heap grows, accuracy falls or a sample is lost.
 *
 * <p>Arguments: an empty folder, and optionally the seconds in a period. Run it with {@code -Xmx32m}.
 */
final class WearBenchmark {
    private static final int PERIODS = 14;
    private static final double MATCH_SECONDS = 0.15;
    private static final long HEAP_SLACK_BYTES = 512 * 1024;
    private static final double F1_SLACK_PERCENT = 1;

    private final Path folder;
    private final long periodSamples;
    private final SimulatedPatient patient;
    private final List<Long> heapBytes = new ArrayList<>();

    private record Accuracy(double beatF1, double pF1) {}

    private WearBenchmark(Path folder, long periodSeconds) {
        this.folder = folder;
        periodSamples = periodSeconds * Signals.SAMPLE_RATE;
        patient = new SimulatedPatient(Scenario.demo().lasting((double) PERIODS * periodSeconds), 0);
    }

    public static void main(String[] args) throws IOException {
        var benchmark = new WearBenchmark(Path.of(args[0]), args.length > 1 ? Long.parseLong(args[1]) : 86_400);
        long lost = benchmark.wear();
        System.out.println("lost samples: " + lost);
        System.exit(benchmark.isSteady() && lost == 0 ? 0 : 1);
    }

    private long wear() throws IOException {
        Settings settings = Settings.defaults();
        var simulation = new Platform.Simulation(new SignalFeed(patient, frames -> {}), "wear", List.of(), 0.02);
        Platform platform = Platform.simulating(simulation, settings, Pace.FREE);
        try (var device = new LiveDevice(
                platform, settings, Wiring.links(settings, false), folder, Long.MAX_VALUE, this::weigh)) {
            device.run();
            return device.status().lostSamples();
        }
    }

    private void weigh(Event event) {
        if (event.at() + 1 >= (heapBytes.size() + 1) * periodSamples) {
            System.gc();
            heapBytes.add(
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
    }

    private boolean isSteady() throws IOException {
        List<Accuracy> periods = new ArrayList<>();
        System.out.println("period  heap kB  beat F1   P F1");
        for (int period = 0; period < PERIODS; period++) {
            Accuracy accuracy = score(period * periodSamples, (period + 1) * periodSamples);
            periods.add(accuracy);
            System.out.printf(
                    "%6d  %7d  %7.2f  %5.2f%n",
                    period + 1, heapBytes.get(period) / 1024, accuracy.beatF1(), accuracy.pF1());
        }
        Accuracy first = periods.get(0);
        Accuracy last = periods.get(PERIODS - 1);
        return heapBytes.get(PERIODS - 1) < heapBytes.get(1) + HEAP_SLACK_BYTES
                && last.beatF1() > Math.max(90, first.beatF1() - F1_SLACK_PERCENT)
                && last.pF1() > Math.max(50, first.pF1() - F1_SLACK_PERCENT);
    }

    private Accuracy score(long from, long to) throws IOException {
        Times trueBeats = new Times(from, to);
        Times trueWaves = new Times(from, to);
        patient.tell(new TruthListener() {
            @Override
            public void beat(Truth.Beat beat) {
                trueBeats.add(beat.peak());
            }

            @Override
            public void pWave(Truth.PWave wave) {
                trueWaves.add(wave.peak());
            }
        });
        Times beats = new Times(from, to);
        Times waves = new Times(from, to);
        try (Recording recording = Recording.open(folder)) {
            recording.events(from, to + 60 * Signals.SAMPLE_RATE, event -> {
                if (event instanceof Event.Beat beat) {
                    beats.add(beat.peak());
                } else if (event instanceof Event.PWave wave) {
                    waves.add(wave.peak());
                }
            });
        }
        return new Accuracy(beats.f1(trueBeats), waves.f1(trueWaves));
    }

    private record Times(long from, long to, DoubleStream.Builder seconds) {
        Times(long from, long to) {
            this(from, to, DoubleStream.builder());
        }

        void add(long sample) {
            if (sample >= from && sample < to) {
                seconds.add((double) sample / Signals.SAMPLE_RATE);
            }
        }

        double f1(Times truth) {
            return Matching.tally(truth.sorted(), sorted(), MATCH_SECONDS).f1();
        }

        private double[] sorted() {
            return seconds.build().sorted().toArray();
        }
    }
}
