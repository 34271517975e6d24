package org.auricle.firmware.ble;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.freedesktop.dbus.DBusPath;
import org.freedesktop.dbus.connections.impl.DBusConnection;
import org.freedesktop.dbus.connections.impl.DBusConnectionBuilder;
import org.freedesktop.dbus.exceptions.DBusException;
import org.freedesktop.dbus.exceptions.DBusExecutionException;
import org.freedesktop.dbus.interfaces.DBusInterface;
import org.freedesktop.dbus.interfaces.Properties;
import org.freedesktop.dbus.matchrules.DBusMatchRuleBuilder;
import org.freedesktop.dbus.messages.Message;
import org.freedesktop.dbus.messages.MethodCall;
import org.freedesktop.dbus.types.Variant;
import org.jspecify.annotations.Nullable;

/**
 * A conversation with one run of bluetoothd. It addresses the daemon by its unique bus name, so after a restart every
 * call fails, and the owner starts afresh. Closing it withdraws everything that was registered.
 */
public final class Bluez implements AutoCloseable {
    public static final String ADAPTER = "org.bluez.Adapter1";
    public static final String DEVICE = "org.bluez.Device1";
    public static final String CHARACTERISTIC = "org.bluez.GattCharacteristic1";

    private static final String BUS = "org.freedesktop.DBus";
    private static final String PROPERTIES = BUS + ".Properties";
    private static final String OBJECT_MANAGER = BUS + ".ObjectManager";

    /** Long enough for connecting and pairing, the slowest calls. */
    private static final Duration TIMEOUT = Duration.ofSeconds(45);

    private final DBusConnection bus;
    private final String daemon;
    private final String adapterPath;

    private Bluez(DBusConnection bus, String adapter) throws IOException {
        this.bus = bus;
        this.adapterPath = "/org/bluez/" + adapter;
        try {
            this.daemon = (String) send(BUS, "/org/freedesktop/DBus", BUS, "GetNameOwner", "s", "org.bluez")[0];
        } catch (IOException e) {
            throw new IOException("bluetoothd is not running; install bluez and start bluetooth.service", e);
        }
    }

    /** The address of the system bus, which the environment may name. */
    public static String systemBus() {
        return System.getenv().getOrDefault("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/var/run/dbus/system_bus_socket");
    }

    /**
     * Finds bluetoothd and switches the adapter on.
     *
     * @throws IOException saying what is missing, and what to do about it
     */
    public static Bluez connect(String busAddress, String adapter) throws IOException {
        DBusConnection bus = openBus(busAddress);
        try {
            Bluez bluez = new Bluez(bus, adapter);
            bluez.powerOn();
            return bluez;
        } catch (IOException | RuntimeException e) {
            bus.disconnect();
            throw e;
        }
    }

    private static DBusConnection openBus(String address) throws IOException {
        try {
            DBusConnectionBuilder builder =
                    DBusConnectionBuilder.forAddress(address).withShared(false);
            // One thread each keeps writes and notifications in order.
            builder.receivingThreadConfig().withMethodCallThreadCount(1).withSignalThreadCount(1);
            builder.transportConfig().withTimeout(500);
            return builder.build();
        } catch (DBusException | RuntimeException e) {
            throw new IOException("there is no D-Bus at " + address + "; Bluetooth needs Linux with dbus and bluez", e);
        }
    }

    private void powerOn() throws IOException {
        if (!adapter().is("Powered")) {
            try {
                setAdapter("Powered", true);
            } catch (IOException e) {
                throw new IOException(
                        "the adapter cannot be switched on (" + e.getMessage() + "); try rfkill unblock bluetooth", e);
            }
        }
    }

    /** The adapter as it is now. */
    public BluezObject adapter() throws IOException {
        return list(ADAPTER, adapterPath).stream()
                .findFirst()
                .orElseThrow(() -> new IOException(
                        "there is no adapter " + adapterPath + "; bluetoothctl list shows those present"));
    }

    /** The devices that the adapter knows. */
    public List<BluezObject> devices() throws IOException {
        return list(DEVICE, adapterPath);
    }

    /** The objects at or under a path that have an interface. */
    public List<BluezObject> list(String face, String under) throws IOException {
        List<BluezObject> found = new ArrayList<>();
        Map<?, ?> objects = (Map<?, ?>) send(daemon, "/", OBJECT_MANAGER, "GetManagedObjects", null)[0];
        objects.forEach((key, faces) -> {
            String path = ((DBusPath) key).getPath();
            if (isUnder(path, under) && ((Map<?, ?>) faces).get(face) instanceof Map<?, ?> values) {
                found.add(new BluezObject(path, values));
            }
        });
        return found;
    }

