package org.auricle.tools.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.junit.jupiter.api.Test;

/** Runs src/test/vm/scenario.py against a real bluetoothd, then compares the two recordings that it leaves. */
class BluezIT extends LinkFixture {
    @Test
    void onlyBondedClientsAreServedAndTheMonitorGetsTheWholeRecording() throws Exception {
        Path script = Path.of(System.getProperty("auricle.root"), "tools/src/test/vm/run");
        Process vm = new ProcessBuilder(script.toString(), scratch.toString(), System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .start();
        vm.inputReader(UTF_8).lines().forEach(System.out::println);

        assertThat(vm.waitFor()).isZero();
        assertThat(ScriptedDevice.messages(copy())).isEqualTo(ScriptedDevice.messages(original()));
        assertThat(ScriptedDevice.events(copy())).last().isInstanceOf(Event.End.class);
        assertThat(Files.readAllLines(scratch.resolve("logs/monitor.out")))
                .containsExactlyInAnyOrderElementsOf(ScriptedDevice.events(original()).stream()
                        .map(EventLines::line)
                        .toList());
    }
}
