package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.NO_CLOCK;
import static org.auricle.firmware.journal.Journals.checkedSamples;
import static org.auricle.firmware.journal.Journals.messagesAfter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class PowerCutTest {
    @TempDir
    Path device;

    @TempDir
    Path receiver;

    /** Remembers how much of each file a power cut would spare. */
    private static final class Card extends Disk {
        final Map<Path, Long> synced = new ConcurrentHashMap<>();
        final AtomicInteger syncs = new AtomicInteger();
        final Semaphore ready = new Semaphore(1);

        @Override
        Output create(Path file) throws IOException {
            return new Output(file) {
                @Override
                void sync() throws IOException {
                    long size = Files.size(file);
                    ready.acquireUninterruptibly();
                    synced.merge(file, size, Math::max);
                    syncs.incrementAndGet();
                    ready.release();
                }
            };
        }
    }

    @Test
    void aCutLosesAtMostTwoSecondsAndNothingSentIsEverContradicted() throws IOException {
        var random = new Random(1);
        JournalWriter.create(device, HEADER, Pace.BATCH).close();
        int cutsThatTookSentMessages = 0;
        for (int cut = 0; cut < 40; cut++) {
            var card = new Card();
            Map<Path, Long> spared;
            long written;
            List<Message> sent;
            try (var writer = JournalWriter.resume(device, HEADER, NO_CLOCK, card);
                    var mirror = JournalMirror.open(receiver)) {
                Journals.record(writer, random.nextInt(1500));
                writer.gap(random.nextInt(3) == 0 ? 5000 : 0, Event.Gap.CHIP);
                Journals.record(writer, 250 + random.nextInt(1500));
                spared = Map.copyOf(card.synced);
                sent = messagesAfter(device, mirror.lastNumber());
                written = sent.stream()
                        .flatMap(message -> message.span().stream())
                        .mapToLong(Span::end)
                        .max()
                        .orElseThrow();
                assertThat(sent.stream()
                                .flatMap(message -> message.event().stream())
                                .filter(Event.Gap.class::isInstance))
                        .first()
                        .matches(gap -> ((Event.Gap) gap).cause().equals("restart"));
                for (Message message : sent) {
                    mirror.append(message);
                }
            }
            for (var file : spared.entrySet()) {
                byte[] kept = Arrays.copyOf(
                        Files.readAllBytes(file.getKey()), file.getValue().intValue());
                Files.write(file.getKey(), Arrays.copyOf(kept, kept.length + random.nextInt(2) * 100));
            }
            try (var recording = Recording.open(device)) {
                assertThat(recording.length()).isGreaterThanOrEqualTo(written - 1000);
                cutsThatTookSentMessages +=
                        recording.lastNumber() < sent.get(sent.size() - 1).number() ? 1 : 0;
            }
        }
        assertThat(cutsThatTookSentMessages).isPositive();
        List<Message> received = messagesAfter(receiver, -1);
        assertThat(received).containsAll(messagesAfter(device, -1));
        long end = 0;
        for (Span span :
                received.stream().flatMap(message -> message.span().stream()).toList()) {
            assertThat(span.start()).isGreaterThanOrEqualTo(end);
            end = span.end();
        }
        try (var recording = Recording.open(receiver)) {
            assertThat(checkedSamples(recording, 0, end)).isGreaterThan(40 * 250);
        }
    }

    @Test
    void eventsGoOutWhileTheCardIsBusySyncing() throws IOException {
        var card = new Card();
        try (var writer = JournalWriter.create(device, HEADER, Pace.LIVE, card)) {
            card.ready.acquireUninterruptibly();
            Journals.record(writer, 1249);
            assertThat(Journals.events(device)).hasSize(3);
            card.ready.release();
        }
    }

    @Test
    void theCardIsSyncedAboutOnceASecond() throws IOException {
        var card = new Card();
        try (var writer = JournalWriter.create(device, HEADER, Pace.LIVE, card)) {
            Journals.record(writer, 60 * 500);
        }
        assertThat(card.syncs.get()).isBetween(30, 90);
    }
}
