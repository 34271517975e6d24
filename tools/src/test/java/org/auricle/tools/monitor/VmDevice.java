package org.auricle.tools.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.auricle.firmware.ble.Bluez;

/** The device in the VM. It records only when told to, so that a slow host does not pile up a backlog. */
final class VmDevice {
    private VmDevice() {}

    public static void main(String[] args) throws IOException {
        var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try (ScriptedDevice device = ScriptedDevice.ble(Path.of(args[0]), Bluez.systemBus())) {
            for (String command = commands.readLine(); command != null; command = commands.readLine()) {
                switch (command) {
                    case "pair" -> device.links.openPairingWindow();
                    case "end" -> device.end();
                    default -> device.record(Integer.parseInt(command));
                }
            }
        }
    }
}
