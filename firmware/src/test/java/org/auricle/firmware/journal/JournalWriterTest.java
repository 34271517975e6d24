package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.NO_CLOCK;
import static org.auricle.firmware.journal.Journals.checkedSamples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalWriterTest {
    @TempDir
    Path folder;

    @Test
    void theSameInputGivesTheSameBytesAtEitherPace() throws IOException {
        for (Pace pace : Pace.values()) {
            try (var writer = JournalWriter.create(folder.resolve(pace.name()), HEADER, pace)) {
                Journals.record(writer, 5000);
            }
        }
        assertThat(folder.resolve("LIVE/journal/00000000.seg"))
                .hasSameBinaryContentAs(folder.resolve("BATCH/journal/00000000.seg"));
    }

    @Test
    void allFilesArePrivate() throws IOException {
        JournalWriter.create(folder.resolve("new"), HEADER, Pace.LIVE).close();
        try (Stream<Path> paths = Files.walk(folder.resolve("new"))) {
            for (Path path : paths.toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                        .as("%s", path)
                        .endsWith("------");
            }
        }
    }

    @Test
    void aRecordingIsNeitherSharedNorReplacedUnasked() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.BATCH)) {
            assertThatThrownBy(() -> JournalWriter.resume(folder, HEADER, NO_CLOCK))
                    .hasMessageContaining("another program");
            assertThatThrownBy(() -> JournalMirror.open(folder)).hasMessageContaining("another program");
            assertThatThrownBy(() -> JournalWriter.delete(folder)).hasMessageContaining("another program");
            Journals.record(writer, 10);
        }
        assertThatThrownBy(() -> JournalWriter.create(folder, HEADER, Pace.BATCH))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already holds");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        JournalWriter.delete(folder);
        assertThat(Recording.exists(folder)).isFalse();
        assertThat(folder.resolve("notes.txt")).exists();
        JournalWriter.create(folder, HEADER, Pace.BATCH).close();
    }

    @Test
    void aRestartClosesEpisodesOpenedSegmentsAgoAndLeavesAGap() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.BATCH, Journals.smallSegments())) {
            writer.accept(new Event.Alert(0, EpisodeKind.AF, EpisodeDetail.NONE, 0));
            writer.accept(new Event.Alert(0, EpisodeKind.NOISE, EpisodeDetail.NONE, 0));
            writer.accept(new Event.Episode(0, EpisodeKind.NOISE, EpisodeDetail.NONE, 0, 0, 0, 0));
            Journals.record(writer, 5000);
        }
        try (var writer = JournalWriter.resume(folder, HEADER, NO_CLOCK)) {
            Journals.record(writer, 100);
        }
        assertThat(Journals.events(folder))
                .endsWith(
                        new Event.Beat(4799, 4600, BeatClass.N, 90),
                        new Event.Episode(4999, EpisodeKind.AF, EpisodeDetail.NONE, 0, 5000, 0, 0),
                        new Event.Gap(6250, 5000, 6250, "restart"));
        try (var recording = Recording.open(folder)) {
            assertThat(checkedSamples(recording, 0, 7000)).isEqualTo(5100);
            assertThat(recording.damage()).isEmpty();
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "the same boot tells by its monotonic clock, 1, 160, 0, true, 30000",
        "a new boot tells by the wall clock, 2, 20, 1600, true, 300000",
        "a wall clock that was not set tells nothing, 2, 20, 1600, false, 6250",
        "nor does one that went back, 2, 20, 900, true, 6250",
        "nor one that leapt years, 2, 20, 900000000, true, 6250"
    })
    void theRestartGapIsAsLongAsTheClocksCanTell(
            String why, long boot, long monotonicSeconds, long wallSeconds, boolean trusted, long resumesAt)
            throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.BATCH, Journals.smallSegments())) {
            writer.accept(new Event.ClockTie(0, 0, new ClockReading(1, 100_000_000_000L, 1_000_000, 0, true)));
            Journals.record(writer, 5000);
        }
        var now = new ClockReading(boot, monotonicSeconds * 1_000_000_000L, wallSeconds * 1000, 0, trusted);
        try (var writer = JournalWriter.resume(folder, HEADER, now)) {
            assertThat(writer.nextSample()).as(why).isEqualTo(resumesAt);
        }
    }

    @Test
    void aRecordingDoesNotContinueAtAnotherGain() throws IOException {
        JournalWriter.create(folder, HEADER, Pace.BATCH).close();
        var channel = new RecordingHeader.Channel("A", 0.25);
        var other = new RecordingHeader("x", "x", true, List.of(channel, channel), HEADER.leads(), "");
        assertThatThrownBy(() -> JournalWriter.resume(folder, other, NO_CLOCK))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("gain");
    }

    /** Has room for so many bytes beyond the reserve, and fails in mid-write when even that is gone. */
    private static final class SmallDisk extends Disk {
        final AtomicLong free;
        boolean broken;

        SmallDisk(long bytes) {
            free = new AtomicLong(SegmentWriter.RESERVE_BYTES + bytes);
        }

        @Override
        long freeBytes(Path folder) {
            return free.get();
        }

        @Override
        Output create(Path file) throws IOException {
            return new Output(file) {
                @Override
                public void write(byte[] bytes) throws IOException {
                    if (broken || free.addAndGet(-bytes.length) < 0) {
                        super.write(bytes, 0, bytes.length / 2);
                        throw new IOException(broken ? "Input/output error" : "No space left on device");
                    }
                    super.write(bytes);
                }
            };
        }
    }

    @Test
    void aFillingDiskEndsTheRecordingWithEverySampleKept() throws IOException {
        var disk = new SmallDisk(10_000);
        long recorded;
        try (var writer = JournalWriter.create(folder, HEADER, Pace.LIVE, disk)) {
            writer.accept(new Event.Alert(0, EpisodeKind.AF, EpisodeDetail.NONE, 0));
            assertThatThrownBy(() -> Journals.record(writer, 100_000))
                    .isInstanceOf(DiskFullException.class)
                    .hasMessageContaining("Nothing was deleted");
            recorded = writer.nextSample();
            Journals.record(writer, 500);
            writer.end(Event.End.STOPPED);
        }
        assertThat(Journals.events(folder))
                .endsWith(
                        new Event.Episode(recorded - 1, EpisodeKind.AF, EpisodeDetail.NONE, 0, recorded, 0, 0),
                        new Event.End(recorded - 1, recorded, "disk-full"));
        try (var recording = Recording.open(folder)) {
            assertThat(checkedSamples(recording, 0, 101_000)).isEqualTo(recorded);
            assertThat(recording.damage()).isEmpty();
        }
        assertThatThrownBy(() -> JournalWriter.resume(folder, HEADER, NO_CLOCK, disk))
                .isInstanceOf(DiskFullException.class);
        JournalWriter.resume(folder, HEADER, NO_CLOCK).close();
    }

    @ParameterizedTest
    @CsvSource({"false, the disk is full", "true, Input/output error"})
    void aWriteThatFailsHalfwayCostsOnlyItsBlock(boolean broken, String cause) throws IOException {
        var disk = new SmallDisk(1_000_000);
        try (var writer = JournalWriter.create(folder, HEADER, Pace.LIVE, disk)) {
            Journals.record(writer, 1000);
            disk.broken = broken;
            disk.free.set(broken ? Long.MAX_VALUE : 100);
            assertThatThrownBy(() -> Journals.record(writer, 1000))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageContaining(cause);
            writer.end(Event.End.FAULT);
        }
        try (var recording = Recording.open(folder)) {
            assertThat(checkedSamples(recording, 0, 2000)).isEqualTo(1000);
            assertThat(recording.damage()).hasSize(1);
        }
    }

    @Test
    void anInterruptedThreadStillRecords() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.LIVE, Journals.smallSegments())) {
            Thread.currentThread().interrupt();
            Journals.record(writer, 3000);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        try (var recording = Recording.open(folder)) {
            assertThat(checkedSamples(recording, 0, 3000)).isEqualTo(3000);
        }
    }
}
