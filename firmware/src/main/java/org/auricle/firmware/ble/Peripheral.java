package org.auricle.firmware.ble;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.auricle.firmware.protocol.Line;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** The device as BLE clients see it. One thread calls {@link #serve}; the rest may be called from any. */
public final class Peripheral {
    private static final int TICK_MILLIS = 500;

    private final String busAddress;
    private final String adapter;
    private final String name;
    private final UartLine uart = new UartLine(this::sendStream);
    private final Semaphore changes = new Semaphore(0);
    private volatile long pairingEndsNanos = System.nanoTime();
    private volatile @Nullable Services services;

    public Peripheral(String busAddress, String adapter, String name) {
        this.busAddress = busAddress;
        this.adapter = adapter;
        this.name = name;
    }

    /** The line for the protocol. */
    public Line uart() {
        return uart;
    }

    /** Lets new clients pair, for this long from now. */
    public void openPairing(Duration window) {
        pairingEndsNanos = System.nanoTime() + window.toNanos();
        changes.release();
    }

    private boolean isPairingOpen() {
        return pairingEndsNanos - System.nanoTime() > 0;
    }

    /** Notifies the Heart Rate service's subscribers, with the RR intervals since the last call. */
    public void sendHeartRate(int ratePerMinute, boolean contact, List<Integer> intervalsMillis) {
        Services now = services;
        try {
            if (now != null) {
                for (byte[] value : HeartRateMeasurement.encode(ratePerMinute, contact, intervalsMillis)) {
                    now.sendMeasurement(value);
                }
            }
        } catch (IOException e) {
            changes.release(); // The serving thread finds out what is wrong.
        }
    }

    private void sendStream(String client, byte[] piece) throws IOException {
        Services now = services;
        if (now != null) {
            now.sendStream(client, piece);
        }
    }

    /**
     * Registers with bluetoothd and stays registered. It ends only by throwing.
     *
     * @param onReady run once the services are up
     * @throws IOException when Bluetooth is missing or goes away; call again later
     */
    public void serve(Runnable onReady) throws IOException, InterruptedException {
        try (Bluez bluez = Bluez.connect(busAddress, adapter)) {
            bluez.watch((path, changed) -> changes.release());
            PairingAgent.registerAsDefault(bluez, device -> isPairingOpen());
            bluez.setAdapter("Alias", name); // Or a connected stranger could read the host's name.
            bluez.setAdapter("Pairable", isPairingOpen());
            Clients clients = new Clients(bluez);
            Services application = new Services(bluez, clients, uart::written);
            application.register();
            Advertisement advertisement = new Advertisement(name);
            bluez.export(advertisement);
            services = application;
            onReady.run();
            follow(bluez, clients, advertisement);
        } finally {
            services = null;
        }
    }

    private void follow(Bluez bluez, Clients clients, Advertisement advertisement)
            throws IOException, InterruptedException {
        boolean wasOpen = false;
        boolean changed = true;
        while (true) {
            bluez.requireBus();
            boolean open = isPairingOpen();
            if (changed || open != wasOpen) {
                BluezObject state = bluez.adapter();
                if (!state.is("Powered")) {
                    throw new IOException("the adapter was switched off");
                }
                if (state.is("Pairable") != open) {
                    bluez.setAdapter("Pairable", open);
                }
                clients.refresh();
            }
            if (open != wasOpen) {
                Logger.info("BLE: pairing is {}", open ? "open" : "closed");
                wasOpen = open;
            }
            advertisement.keepUp(bluez);
            changed = changes.tryAcquire(TICK_MILLIS, TimeUnit.MILLISECONDS);
            changes.drainPermits();
        }
    }
}
