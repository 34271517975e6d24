package org.auricle.firmware.ble;

import java.io.IOException;
import java.util.List;

/**
 * Who is connected, and who of them is bonded. Encryption alone is not enough: a client may pair without keeping keys,
 * and BlueZ would then let it subscribe.
 */
final class Clients {
    private final Bluez bluez;
    private volatile List<BluezObject> connected = List.of();

    Clients(Bluez bluez) {
        this.bluez = bluez;
    }

    /** Asks BlueZ again. */
    synchronized void refresh() throws IOException {
        connected = bluez.devices().stream().filter(d -> d.is("Connected")).toList();
    }

    /** Whether the device at this path is connected and bonded, as last known. */
    boolean isPresent(String path) {
        return connected.stream().anyMatch(d -> d.path().equals(path) && d.isBonded());
    }

    /** The same, but asks BlueZ before saying no, as a request can overtake the news of its bond. */
    boolean isBonded(String path) {
        if (!isPresent(path)) {
            try {
                refresh();
            } catch (IOException e) {
                return false;
            }
        }
        return isPresent(path);
    }

    /** Notifications reach every subscriber, so there are none while a client has a key but no bond. */
    boolean mayBeNotified() {
        List<BluezObject> now = connected;
        return now.stream().anyMatch(BluezObject::isBonded)
                && now.stream().noneMatch(d -> d.is("Paired") && !d.isBonded());
    }
}
