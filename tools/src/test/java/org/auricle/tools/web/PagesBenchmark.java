package org.auricle.tools.web;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.auricle.firmware.journal.LongRecording;
import org.auricle.tools.Auricle;
import org.auricle.tools.JavaProcess;
import org.auricle.tools.summary.Clock;

/**
 * Times {@code report} and {@code view}, each in a fresh JVM with a 256 MB heap, on a recording repeated to some length.
 * Arguments: a recording folder, and hours. It needs up to 3 GB of temporary space for 14 days, and Chromium.
 */
public final class PagesBenchmark {
    private static final int PLACES_PER_ZOOM = 6;

    /** From changing the address to the browser's having painted the new frame, in milliseconds. */
    private static final String GO = """
            const [hash, done] = arguments;
            const start = performance.now();
            const painted = () => requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
            addEventListener('hashchange', () => work.then(painted), {once: true});
            location.hash = hash;
            """;

    private PagesBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double seconds = Double.parseDouble(args[1]) * 3600;
        Path folder = Files.createTempDirectory("auricle-pages");
        try {
            LongRecording.write(Path.of(args[0]), folder, Clock.sample(seconds));
            report(folder);
            view(folder, seconds);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static ProcessBuilder auricle(String command, Path folder) {
        return JavaProcess.of(List.of("-Xmx256m", "-XX:+UseSerialGC"), Auricle.class, command, folder)
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static double cpuSeconds(Process process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
    }

    private static void report(Path folder) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process report = auricle("report", folder)
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .start();
        double cpu = 0;
        while (!report.waitFor(20, TimeUnit.MILLISECONDS)) {
            cpu = Math.max(cpu, cpuSeconds(report));
        }
        if (report.exitValue() != 0) {
            throw new IllegalStateException("report failed");
        }
        System.out.printf(
                "report: %.1f s, %.1f s of CPU, %.2f MB%n",
                (System.nanoTime() - start) / 1e9, cpu, Files.size(folder.resolve("report.html")) / 1e6);
    }

    private static void view(Path folder, double seconds) throws IOException {
        long start = System.nanoTime();
        Process view = auricle("view", folder).start();
        try (BufferedReader out = view.inputReader(StandardCharsets.UTF_8)) {
            String address = out.readLine().substring("Open ".length());
            System.out.printf(
                    "view opens: %.1f s, %.1f s of CPU%n", (System.nanoTime() - start) / 1e9, cpuSeconds(view));
            try (var browser = new Browser()) {
                browser.driver.get(address);
                browser.awaitText("#scale", "mm/s");
                var random = new Random(1);
                for (String span :
                        browser.find("main").getDomAttribute("data-zooms").split(",", -1)) {
                    double cpu = cpuSeconds(view);
                    var millis = new DoubleSummaryStatistics();
                    for (int i = 0; i < PLACES_PER_ZOOM; i++) {
                        String hash = "t=" + random.nextDouble(seconds) + "&span=" + span;
                        millis.accept(((Number) browser.driver.executeAsyncScript(GO, hash)).doubleValue());
                        if (!browser.text("#status").isEmpty()) {
                            throw new IllegalStateException(browser.text("#status"));
                        }
                    }
                    System.out.printf(
                            "view of %s s: mean %.0f ms, slowest %.0f ms, %.0f ms of the server's CPU%n",
                            span,
                            millis.getAverage(),
                            millis.getMax(),
                            1e3 * (cpuSeconds(view) - cpu) / PLACES_PER_ZOOM);
                }
            }
        } finally {
            view.destroy();
        }
    }
}
