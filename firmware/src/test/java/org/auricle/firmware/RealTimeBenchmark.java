package org.auricle.firmware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.regex.Pattern;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;

/**
 * Runs the device's command with the shipped JVM flags and settings against a simulated chip that does not wait. Start
 * it in the project's root, on a quiet Linux machine. Arguments: an empty scratch folder, and the seconds (default 600).
 */
final class RealTimeBenchmark {
    private static final Path SHIPPED = Path.of("firmware/src/deb");

    /** CPU is counted from here on, when classes are loaded and compiled. */
    private static final int WARM_UP_SECONDS = 30;

    /** The firmware collects its garbage on purpose while the chip powers up, before the first sample. */
    private static final int POWER_UP_MILLIS = 500;

    private RealTimeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createDirectories(Path.of(args[0]));
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 600;
        Path pauses = scratch.resolve("safepoints.log");
        Path folder = scratch.resolve("recording");
        Process device = FirmwareProcess.simulating(
                        List.of("@" + SHIPPED.resolve("jvm.options"), "-Xlog:safepoint:file=" + pauses),
                        folder,
                        "--real-time",
                        "--overwrite",
                        "--seconds=" + seconds,
                        "--config=" + SHIPPED.resolve("auricle.toml"),
                        "--set=log.folder=" + scratch.resolve("log"))
                .start();
        FirmwareProcess.awaitLine(device, "starts a recording");
        Thread.sleep(POWER_UP_MILLIS);
        long pausesBefore = pauseNanos(pauses).size();
        Thread.sleep(WARM_UP_SECONDS * 1000L - POWER_UP_MILLIS);
        Duration cpu = device.info().totalCpuDuration().orElseThrow();
        long startNanos = System.nanoTime();
        Thread.sleep((seconds - WARM_UP_SECONDS) * 1000L);
        cpu = device.info().totalCpuDuration().orElseThrow().minus(cpu);
        double share = 100.0 * cpu.toNanos() / (System.nanoTime() - startNanos);
        String status = Files.readString(Path.of("/proc/" + device.pid() + "/status"));
        device.waitFor();

        LongSummaryStatistics stops = pauseNanos(pauses).stream()
                .skip(pausesBefore)
                .mapToLong(Long::longValue)
                .summaryStatistics();
        printLosses(folder);
        System.out.printf(
                "pauses while recording: %d, longest %.2f ms%n", stops.getCount(), Math.max(0, stops.getMax()) / 1e6);
        System.out.printf("CPU: %.1f %% of one core%n", share);
        System.out.printf(
                "resident: %.1f MB, at most %.1f MB%n", megabytes(status, "VmRSS"), megabytes(status, "VmHWM"));
    }

    private static List<Long> pauseNanos(Path log) throws IOException {
        return Pattern.compile("Total: (\\d+) ns")
                .matcher(Files.readString(log))
                .results()
                .map(match -> Long.valueOf(match.group(1)))
                .toList();
    }

    private static double megabytes(String status, String field) {
        return Long.parseLong(status.replaceAll("(?s).*" + field + ":\\s*(\\d+).*", "$1")) / 1024.0;
    }

    private static void printLosses(Path folder) throws IOException {
        List<Event.Gap> gaps = new ArrayList<>();
        try (Recording recording = Recording.open(folder)) {
            recording.events(event -> {
                if (event instanceof Event.Gap gap) {
                    gaps.add(gap);
                }
            });
            long lost = gaps.stream().mapToLong(Event.Gap::samples).sum();
            System.out.printf("missed: %d of %d samples, in %d gaps%n", lost, recording.length(), gaps.size());
        }
    }
}
