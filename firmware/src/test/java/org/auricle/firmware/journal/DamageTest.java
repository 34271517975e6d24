package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.checkedSamples;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.auricle.config.BadInputException;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    private static final int LENGTH = 1600;

    @TempDir
    Path folder;

    private JournalFolder journal;
    private final List<Path> files = new ArrayList<>();
    private List<Message> messages;

    @BeforeEach
    void recordThreeSegments() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.BATCH, Journals.smallSegments())) {
            Journals.record(writer, LENGTH);
            writer.end(Event.End.FINISHED);
        }
        journal = new JournalFolder(folder);
        assertThat(journal.segments()).hasSize(3);
        files.addAll(journal.headerFiles());
        journal.segments().forEach(index -> files.add(journal.segment(index)));
        messages = Journals.messagesAfter(folder, -1);
    }

    @Test
    void aFlippedByteAnywhereCostsOneMessageAndIsReported() throws IOException {
        var random = new Random(1);
        for (Path path : files) {
            byte[] sound = Files.readAllBytes(path);
            try (var file = new RandomAccessFile(path.toFile(), "rw")) {
                for (int offset = 0; offset < sound.length; offset++) {
                    file.seek(offset);
                    file.write(sound[offset] ^ (1 + random.nextInt(255)));
                    expectOneMessageLostAt(path, offset);
                    file.seek(offset);
                    file.write(sound[offset]);
                }
            }
        }
    }

    private void expectOneMessageLostAt(Path path, int offset) throws IOException {
        assertThat(Journals.messagesAfter(folder, -1))
                .isSubsetOf(messages)
                .hasSizeGreaterThanOrEqualTo(messages.size() - 1);
        try (var recording = Recording.open(folder)) {
            int lost = LENGTH - checkedSamples(recording, 0, LENGTH);
            assertThat(lost).isLessThanOrEqualTo(SampleBlock.MOST_FRAMES);
            assertThat(recording.damage()).hasSize(1);
            Damage damage = recording.damage().get(0);
            assertThat(damage.file()).isEqualTo(path);
            assertThat((long) offset).isBetween(damage.offset(), damage.offset() + damage.bytes() - 1);
            assertThat(damage.between().samples()).isEqualTo(lost);
        }
    }

    @Test
    void aFileCutAnywhereLosesOnlyWhatWasCutAndNeverSilently() throws IOException {
        for (Path path : files) {
            byte[] sound = Files.readAllBytes(path);
            for (int length = sound.length - 1; length >= 0; length--) {
                try (var file = new RandomAccessFile(path.toFile(), "rw")) {
                    file.setLength(length);
                }
                try (var recording = Recording.open(folder)) {
                    assertThat(checkedSamples(recording, 0, LENGTH)).isEqualTo(LENGTH - samplesBeyond(sound, length));
                    assertThat(recording.ended() && recording.damage().isEmpty())
                            .as("%s cut to %d looks whole", path, length)
                            .isFalse();
                }
            }
            Files.write(path, sound);
        }
    }

    private static long samplesBeyond(byte[] file, int cut) {
        long samples = 0;
        for (int start = 0, length; start < file.length; start += length) {
            length = Message.measure(file, start, file.length);
            if (start + length > cut) {
                var message = new Message(Arrays.copyOfRange(file, start, start + length));
                samples += message.span().map(Span::samples).orElse(0L);
            }
        }
        return samples;
    }

    @Test
    void aDeletedSegmentIsNamedWithItsCost() throws IOException {
        Files.delete(journal.segment(1));
        try (var recording = Recording.open(folder)) {
            Span hole = recording.missing().get(0);
            assertThat(checkedSamples(recording, 0, LENGTH)).isEqualTo(LENGTH - hole.samples());
            assertThat(recording.damage()).containsExactly(new Damage(journal.segment(1), 0, 0, hole));
            assertThat(recording.damage().get(0).describe()).contains("00000001.seg", "samples from");
        }
    }

    @Test
    void aLongRunOfRubbishIsSteppedOver() throws IOException {
        byte[] sound = Files.readAllBytes(journal.segment(1));
        byte[] rubbish = new byte[300_000];
        new Random(2).nextBytes(rubbish);
        Files.write(journal.segment(1), rubbish);
        Files.write(journal.segment(1), sound, StandardOpenOption.APPEND);
        Files.write(journal.segment(2), new byte[4096], StandardOpenOption.APPEND);
        try (var recording = Recording.open(folder)) {
            assertThat(checkedSamples(recording, 0, LENGTH)).isEqualTo(LENGTH);
            assertThat(recording.damage()).extracting(Damage::bytes).containsExactly(300_000L, 4096L);
        }
    }

    @Test
    void withoutEitherHeaderTheRemedyIsGiven() throws IOException {
        for (Path header : journal.headerFiles()) {
            Files.write(header, new byte[3]);
        }
        assertThatThrownBy(() -> Recording.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Restore one");
    }
}
