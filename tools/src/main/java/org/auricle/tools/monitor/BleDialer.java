package org.auricle.tools.monitor;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auricle.config.BadInputException;
import org.auricle.firmware.ble.Bluez;
import org.auricle.firmware.ble.BluezObject;
import org.auricle.firmware.ble.PairingAgent;
import org.auricle.firmware.ble.Uuids;
import org.auricle.firmware.protocol.Line;
import org.freedesktop.dbus.types.Variant;
import org.jspecify.annotations.Nullable;

/** Finds the device through BlueZ, pairs with it the first time, and keeps to that device from then on. */
final class BleDialer implements Dialer {
    private static final int SCAN_SECONDS = 10;

    private final String busAddress;
    private final String adapter;
    private @Nullable String wanted;

    /** Looks for the device with the {@code wanted} address or name, or for the only one there is. */
    BleDialer(String busAddress, String adapter, @Nullable String wanted) {
        this.busAddress = busAddress;
        this.adapter = adapter;
        this.wanted = wanted;
    }

    @Override
    public Line dial() throws IOException, InterruptedException {
        Bluez bluez = Bluez.connect(busAddress, adapter);
        try {
            BluezObject device = find(bluez);
            if (!device.isBonded()) {
                pair(bluez, device);
            }
            wanted = device.text("Address");
            return BleLine.open(bluez, device.path());
        } catch (IOException | InterruptedException | RuntimeException e) {
            bluez.close();
            throw e;
        }
    }

    private BluezObject find(Bluez bluez) throws IOException, InterruptedException {
        List<BluezObject> found =
                candidates(bluez).stream().filter(BluezObject::isBonded).toList();
        if (found.isEmpty()) {
            found = scan(bluez);
        }
        if (found.isEmpty()) {
            throw new IOException(
                    "no device " + (wanted == null ? "" : wanted + " ") + "is in range; check that it runs with --ble");
        }
        if (found.size() > 1) {
            throw new BadInputException("BLE: there are several devices: "
                    + found.stream()
                            .map(d -> d.text("Address") + " (" + d.text("Name").replaceAll("\\p{Cc}", "?") + ")")
                            .sorted()
                            .collect(Collectors.joining(", "))
                    + ". Choose one with --device ADDRESS.");
        }
        return found.get(0);
    }

    private List<BluezObject> scan(Bluez bluez) throws IOException, InterruptedException {
        bluez.callAdapter(Bluez.ADAPTER, "SetDiscoveryFilter", "a{sv}", Map.of("Transport", new Variant<>("le")));
        bluez.callAdapter(Bluez.ADAPTER, "StartDiscovery", null);
        List<BluezObject> found = List.of();
        // At least two seconds, so that a second device is noticed.
        for (int second = 0; second < SCAN_SECONDS && (second < 2 || found.isEmpty()); second++) {
            Thread.sleep(1000);
            found = candidates(bluez);
        }
        bluez.callAdapter(Bluez.ADAPTER, "StopDiscovery", null);
        return found;
    }

    private List<BluezObject> candidates(Bluez bluez) throws IOException {
        return bluez.devices().stream().filter(this::isWanted).toList();
    }

    private boolean isWanted(BluezObject device) {
        return wanted == null
                ? device.lists("UUIDs", Uuids.UART) && device.lists("UUIDs", Uuids.HEART_RATE)
                : device.text("Address").equalsIgnoreCase(wanted)
                        || device.text("Name").equalsIgnoreCase(wanted);
    }

    private static void pair(Bluez bluez, BluezObject device) throws IOException {
        boolean wasPairable = bluez.adapter().is("Pairable");
        PairingAgent.register(bluez, device.path()::equals);
        bluez.setAdapter("Pairable", true); // Or no keys would be kept.
        try {
            bluez.call(device.path(), Bluez.DEVICE, "Pair", null);
        } catch (IOException e) {
            throw new IOException(
                    device.text("Address") + " would not pair; hold its button down, or start it with --pair", e);
        } finally {
            bluez.setAdapter("Pairable", wasPairable);
        }
    }
}
