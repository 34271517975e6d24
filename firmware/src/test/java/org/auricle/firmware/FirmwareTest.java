package org.auricle.firmware;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FirmwareTest {
    @TempDir
    Path scratch;

    private final List<Process> processes = new ArrayList<>();

    private Process start(String... arguments) throws IOException {
        Process process = FirmwareProcess.simulating(scratch.resolve("Jane Doe"), arguments)
                .start();
        processes.add(process);
        return process;
    }

    @AfterEach
    void leaveNothingRunning() throws InterruptedException {
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void stoppedServiceKeepsItsFolderToItselfAndLaterContinuesIt() throws Exception {
        String log = "log.folder=" + scratch.resolve("log");
        Process first = start("--speed", "10", "--fault", "self-reset@1", "--set", log);
        FirmwareProcess.awaitLine(first, "the chip is sampling");

        Process intruder = start("--overwrite");
        FirmwareProcess.awaitLine(intruder, "another program is writing");
        assertThat(intruder.waitFor()).isEqualTo(2);

        first.toHandle().destroy();
        FirmwareProcess.awaitLine(first, "Stopped at sample");
        first.waitFor();
        Process second = start("--speed", "max", "--seconds", "2", "--set", log);
        FirmwareProcess.awaitLine(second, "continues the recording");
        assertThat(second.waitFor()).isZero();

        List<Event> events = new ArrayList<>();
        try (Recording recording = Recording.open(scratch.resolve("Jane Doe"))) {
            recording.events(events::add);
        }
        assertThat(events)
                .filteredOn(Event.Gap.class::isInstance)
                .extracting("cause")
                .containsExactly("chip", "restart");
        assertThat(events).filteredOn(Event.End.class::isInstance).hasSize(1);
        assertThat(Files.readString(scratch.resolve("log/auricle-0.log")))
                .contains("the chip reset itself")
                .doesNotContain("Jane");
    }
}
