package org.auricle.tools.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.auricle.firmware.ble.Bluez;

/** The device in the VM, at 60 beats a minute. It obeys "pair" and "end" on standard input, and runs until that ends. */
final class VmDevice {
    private VmDevice() {}

    public static void main(String[] args) throws IOException {
        var commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        var heart = Executors.newSingleThreadScheduledExecutor();
        try (ScriptedDevice device = ScriptedDevice.ble(Path.of(args[0]), Bluez.systemBus())) {
            var beating = heart.scheduleWithFixedDelay(() -> device.record(1), 0, 1, TimeUnit.SECONDS);
            while ("pair".equals(commands.readLine())) {
                device.links.openPairingWindow();
            }
            beating.cancel(false);
            device.end();
            commands.transferTo(Writer.nullWriter());
        } finally {
            heart.shutdown();
        }
    }
}
