package org.auricle.firmware.ble;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.auricle.firmware.cli.Version;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.interfaces.ObjectManager;
import org.freedesktop.dbus.types.Variant;

/** The GATT application: Heart Rate, Device Information and the UART-style service. */
final class Services implements ObjectManager {
    private static final String ROOT = "/org/auricle/gatt";
    private static final byte CHEST = 1;

    private final List<Exported> objects = new ArrayList<>();
    private final Bluez bluez;
    private final Clients clients;
    private final Characteristic measurement;
    private final Characteristic stream;

    Services(Bluez bluez, Clients clients, BiConsumer<byte[], BluezObject> onCommand) {
        this.bluez = bluez;
        this.clients = clients;

        String heartRate = service(Uuids.HEART_RATE);
        measurement = add(heartRate, Uuids.HEART_RATE_MEASUREMENT, Characteristic.NOTIFY);
        add(heartRate, Uuids.BODY_SENSOR_LOCATION, Characteristic.READ).holds(new byte[] {CHEST});

        String information = service(Uuids.DEVICE_INFORMATION);
        add(information, Uuids.MANUFACTURER_NAME, Characteristic.READ).holds("Auricle".getBytes(UTF_8));
        add(information, Uuids.MODEL_NUMBER, Characteristic.READ).holds("Holter prototype".getBytes(UTF_8));
        add(information, Uuids.FIRMWARE_REVISION, Characteristic.READ).holds(Version.NUMBER.getBytes(UTF_8));

        String uart = service(Uuids.UART);
        add(uart, Uuids.UART_COMMANDS, Characteristic.WRITE).writesTo(onCommand);
        stream = add(uart, Uuids.UART_STREAM, Characteristic.NOTIFY);
    }

    private String service(String uuid) {
        String path = ROOT + "/service" + objects.size();
        objects.add(new Exported(
                path, "org.bluez.GattService1", Map.of("UUID", new Variant<>(uuid), "Primary", new Variant<>(true))));
        return path;
    }

    private Characteristic add(String service, String uuid, List<String> flags) {
        Characteristic added = new Characteristic(service + "/char" + objects.size(), service, uuid, flags, clients);
        objects.add(added);
        return added;
    }

    void register() throws IOException {
        bluez.export(this);
        for (Exported object : objects) {
            bluez.export(object);
        }
        bluez.callAdapter("org.bluez.GattManager1", "RegisterApplication", "oa{sv}", new DBusPath(ROOT), Map.of());
    }

    void sendMeasurement(byte[] value) throws IOException {
        measurement.send(bluez, value);
    }

    /** Sends a piece of the protocol's stream, if the client that asked for it is still there. */
    void sendStream(String client, byte[] piece) throws IOException {
        if (clients.isPresent(client)) {
            stream.send(bluez, piece);
        }
    }

    @Override
    public Map<DBusPath, Map<String, Map<String, Variant<?>>>> GetManagedObjects() {
        Map<DBusPath, Map<String, Map<String, Variant<?>>>> all = new LinkedHashMap<>();
        objects.forEach(object -> all.put(new DBusPath(object.getObjectPath()), object.interfaces()));
        return all;
    }

    @Override
    public String getObjectPath() {
        return ROOT;
    }
}
