package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.NO_CLOCK;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillIT {
    /** Records flat out, through many segments, and prints how far it has come. */
    static final class Victim {
        public static void main(String[] args) throws IOException {
            Path folder = Path.of(args[0]);
            System.out.println("opening");
            try (var writer = Recording.exists(folder)
                    ? JournalWriter.resume(folder, HEADER, NO_CLOCK, Journals.smallSegments())
                    : JournalWriter.create(folder, HEADER, Pace.LIVE, Journals.smallSegments())) {
                while (!System.out.checkError()) {
                    System.out.println(writer.nextSample());
                    Journals.record(writer, 100);
                }
            }
        }
    }

    private static Process startVictim(Path folder) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-Xint",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xmx16m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    @Test
    @Timeout(900)
    void aHundredKillsLeaveOneRecordingThatLostOnlyTheBlocksBeingFilled(@TempDir Path folder)
            throws IOException, InterruptedException {
        var random = new Random(1);
        long kept = 0;
        for (int kill = 0; kill < 100; kill++) {
            Process victim = startVictim(folder);
            long[] reported;
            try (BufferedReader progress = victim.inputReader(StandardCharsets.US_ASCII)) {
                // Every fifth is killed while it opens the journal, the others while they record.
                boolean early = kill % 5 == 4;
                assertThat(progress.readLine()).isEqualTo("opening");
                String first = early ? "" : progress.readLine();
                if (kill == 0) {
                    assertThatThrownBy(() -> JournalMirror.open(folder)).hasMessageContaining("another program");
                }
                LockSupport.parkNanos(random.nextInt(early ? 150_000_000 : 60_000_000));
                victim.toHandle().destroyForcibly();
                assertThat(victim.waitFor()).isEqualTo(128 + 9);
                reported = Stream.concat(first.lines(), progress.lines())
                        .mapToLong(Long::parseLong)
                        .toArray();
            } finally {
                victim.destroyForcibly();
            }
            try (var recording = Recording.open(folder)) {
                if (reported.length > 0) {
                    long from = reported[0];
                    long to = reported[reported.length - 1];
                    int present = Journals.checkedSamples(recording, from, to);
                    assertThat(to - from - present).isLessThan(SampleBlock.MOST_FRAMES);
                    kept += present;
                }
            }
        }
        try (var recording = Recording.open(folder)) {
            assertThat((long) Journals.checkedSamples(recording, 0, recording.length()))
                    .isGreaterThanOrEqualTo(kept);
            assertThat(kept).isPositive();
        }
    }
}
