package org.auricle.tools.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.serial.SerialLine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The firmware's link and the receiver, over real pseudo-terminals. */
@Timeout(600)
class SerialLinkIT extends LinkFixture {
    private Cable cable;

    @BeforeEach
    void plug() throws Exception {
        cable = closeLater(new Cable(scratch));
        cable.plug();
    }

    @Test
    void aLateReceiverGetsEverythingAndTheDeviceLearnsOfIt() throws Exception {
        ScriptedDevice device = device(false);
        device.record(60);
        device.end();
        finish(device, receiver());
        assertThat(device.links.awaitReceivers(Await.LIMIT)).isTrue();
    }

    @Test
    void flippedAndDroppedBytesInBothDirectionsLoseNothing() throws Exception {
        cable.damageOneIn = 3000;
        ScriptedDevice device = device(false);
        Receiver receiver = receiver();
        device.record(60);
        finish(device, receiver);
        assertThat(cable.damagedBytes).hasValueGreaterThan(15);
    }

    @Test
    void aRestartOfTheDeviceLosesNothingEvenAfterAnEnd() throws Exception {
        try (ScriptedDevice first = ScriptedDevice.serial(original(), cable.deviceEnd, false)) {
            first.record(5);
            first.end();
        }
        ScriptedDevice device = device(false);
        Receiver receiver = receiver();
        device.record(5);
        awaitCaughtUp();
        device.record(5);
        finish(device, receiver);
    }

    @Test
    void commandsStillWorkAfterRandomBytes() throws Exception {
        ScriptedDevice device = device(false);
        device.record(5);
        byte[] noise = new byte[1 << 20];
        new Random(5).nextBytes(noise);
        cable.inject(noise);
        Receiver receiver = receiver();
        awaitCaughtUp();

        Await.until("the time is set", receiver::setTime);
        Await.until("the mark is made", receiver::mark);

        finish(device, receiver);
        assertThat(heard).hasAtLeastOneElementOfType(Event.Mark.class);
        assertThat(device.timeSetMillis).isPositive();
    }

    @Test
    void aWriteThatNobodyReadsFailsAndThePortOpensAgain() throws Exception {
        cable.stalled = true;
        try (SerialLine line = SerialLine.open(cable.deviceEnd, 115_200)) {
            assertThatIOException()
                    .isThrownBy(() -> {
                        for (int i = 0; i < 10_000; i++) {
                            line.write(new byte[1000]);
                        }
                    })
                    .withMessageContaining("nothing has been read");
        }
        cable.stalled = false;
        ScriptedDevice device = device(false);
        device.record(5);
        finish(device, receiver());
    }

    @Test
    void aTerminalSeesJsonLinesAndCanType() throws Exception {
        try (SerialLine terminal = SerialLine.open(cable.monitorEnd, 115_200)) {
            device(true).record(2);
            StringBuilder screen = new StringBuilder();
            Await.until("the beats show", () -> show(terminal, screen).contains("\"t\":2.000"));
            terminal.write("status\r".getBytes(UTF_8));
            Await.until("the status shows", () -> show(terminal, screen).contains("\"rate_bpm\":60"));
            assertThat(screen).startsWith("{\"type\":\"beat\",\"t\":1.000,");
        }
    }

    private static String show(SerialLine terminal, StringBuilder screen) throws Exception {
        return screen.append(new String(terminal.read(100), UTF_8)).toString();
    }

    @Test
    void theClientPrintedInTheSpecificationWorks() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("auricle.root"), "docs", "protocol.md"));
        String program = page.substring(page.indexOf("```python") + "```python".length(), page.lastIndexOf("```"));
        ScriptedDevice device = device(false);
        device.record(3);
        device.end();

        Process client = new ProcessBuilder("/usr/bin/python3", "-c", program, cable.monitorEnd)
                .redirectErrorStream(true)
                .start();
        closeLater(client::destroyForcibly);

        Await.until("the client exits", () -> !client.isAlive());
        assertThat(client.inputReader(UTF_8).lines()).containsExactly("500", "1000", "1500");
    }

    private ScriptedDevice device(boolean json) throws IOException {
        return closeLater(ScriptedDevice.serial(original(), cable.deviceEnd, json));
    }

    private Receiver receiver() throws IOException {
        return closeLater(Receiver.overSerial(cable.monitorEnd, 115_200, copy(), this));
    }
}
