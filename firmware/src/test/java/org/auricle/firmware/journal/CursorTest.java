package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.NO_CLOCK;
import static org.auricle.firmware.journal.Journals.checkedSamples;
import static org.auricle.firmware.journal.Journals.messagesAfter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.auricle.config.BadInputException;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CursorTest {
    @TempDir
    Path device;

    @TempDir
    Path receiver;

    private List<Message> recordAcrossARestart() throws IOException {
        try (var writer = JournalWriter.create(device, HEADER, Pace.BATCH, Journals.smallSegments())) {
            Journals.record(writer, 4000);
        }
        try (var writer = JournalWriter.resume(device, HEADER, NO_CLOCK, Journals.smallSegments())) {
            Journals.record(writer, 2000);
            writer.end(Event.End.FINISHED);
        }
        return messagesAfter(device, -1);
    }

    @Test
    void resumesAfterAnyNumberEvenPastDamagedCheckpoints() throws IOException {
        List<Message> all = recordAcrossARestart();
        assertThat(all.get(0).header()).contains(HEADER);
        for (int index : List.of(2, 3, 4, 7)) {
            Path segment = new JournalFolder(device).segment(index);
            byte[] bytes = Files.readAllBytes(segment);
            bytes[0] = 0;
            Files.write(segment, bytes);
        }
        for (int i = 0; i < all.size(); i++) {
            assertThat(messagesAfter(device, all.get(i).number())).isEqualTo(all.subList(i + 1, all.size()));
        }
    }

    @Test
    void anEventIsVisibleAtOnceAndOnlyOnce() throws IOException {
        try (var writer = JournalWriter.create(device, HEADER, Pace.LIVE)) {
            Journals.record(writer, 600);
            try (var sofar = Recording.open(device);
                    var cursor = JournalCursor.after(device, sofar.lastNumber())) {
                assertThat(cursor.poll()).isNull();
                writer.accept(Journals.ONE_OF_EACH.get(2));
                Message alert = cursor.poll();
                assertThat(alert.event()).contains(Journals.ONE_OF_EACH.get(2));
                assertThat(alert.event().orElseThrow().urgent()).isTrue();
                assertThat(cursor.poll()).isNull();
            }
        }
    }

    @Test
    void aMessageIsGivenOnlyWhenItsLastByteIsThere() throws IOException {
        JournalWriter.create(device, HEADER, Pace.BATCH).close();
        Message ofALaterVersion = Message.of(99, 1, new byte[] {(byte) 0xFA, 1, 0, 9});
        try (var cursor = JournalCursor.after(device, 0)) {
            for (byte next : ofALaterVersion.bytes()) {
                assertThat(cursor.poll()).isNull();
                Files.write(new JournalFolder(device).segment(0), new byte[] {next}, StandardOpenOption.APPEND);
            }
            assertThat(cursor.poll()).isEqualTo(ofALaterVersion);
        }
    }

    @Test
    void followsAWriterOnAnotherThreadThroughItsSegments() throws IOException {
        List<Message> followed = new ArrayList<>();
        try (var writer = JournalWriter.create(device, HEADER, Pace.LIVE, Journals.smallSegments());
                var cursor = JournalCursor.after(device, -1)) {
            var writing = CompletableFuture.runAsync(() -> Journals.record(writer, 20_000));
            while (!writing.isDone()) {
                followed.addAll(Journals.drain(cursor));
                Thread.onSpinWait();
            }
            writing.join();
            followed.addAll(Journals.drain(cursor));
        }
        assertThat(followed).hasSize(1 + 80 + 50).isEqualTo(messagesAfter(device, -1));
    }

    private void receive(int most, Predicate<Message> wanted) throws IOException {
        try (var mirror = JournalMirror.open(receiver)) {
            for (Message message : messagesAfter(device, mirror.lastNumber()).stream()
                    .filter(wanted)
                    .limit(most)
                    .toList()) {
                assertThat(mirror.append(Message.parse(message.bytes()).orElseThrow()))
                        .isTrue();
                assertThat(mirror.append(message)).isFalse();
            }
        }
    }

    @Test
    void aMirrorThatKeepsRestartingEndsUpEqual() throws IOException {
        List<Message> all = recordAcrossARestart();
        for (int most : List.of(0, 1, 7, 0, 20, 1000)) {
            receive(most, message -> true);
        }
        assertThat(messagesAfter(receiver, -1)).isEqualTo(all);
        try (var recording = Recording.open(receiver)) {
            assertThat(checkedSamples(recording, 0, 8000)).isEqualTo(6000);
            assertThat(recording.damage()).isEmpty();
            assertThat(recording.ended()).isTrue();
        }
    }

    @Test
    void aMirrorOfEventsAloneIsARecordingWithoutSamples() throws IOException {
        recordAcrossARestart();
        receive(1000, message -> !message.isSamples());
        assertThat(Journals.events(receiver)).isEqualTo(Journals.events(device));
        try (var recording = Recording.open(receiver)) {
            assertThat(recording.missing()).containsExactly(new Span(0, 7250));
            assertThat(recording.damage()).isEmpty();
        }
    }

    @Test
    void aMirrorRefusesAnotherRecording() throws IOException {
        recordAcrossARestart();
        receive(3, message -> true);
        var other = new RecordingHeader("test-2", "", true, HEADER.channels(), HEADER.leads(), "");
        try (var mirror = JournalMirror.open(receiver)) {
            assertThatThrownBy(() -> mirror.append(Message.of(Message.HEADER, 0, other.encode())))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("test-1", "test-2");
        }
    }
}
