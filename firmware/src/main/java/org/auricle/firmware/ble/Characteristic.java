package org.auricle.firmware.ble;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.errors.AccessDenied;
import org.freedesktop.dbus.types.Variant;

/**
 * One characteristic. BlueZ demands encryption for it, and {@link Clients} a bond. It has no descriptor: BlueZ adds the
 * one for subscribing, and a second would take the client's write.
 */
final class Characteristic extends Exported implements Callbacks.Characteristic {
    static final List<String> READ = List.of("read", "encrypt-read");
    static final List<String> WRITE = List.of("write", "write-without-response", "encrypt-write");

    /** Plain {@code notify} alone would stream to anyone. */
    static final List<String> NOTIFY = List.of("notify", "encrypt-notify");

    private final Clients clients;
    private byte[] constant = {};
    private BiConsumer<byte[], BluezObject> onWrite = (value, options) -> {};
    private volatile boolean subscribed;

    Characteristic(String path, String service, String uuid, List<String> flags, Clients clients) {
        super(
                path,
                Bluez.CHARACTERISTIC,
                Map.of(
                        "UUID", new Variant<>(uuid),
                        "Service", new Variant<>(new DBusPath(service)),
                        "Flags", new Variant<>(flags, "as")));
        this.clients = clients;
    }

    /** Sets what a read gives; call before exporting. */
    void holds(byte[] value) {
        constant = value.clone();
    }

    /** Sets who is given each write and its options; call before exporting. */
    void writesTo(BiConsumer<byte[], BluezObject> receiver) {
        onWrite = receiver;
    }

    /** Sends a value to the subscribers, if they may all have it. */
    void send(Bluez bluez, byte[] value) throws IOException {
        if (subscribed && clients.mayBeNotified()) {
            bluez.notifyValue(getObjectPath(), value);
        }
    }

    @Override
    public byte[] readValue(Map<String, Variant<?>> options) {
        int offset = admit(options).number("offset", 0);
        return Arrays.copyOfRange(constant, Math.min(offset, constant.length), constant.length);
    }

    @Override
    public void writeValue(byte[] value, Map<String, Variant<?>> options) {
        onWrite.accept(value, admit(options));
    }

    private BluezObject admit(Map<String, Variant<?>> options) {
        BluezObject request = new BluezObject(getObjectPath(), options);
        if (!clients.isBonded(request.text("device"))) {
            throw new AccessDenied("Not bonded");
        }
        return request;
    }

    @Override
    public void startNotify() {
        subscribed = true;
    }

    @Override
    public void stopNotify() {
        subscribed = false;
    }
}
