package org.auricle.firmware.ble;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.types.Variant;
import org.tinylog.Logger;

/** What anyone in range can hear: a fixed name and two service numbers, and nothing about the wearer. */
final class Advertisement extends Exported implements Callbacks.Advertisement {
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(10);

    private volatile boolean registered;
    private boolean failing;
    private long retryAtNanos;

    Advertisement(String name) {
        super(
                "/org/auricle/advertisement",
                Callbacks.ADVERTISEMENT,
                Map.of(
                        "Type", new Variant<>("peripheral"),
                        "ServiceUUIDs", new Variant<>(List.of(Uuids.HEART_RATE, Uuids.UART), "as"),
                        "LocalName", new Variant<>(name),
                        "Discoverable", new Variant<>(true)));
    }

    /** Registers it unless it is. A failure leaves the services up, so that advertising by other means works. */
    void keepUp(Bluez bluez) {
        if (registered || (failing && System.nanoTime() - retryAtNanos < 0)) {
            return;
        }
        try {
            bluez.callAdapter(
                    "org.bluez.LEAdvertisingManager1",
                    "RegisterAdvertisement",
                    "oa{sv}",
                    new DBusPath(getObjectPath()),
                    Map.of());
            registered = true;
            failing = false;
            Logger.info("BLE: advertising");
        } catch (IOException e) {
            if (!failing) {
                Logger.warn("BLE: cannot advertise: {}. Some kernels refuse; btmgmt add-adv may work", e.getMessage());
            }
            failing = true;
            retryAtNanos = System.nanoTime() + RETRY_NANOS;
        }
    }

    @Override
    public void release() {
        registered = false;
    }
}