    /** Calls a method and waits for it; {@code signature} is that of the arguments, or null for none. */
    public void call(String path, String face, String method, @Nullable String signature, Object... arguments)
            throws IOException {
        send(daemon, path, face, method, signature, arguments);
    }

    /** Calls a method of one of the adapter's interfaces. */
    public void callAdapter(String face, String method, @Nullable String signature, Object... arguments)
            throws IOException {
        call(adapterPath, face, method, signature, arguments);
    }

    /** Sets a property of the adapter. */
    public void setAdapter(String property, Object value) throws IOException {
        callAdapter(PROPERTIES, "Set", "ssv", ADAPTER, property, new Variant<>(value));
    }

    private Object[] send(
            String to, String path, String face, String method, @Nullable String signature, Object... arguments)
            throws IOException {
        try {
            MethodCall call =
                    bus.getMessageFactory().createMethodCall(to, path, face, method, (byte) 0, signature, arguments);
            bus.sendMessage(call);
            Message reply = call.getReply(TIMEOUT.toMillis());
            if (reply == null) {
                throw new IOException("bluetoothd did not answer " + method);
            }
            if (reply instanceof org.freedesktop.dbus.messages.Error error) {
                throw new IOException(
                        method + " failed: " + error.getException().getMessage());
            }
            Object[] results = reply.getParameters();
            return results == null ? new Object[0] : results;
        } catch (DBusException | DBusExecutionException e) {
            throw new IOException(method + " failed: " + e.getMessage(), e);
        }
    }

    /**
     * Reports the path and the changed properties whenever one of the adapter's objects changes. When an object comes
     * or goes, or the daemon does, the map is empty. The listener runs on the bus's thread and must not block.
     */
    public void watch(BiConsumer<String, Map<?, ?>> listener) throws IOException {
        try {
            bus.addGenericSigHandler(
                    DBusMatchRuleBuilder.create()
                            .withType("signal")
                            .withSender(daemon)
                            .build(),
                    signal -> {
                        if (daemon.equals(signal.getSource()) && isOurs(signal.getPath())) {
                            listener.accept(signal.getPath(), changes(signal));
                        }
                    });
            bus.addGenericSigHandler(
                    DBusMatchRuleBuilder.create()
                            .withType("signal")
                            .withInterface(BUS)
                            .withMember("NameOwnerChanged")
                            .build(),
                    signal -> listener.accept("/", Map.of()));
        } catch (DBusException | DBusExecutionException e) {
            throw new IOException("cannot listen to bluetoothd: " + e.getMessage(), e);
        }
    }

    private boolean isOurs(String path) {
        return path.equals("/") || isUnder(path, adapterPath);
    }

    private static boolean isUnder(String path, String parent) {
        return (path + "/").startsWith(parent + "/");
    }

    private static Map<?, ?> changes(Message signal) {
        try {
            return PROPERTIES.equals(signal.getInterface()) && signal.getParameters()[1] instanceof Map<?, ?> changed
                    ? changed
                    : Map.of();
        } catch (DBusException e) {
            return Map.of();
        }
    }

    /** Fails if the bus itself has gone, which no signal announces. */
    void requireBus() throws IOException {
        if (!bus.isConnected()) {
            throw new IOException("D-Bus has stopped");
        }
    }

    void export(DBusInterface object) throws IOException {
        try {
            bus.exportObject(object);
        } catch (DBusException e) {
            throw new IOException("cannot export " + object.getObjectPath() + ": " + e.getMessage(), e);
        }
    }

    /** Notifies the subscribers of a characteristic. */
    void notifyValue(String path, byte[] value) throws IOException {
        try {
            bus.sendMessage(new Properties.PropertiesChanged(
                    path, CHARACTERISTIC, Map.of("Value", new Variant<>(value)), List.of()));
        } catch (DBusException | DBusExecutionException e) {
            throw new IOException("cannot notify: " + e.getMessage(), e);
        }
    }

    /** The bytes of a characteristic's value, in whichever form the bus library gave them; none if it is no value. */
    public static byte[] bytes(@Nullable Object value) {
        Object plain = plain(value);
        if (plain instanceof List<?> list) {
            byte[] bytes = new byte[list.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (Byte) list.get(i);
            }
            return bytes;
        }
        return plain instanceof byte[] bytes ? bytes : new byte[0];
    }

    /** A value without its wrappings: paths become text, and arrays of objects lists. */
    static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Variant<?> variant) {
            return plain(variant.getValue());
        }
        if (value instanceof DBusPath path) {
            return path.getPath();
        }
        return value instanceof Object[] array ? Arrays.asList(array) : value;
    }

    @Override
    public void close() {
        bus.disconnect();
    }
}
