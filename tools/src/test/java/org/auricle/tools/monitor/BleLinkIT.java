package org.auricle.tools.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.journal.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Both ends of the BLE link on a private D-Bus, with a stand-in for the faults that a real BlueZ will not make. */
@Timeout(600)
class BleLinkIT extends LinkFixture {
    @Test
    void aRecordingArrivesWholeAtTheSmallestMtuThoughBluetoothComesLateAndGoesAway() throws Exception {
        ScriptedDevice device = closeLater(ScriptedDevice.ble(original(), bus()));
        device.record(5);
        assertThat(device.links.awaitReceivers(Duration.ZERO)).isFalse();
        Process daemon = startBus();
        Process bluez = startBluez("23");
        Receiver receiver = receiver(null);
        Await.until("pairing is refused", () -> receiver.state().contains("would not pair"));
        assertThat(heard).isEmpty();

        device.links.openPairingWindow();
        awaitCaughtUp();

        device.record(5);
        bluez.getOutputStream().write('\n');
        bluez.getOutputStream().flush();
        awaitCaughtUp();

        bluez.destroyForcibly().waitFor();
        daemon.destroyForcibly().waitFor();
        startBus();
        startBluez("247");
        device.record(5);
        finish(device, receiver);
    }

    @Test
    void theServicesStayUpWhenTheKernelRefusesToAdvertise() throws Exception {
        startBus();
        startBluez("185", "no-advertising");
        ScriptedDevice device = closeLater(ScriptedDevice.ble(original(), bus()));
        device.links.openPairingWindow();
        device.record(2);
        finish(device, receiver("patch"));
    }

    @Test
    void aClientThatPairsWithoutBondingGetsNothing() throws Exception {
        startBus();
        startBluez("247", "no-bond");
        ScriptedDevice device = closeLater(ScriptedDevice.ble(original(), bus()));
        device.links.openPairingWindow();
        device.record(2);
        Receiver receiver = receiver(null);
        Await.until("it has asked in vain", () -> receiver.state().contains("does not answer"));
        assertThat(receiver.status()).isEmpty();
    }

    @Test
    void runRecordsWithoutBluetoothSaysWhyAndServesTheMonitorOnceItIsThere() throws Exception {
        Process run = auricle(
                "run",
                "run",
                "--simulate",
                "builtin",
                "--pair",
                "--set",
                "ble.pairing_seconds=600",
                "--out",
                original().toString());
        Await.until("the log says why", () -> output("run.err").contains("there is no D-Bus"));
        startBus();
        startBluez("247");
        auricle("monitor", "monitor", "--ble", "--wait", "--set", "ble.adapter=hci1", "--out", copy().toString());

        Await.until(
                "samples arrive", () -> ScriptedDevice.messages(copy()).stream().anyMatch(Message::isSamples));
        run.destroyForcibly().waitFor();
        List<Message> received = ScriptedDevice.messages(copy());
        assertThat(ScriptedDevice.messages(original())).startsWith(received.toArray(Message[]::new));
    }

    private Process startBus() throws Exception {
        Files.deleteIfExists(scratch.resolve("bus"));
        Path config = Files.writeString(scratch.resolve("bus.conf"), """
                <busconfig><listen>%s</listen><auth>EXTERNAL</auth><policy context="default">
                <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
                </policy></busconfig>""".formatted(bus()));
        Process daemon = start(List.of("dbus-daemon", "--nofork", "--config-file=" + config));
        Await.until("the bus listens", () -> Files.exists(scratch.resolve("bus")));
        return daemon;
    }

    private Process startBluez(String... arguments) throws Exception {
        Path script = Path.of(BleLinkIT.class.getResource("bluez_stand_in.py").toURI());
        List<String> command = new ArrayList<>(List.of("/usr/bin/python3", script.toString(), bus()));
        command.addAll(List.of(arguments));
        return start(command);
    }

    private Process start(List<String> command) throws IOException {
        Process process =
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        closeLater(process::destroyForcibly);
        return process;
    }

    private Receiver receiver(String wanted) throws IOException {
        return closeLater(Receiver.start("BLE", new BleDialer(bus(), "hci1", wanted), copy(), this));
    }
}
