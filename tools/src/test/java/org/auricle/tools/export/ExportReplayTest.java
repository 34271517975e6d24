package org.auricle.tools.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.config.Settings;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.replay.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportReplayTest {
    @Test
    void replayingABdfExportGivesTheSameCodesAndBeats(@TempDir Path folder) throws IOException {
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        var scenario = Scenario.parse("sinus:20,sinus:4+r-lead-off,ventricular-ectopy:20+wander,af:15.3");
        Replay.record(new SimulatedPatient(scenario, 1), Settings.defaults(), first);
        assertThat(Recordings.export(first, "bdf", folder.resolve("second.bdf")).exitCode())
                .isZero();
        assertThat(Recordings.run("replay", folder.resolve("second.bdf"), "--out", folder, "--no-report")
                        .exitCode())
                .isZero();

        assertThat(Files.mismatch(codes(first), codes(second))).isEqualTo(-1);
        assertThat(beats(second)).hasSizeGreaterThan(50).isEqualTo(beats(first));
    }

    private static Path codes(Path recording) {
        Path file = recording.resolve("codes.csv");
        assertThat(Recordings.export(recording, "csv", file, "--signals", "channels")
                        .exitCode())
                .isZero();
        return file;
    }

    private static List<Event> beats(Path folder) throws IOException {
        List<Event> events = new ArrayList<>();
        try (var recording = Recording.open(folder)) {
            recording.events(events::add);
        }
        return events.stream()
                .filter(event -> event instanceof Event.Beat || event instanceof Event.PWave)
                .toList();
    }
}
