package org.auricle.tools.monitor;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import org.auricle.firmware.ble.Bluez;
import org.auricle.firmware.ble.BluezObject;
import org.auricle.firmware.ble.Uuids;
import org.auricle.firmware.protocol.Inbox;
import org.auricle.firmware.protocol.Line;
import org.freedesktop.dbus.types.Variant;
import org.tinylog.Logger;

/** The client's end of the device's UART-style service, for the length of one connection. */
final class BleLine implements Line {
    /** What the smallest MTU carries; commands are short. */
    private static final int PIECE_BYTES = 20;

    private static final int DISCOVERY_MILLIS = 30_000;
    private static final int POLL_MILLIS = 250;

    private final Bluez bluez;
    private final String device;
    private final String commands;
    private final String stream;
    private final Inbox inbox = new Inbox();

    private BleLine(Bluez bluez, String device) throws IOException {
        this.bluez = bluez;
        this.device = device;
        this.commands = characteristic(Uuids.UART_COMMANDS);
        this.stream = characteristic(Uuids.UART_STREAM);
    }

    /** Connects to a bonded device and subscribes. The line then owns {@code bluez}. */
    static BleLine open(Bluez bluez, String device) throws IOException, InterruptedException {
        try {
            connect(bluez, device);
            BleLine line = new BleLine(bluez, device);
            bluez.watch(line::changed);
            bluez.call(line.stream, Bluez.CHARACTERISTIC, "StartNotify", null);
            return line;
        } catch (IOException e) {
            disconnect(bluez, device);
            throw e;
        }
    }

    private static void connect(Bluez bluez, String device) throws IOException, InterruptedException {
        if (!is(bluez, device, "Connected")) {
            bluez.call(device, Bluez.DEVICE, "Connect", null);
        }
        for (int waited = 0; !is(bluez, device, "ServicesResolved"); waited += POLL_MILLIS) {
            if (waited >= DISCOVERY_MILLIS || !is(bluez, device, "Connected")) {
                throw new IOException("the device did not list its services; if it has lost its bond,"
                        + " remove it with bluetoothctl and pair again");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    private static boolean is(Bluez bluez, String device, String property) throws IOException {
        return bluez.list(Bluez.DEVICE, device).stream().anyMatch(d -> d.is(property));
    }

    private String characteristic(String uuid) throws IOException {
        return bluez.list(Bluez.CHARACTERISTIC, device).stream()
                .filter(c -> c.text("UUID").equals(uuid))
                .map(BluezObject::path)
                .findFirst()
                .orElseThrow(() -> new IOException("the device offers no recording; check that it runs with --ble"));
    }

    private void changed(String path, Map<?, ?> properties) {
        if (path.equals(stream) && properties.containsKey("Value")) {
            inbox.offer(Bluez.bytes(properties.get("Value")));
        } else if (path.equals(device)
                && properties.containsKey("Connected")
                && !new BluezObject(path, properties).is("Connected")) {
            inbox.fail("the device disconnected");
        }
    }

    @Override
    public byte[] read(int timeoutMillis) throws IOException, InterruptedException {
        return inbox.take(timeoutMillis);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        for (int from = 0; from < bytes.length; from += PIECE_BYTES) {
            byte[] piece = Arrays.copyOfRange(bytes, from, Math.min(from + PIECE_BYTES, bytes.length));
            bluez.call(
                    commands,
                    Bluez.CHARACTERISTIC,
                    "WriteValue",
                    "aya{sv}",
                    piece,
                    Map.of("type", new Variant<>("command")));
        }
    }

    /** The rate at the smallest MTU. */
    @Override
    public int bytesPerSecond() {
        return 8000;
    }

    @Override
    public void close() {
        inbox.fail("the connection is closed");
        disconnect(bluez, device);
        bluez.close();
    }

    private static void disconnect(Bluez bluez, String device) {
        try {
            bluez.call(device, Bluez.DEVICE, "Disconnect", null);
        } catch (IOException e) {
            Logger.debug("BLE: already disconnected: {}", e.getMessage());
        }
    }
}
