package org.auricle.firmware.link;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.auricle.firmware.ble.Bluez;
import org.auricle.firmware.ble.Peripheral;
import org.auricle.firmware.link.Service.Progress;
import org.auricle.firmware.protocol.Line;
import org.auricle.firmware.serial.SerialLine;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The device's open links. They run on their own threads and only read the journal, so they cannot hold sampling up. */
public final class Links implements AutoCloseable {
    private static final int SERIAL_RETRY_MILLIS = 500;
    private static final int BLUEZ_RETRY_MILLIS = 3000;
    private static final int AWAIT_POLL_MILLIS = 50;

    private final List<Worker> workers = new ArrayList<>();
    private final List<Service> services = new ArrayList<>();
    private final Duration pairingWindow;
    private @Nullable Present present;
    private @Nullable Peripheral peripheral;

    private Links(Duration pairingWindow) {
        this.pairingWindow = pairingWindow;
    }

    /**
     * Starts serving a recording that is being written. A missing port or Bluetooth is logged, and tried again.
     *
     * @throws IOException if the journal cannot be read
     */
    public static Links start(LinkOptions options, Path recording, LinkHost host) throws IOException {
        return start(options, recording, host, Bluez.systemBus());
    }

    /** The same, with bluetoothd on the D-Bus at another address. */
    public static Links start(LinkOptions options, Path recording, LinkHost host, String busAddress)
            throws IOException {
        Links links = new Links(options.pairingWindow());
        String port = options.serialPort();
        if (port == null && !options.ble()) {
            return links;
        }
        Present present = new Present(recording, host);
        links.present = present;
        CommandGate gate = new CommandGate(host, present);
        if (port != null) {
            Service service =
                    options.jsonLines() ? new TerminalService(present, gate) : new ProtocolService(present, gate);
            links.addSerial(port, options.baud(), present, service);
        }
        if (options.ble()) {
            Peripheral peripheral = new Peripheral(busAddress, options.bleAdapter(), options.bleName());
            links.addBle(peripheral, present, new ProtocolService(present, gate));
        }
        if (options.pairAtStart()) {
            links.openPairingWindow();
        }
        links.workers.forEach(Worker::start);
        return links;
    }

    private void addSerial(String port, int baud, Present present, Service service) {
        services.add(service);
        workers.add(new Worker("serial " + port, SERIAL_RETRY_MILLIS, working -> {
            present.advance(); // So that there is no long way to read when the port comes back.
            try (Line line = SerialLine.open(port, baud)) {
                working.run();
                serve(service, line, nowMillis -> {});
            }
        }));
    }

    private void addBle(Peripheral radio, Present present, Service service) {
        peripheral = radio;
        services.add(service);
        HeartRateFeed heartRate = new HeartRateFeed(present, radio::sendHeartRate);
        workers.add(new Worker(
                "BLE stream", SERIAL_RETRY_MILLIS, working -> serve(service, radio.uart(), heartRate::step)));
        workers.add(new Worker("BLE", BLUEZ_RETRY_MILLIS, radio::serve));
    }

    private static void serve(Service service, Line line, LongConsumer afterStep)
            throws IOException, InterruptedException {
        while (true) {
            byte[] received = line.read(service.patienceMillis());
            long nowMillis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
            service.step(received, line, nowMillis);
            afterStep.accept(nowMillis);
        }
    }

    /** Lets new BLE clients pair for a short time. It does not block, and without BLE it does nothing. */
    public void openPairingWindow() {
        if (peripheral != null) {
            peripheral.openPairing(pairingWindow);
        }
    }

    /**
     * After the recording has ended, waits until a receiver has all of it and no other is still at it. With no link it
     * returns at once; an interrupt ends the wait, and stays set.
     *
     * @return false if the time ran out first
     */
    public boolean awaitReceivers(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while (!isDelivered() && System.nanoTime() - deadline < 0) {
                Thread.sleep(AWAIT_POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return isDelivered();
    }

    private boolean isDelivered() {
        List<Progress> all = services.stream().map(Service::progress).toList();
        return all.isEmpty() || (all.contains(Progress.COMPLETE) && !all.contains(Progress.RECEIVING));
    }

    @Override
    public void close() {
        workers.forEach(Worker::stop);
        try {
            for (Service service : services) {
                service.close();
            }
            if (present != null) {
                present.close();
            }
        } catch (IOException e) {
            Logger.warn("The links could not let go of the journal: {}", e.getMessage());
        }
    }
}
