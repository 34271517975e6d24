package org.auricle.tools.journal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.firmware.device.Device;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Samples;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.SimulatedBoard;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.signal.SignalSource;

/**
 * The journal's size and speed, behind the simulated chip with its noise on.
 *
 * <pre>
 * size [INPUT...]  bits a sample for the simulated patient, or for the inputs together
 * speed DAYS       writes that many days, then times seeking and reading
 * </pre>
 */
public final class JournalBenchmark {
    private static final long DAY = 86_400L * Signals.SAMPLE_RATE;

    private JournalBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("journal-benchmark");
        try {
            if (args[0].equals("speed")) {
                speed(Double.parseDouble(args[1]), scratch);
            } else if (args.length == 1) {
                for (String scenario : List.of("demo", "sinus:260", "sinus:260+mains50+wander", "sinus:260+muscle")) {
                    printSize(scenario, List.of(record(new SimulatedPatient(Scenario.parse(scenario), 0), scratch)));
                }
            } else {
                List<Path> recordings = new ArrayList<>();
                for (String input : Arrays.asList(args).subList(1, args.length)) {
                    recordings.add(record(
                            Input.of(Path.of(input), new InputOptions(), warning -> {})
                                    .leads(),
                            scratch));
                }
                printSize(recordings.size() + " inputs", recordings);
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static Path record(SignalSource source, Path scratch) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "recording");
        double[][] frame = new double[2][1];
        AnalogInput input = microvolts -> {
            try {
                if (source.read(frame) == 0) {
                    return AnalogInput.END;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            int off = 0;
            for (int channel = 0; channel < 2; channel++) {
                boolean on = Double.isFinite(frame[channel][0]);
                microvolts[channel] = on ? frame[channel][0] : 0;
                off |= on ? 0 : 1 << channel;
            }
            return off;
        };
        try (source) {
            Device.record(SimulatedBoard.builder(input).seed(1).build(), Settings.defaults(), folder, "benchmark");
        }
        return folder;
    }

    private static void printSize(String name, List<Path> folders) throws IOException {
        long frames = 0;
        long bytes = 0;
        List<Event> events = new ArrayList<>();
        for (Path folder : folders) {
            try (var recording = Recording.open(folder);
                    Stream<Path> files = Files.list(folder.resolve("journal"))) {
                frames += recording.length();
                bytes += files.filter(file -> file.toString().endsWith(".seg"))
                        .mapToLong(file -> file.toFile().length())
                        .sum();
                recording.events(events::add);
            }
        }
        print(
                "%s: %.2f bits a sample, %.1f MB a day, with %.1f events a second",
                name,
                bytes * 8.0 / frames / 2,
                bytes * 1e-6 * DAY / frames,
                (double) events.size() * Signals.SAMPLE_RATE / frames);
    }

    private static void speed(double days, Path scratch) throws IOException {
        Path folder = scratch.resolve("long");
        long frames = Math.round(days * DAY);
        try (var demo = Recording.open(record(new SimulatedPatient(Scenario.demo(), 0), scratch))) {
            writeRepeated(demo.header(), demo.read(0, (int) demo.length()), frames, folder);
        }
        long started = System.nanoTime();
        try (var recording = Recording.open(folder)) {
            print("open: %.0f ms", (System.nanoTime() - started) / 1e6);
            var random = new Random(1);
            double[] millis = new double[200];
            long cpuBefore = cpuNanos();
            for (int i = 0; i < millis.length; i++) {
                started = System.nanoTime();
                recording.read(random.nextLong(frames), 10 * Signals.SAMPLE_RATE);
                millis[i] = (System.nanoTime() - started) / 1e6;
            }
            Arrays.sort(millis);
            print(
                    "10 s from a random place: median %.1f ms, slowest %.1f ms, mean CPU time %.1f ms",
                    millis[100], millis[199], (cpuNanos() - cpuBefore) / 1e6 / millis.length);
            started = cpuNanos();
            for (long from = 0; from < DAY / 4; from += 5000) {
                recording.read(from % frames, 5000);
            }
            print("decoding: %.0f ns a frame", (cpuNanos() - started) * 4.0 / DAY);
            started = cpuNanos();
            int damaged = recording.damage().size();
            print("checking the whole journal: %.1f s, %d damaged places", (cpuNanos() - started) / 1e9, damaged);
        }
    }

    private static void writeRepeated(RecordingHeader header, Samples samples, long frames, Path folder)
            throws IOException {
        long started = cpuNanos();
        try (var journal = JournalWriter.create(folder, header, JournalWriter.Pace.BATCH)) {
            int[] codes = new int[2];
            int frame = 0;
            for (long sample = 0; sample < frames; sample++) {
                codes[0] = samples.code(0, frame);
                codes[1] = samples.code(1, frame);
                frame = frame + 1 == samples.count() ? 0 : frame + 1;
                journal.frame(codes, 0);
                if (frame % 200 == 0) {
                    journal.accept(new Event.Mark(sample, sample, Event.Mark.BUTTON));
                }
            }
        }
        print("writing %.1f days: %.0f ns a frame", (double) frames / DAY, (double) (cpuNanos() - started) / frames);
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
