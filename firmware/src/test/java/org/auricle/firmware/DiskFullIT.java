package org.auricle.firmware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real file system of 4.5 MB, mounted where only the firmware sees it. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DiskFullIT {
    private static final String ON_A_SMALL_DISK =
            "mount -t tmpfs -o size=4608k card card && { \"$@\"; code=$?; cp -r card/recording kept; exit $code; }";

    @Test
    void fullDiskEndsTheRecordingCleanlyAndKeepsAllOfIt(@TempDir Path scratch) throws Exception {
        Path card = Files.createDirectory(scratch.resolve("card"));
        ProcessBuilder command = FirmwareProcess.simulating(card.resolve("recording"), "--speed", "max");
        command.command()
                .addAll(0, List.of("unshare", "--map-root-user", "--mount", "sh", "-c", ON_A_SMALL_DISK, "sh"));
        Process device = command.directory(scratch.toFile()).start();

        String output = new String(device.getInputStream().readAllBytes(), UTF_8);

        assertThat(output).contains("the disk is full", "Nothing was deleted");
        assertThat(device.waitFor()).isEqualTo(1);
        try (Recording recording = Recording.open(scratch.resolve("kept"))) {
            List<Event> events = new ArrayList<>();
            recording.events(events::add);
            assertThat(events).last().extracting("reason").isEqualTo(Event.End.DISK_FULL);
            assertThat(recording.length()).isGreaterThan(60 * 500);
            assertThat(recording.missing()).isEmpty();
            assertThat(recording.damage()).isEmpty();
        }
    }
}
