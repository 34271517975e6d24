package org.auricle.tools.monitor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Two pseudo-terminals from socat, joined by a relay that can damage bytes, stall, and run at a baud rate. */
final class Cable implements AutoCloseable {
    final String deviceEnd;
    final String monitorEnd;
    final AtomicLong bytesFromDevice = new AtomicLong();
    final AtomicLong damagedBytes = new AtomicLong();

    /** One byte in this many is flipped or dropped, each way; 0 for none. */
    volatile int damageOneIn;

    /** 0 for as fast as it goes. */
    volatile int bytesPerSecond;

    volatile boolean stalled;

    private final List<Process> ends = new ArrayList<>();

    Cable(Path folder) {
        deviceEnd = folder.resolve("device-port").toString();
        monitorEnd = folder.resolve("monitor-port").toString();
    }

    void plug() throws Exception {
        for (String end : List.of(deviceEnd, monitorEnd)) {
            ends.add(new ProcessBuilder("socat", "pty,raw,echo=0,link=" + end, "STDIO").start());
            Await.until("socat has made " + end, () -> Files.exists(Path.of(end)));
        }
        relay(ends.get(0), ends.get(1), bytesFromDevice);
        relay(ends.get(1), ends.get(0), new AtomicLong());
    }

    private void relay(Process from, Process to, AtomicLong count) {
        Thread thread = new Thread(() -> {
            try {
                carry(from, to, count);
            } catch (IOException | InterruptedException unplugged) {
                // The relay ends with its terminals.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void carry(Process from, Process to, AtomicLong count) throws IOException, InterruptedException {
        Random random = new Random(1);
        byte[] buffer = new byte[4096];
        long freeAtNanos = System.nanoTime();
        while (true) {
            int rate = bytesPerSecond;
            boolean waiting = from.getInputStream().available() > 0;
            int size = from.getInputStream().read(buffer, 0, rate == 0 ? buffer.length : 64);
            while (stalled) {
                Thread.sleep(20);
            }
            if (size < 0) {
                return;
            }
            if (rate > 0) {
                freeAtNanos = (waiting ? freeAtNanos : System.nanoTime()) + size * 1_000_000_000L / rate;
                TimeUnit.NANOSECONDS.sleep(freeAtNanos - System.nanoTime());
            }
            count.addAndGet(size);
            to.getOutputStream().write(damage(buffer, size, random));
            to.getOutputStream().flush();
        }
    }

    private byte[] damage(byte[] bytes, int size, Random random) {
        var out = new ByteArrayOutputStream();
        int oneIn = damageOneIn;
        for (int i = 0; i < size; i++) {
            if (oneIn == 0 || random.nextInt(oneIn) > 0) {
                out.write(bytes[i]);
            } else if (damagedBytes.incrementAndGet() % 2 == 0) {
                out.write(bytes[i] ^ (1 << random.nextInt(8)));
            }
        }
        return out.toByteArray();
    }

    /** Sends bytes to the device as if the monitor had. */
    void inject(byte[] bytes) throws IOException {
        ends.get(0).getOutputStream().write(bytes);
        ends.get(0).getOutputStream().flush();
    }

    void unplug() throws IOException, InterruptedException {
        stalled = false;
        for (Process end : ends) {
            end.destroyForcibly().waitFor();
        }
        ends.clear();
        Files.deleteIfExists(Path.of(deviceEnd));
        Files.deleteIfExists(Path.of(monitorEnd));
    }

    @Override
    public void close() throws IOException {
        try {
            unplug();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
