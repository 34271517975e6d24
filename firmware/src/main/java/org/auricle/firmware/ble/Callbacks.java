package org.auricle.firmware.ble;

import java.util.Map;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.annotations.DBusInterfaceName;
import org.freedesktop.dbus.annotations.DBusMemberName;
import org.freedesktop.dbus.interfaces.DBusInterface;
import org.freedesktop.dbus.types.Variant;

/** The interfaces through which bluetoothd calls us. The bus library requires each to be public. */
final class Callbacks {
    static final String ADVERTISEMENT = "org.bluez.LEAdvertisement1";

    private Callbacks() {}

    @DBusInterfaceName(Bluez.CHARACTERISTIC)
    public interface Characteristic extends DBusInterface {
        @DBusMemberName("ReadValue")
        byte[] readValue(Map<String, Variant<?>> options);

        @DBusMemberName("WriteValue")
        void writeValue(byte[] value, Map<String, Variant<?>> options);

        @DBusMemberName("StartNotify")
        void startNotify();

        @DBusMemberName("StopNotify")
        void stopNotify();
    }

    @DBusInterfaceName(ADVERTISEMENT)
    public interface Advertisement extends DBusInterface {
        @DBusMemberName("Release")
        void release();
    }

    /** Methods that are left out, such as those that ask for a passkey, fail, which BlueZ takes as a refusal. */
    @DBusInterfaceName("org.bluez.Agent1")
    public interface Agent extends DBusInterface {
        @DBusMemberName("RequestAuthorization")
        void requestAuthorization(DBusPath device);

        @DBusMemberName("Cancel")
        void cancel();

        @DBusMemberName("Release")
        void release();
    }
}
