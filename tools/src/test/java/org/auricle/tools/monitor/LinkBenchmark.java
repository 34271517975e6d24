package org.auricle.tools.monitor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.auricle.firmware.event.Event;

/**
 * Measures the serial link through pseudo-terminals held to 115200 baud: the share of the line that {@code run} takes,
 * and the time from an event's emission to the receiver's listener. The argument is the input for {@code run}.
 */
final class LinkBenchmark extends LinkFixture {
    private static final int LINE_BYTES_PER_SECOND = 11_520;
    private static final int LOAD_SECONDS = 30;
    private static final int EVENTS = 200;

    private final BlockingQueue<Long> arrivalNanos = new LinkedBlockingQueue<>();

    private interface Measurement {
        void take(LinkBenchmark bench, Cable cable) throws Exception;
    }

    public static void main(String[] args) throws Exception {
        measure((bench, cable) -> bench.load(cable, args.length > 0 ? args[0] : "builtin"));
        measure((bench, cable) -> bench.latency(cable, 0));
        measure((bench, cable) -> bench.latency(cable, 3600));
    }

    private static void measure(Measurement measurement) throws Exception {
        LinkBenchmark bench = new LinkBenchmark();
        bench.scratch = Files.createTempDirectory("link-benchmark");
        try {
            Cable cable = bench.closeLater(new Cable(bench.scratch));
            cable.bytesPerSecond = LINE_BYTES_PER_SECOND;
            cable.plug();
            measurement.take(bench, cable);
        } finally {
            bench.closeAll();
            try (Stream<Path> files = Files.walk(bench.scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    @Override
    public void event(Event event) {
        if (event instanceof Event.Mark) {
            arrivalNanos.add(System.nanoTime());
        }
    }

    private Receiver receiver(Cable cable) throws Exception {
        return closeLater(Receiver.overSerial(cable.monitorEnd, 115_200, copy(), this));
    }

    private void load(Cable cable, String input) throws Exception {
        auricle(
                "run",
                "run",
                "--simulate",
                input,
                "--seconds",
                "" + LOAD_SECONDS,
                "--serial",
                cable.deviceEnd,
                "--out",
                original().toString());
        if (!receiver(cable).await(Await.LIMIT)) {
            throw new IllegalStateException(output("run.err"));
        }
        long rate = cable.bytesFromDevice.get() / LOAD_SECONDS;
        System.out.printf(
                Locale.ROOT,
                "%s, %d events: %d B/s, %d %% of the line%n",
                input,
                ScriptedDevice.events(copy()).size(),
                rate,
                100 * rate / LINE_BYTES_PER_SECOND);
    }

    private void latency(Cable cable, int backlogSeconds) throws Exception {
        ScriptedDevice device = closeLater(ScriptedDevice.serial(original(), cable.deviceEnd, false));
        device.record(backlogSeconds);
        receiver(cable);
        Await.until(
                "the stream has begun", () -> !ScriptedDevice.messages(copy()).isEmpty());
        Random random = new Random(1);
        long[] millis = new long[EVENTS];
        long startNanos = System.nanoTime();
        for (int i = 0; i < EVENTS; i++) {
            if (i % 8 == 0) {
                device.record(1);
            }
            Thread.sleep(random.nextInt(150));
            long emittedNanos = System.nanoTime();
            device.mark();
            millis[i] = (arrivalNanos.take() - emittedNanos) / 1_000_000;
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "backlog of %d s: median %d ms, worst %d ms of %d events; line %.0f %% busy%n",
                backlogSeconds,
                millis[EVENTS / 2],
                millis[EVENTS - 1],
                EVENTS,
                100 * cable.bytesFromDevice.get() / seconds / LINE_BYTES_PER_SECOND);
    }
}
