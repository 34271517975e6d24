package org.auricle.firmware.ble;

import java.io.IOException;
import java.util.function.Predicate;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.errors.AccessDenied;
import org.tinylog.Logger;

/** Answers BlueZ when it asks whether a device may pair. With no display or keys, the answer is only yes or no. */
public final class PairingAgent implements Callbacks.Agent {
    private static final String PATH = "/org/auricle/agent";
    private static final String MANAGER = "org.bluez.AgentManager1";

    private final Predicate<String> mayPair;

    private PairingAgent(Predicate<String> mayPair) {
        this.mayPair = mayPair;
    }

    /** Decides the pairings that this program starts; {@code mayPair} is given the device's path. */
    public static void register(Bluez bluez, Predicate<String> mayPair) throws IOException {
        bluez.export(new PairingAgent(mayPair));
        bluez.call("/org/bluez", MANAGER, "RegisterAgent", "os", new DBusPath(PATH), "NoInputNoOutput");
    }

    /** Decides the pairings that other devices start, too. */
    static void registerAsDefault(Bluez bluez, Predicate<String> mayPair) throws IOException {
        register(bluez, mayPair);
        bluez.call("/org/bluez", MANAGER, "RequestDefaultAgent", "o", new DBusPath(PATH));
    }

    @Override
    public void requestAuthorization(DBusPath device) {
        if (!mayPair.test(device.getPath())) {
            Logger.debug("BLE: refused a pairing");
            throw new AccessDenied("Pairing is closed");
        }
    }

    @Override
    public void cancel() {}

    @Override
    public void release() {}

    @Override
    public String getObjectPath() {
        return PATH;
    }
}
