package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.auricle.firmware.journal.Journals.HEADER;
import static org.auricle.firmware.journal.Journals.checkedSamples;
import static org.auricle.firmware.journal.Journals.code;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.config.BadInputException;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter.Pace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
    @TempDir
    Path folder;

    private void recordWithGap() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.BATCH, Journals.smallSegments())) {
            Journals.record(writer, 10_100);
            writer.gap(12, Event.Gap.OVERRUN);
            Journals.record(writer, 9_999);
            writer.end(Event.End.FINISHED);
        }
    }

    @Test
    void anyStretchReadsBackInAnyOrder() throws IOException {
        recordWithGap();
        var random = new Random(1);
        try (var recording = Recording.open(folder)) {
            assertThat(recording.header()).isEqualTo(HEADER);
            assertThat(recording.length()).isEqualTo(20_111);
            assertThat(recording.ended()).isTrue();
            long to = 0;
            for (int i = 0; i < 400; i++) {
                long from = random.nextBoolean() ? to % 21_000 : random.nextInt(22_000) - 1000;
                to = from + random.nextInt(900);
                assertThat(checkedSamples(recording, from, to))
                        .isEqualTo(overlap(from, to, 0, 10_100) + overlap(from, to, 10_112, 20_111));
            }
            assertThat(recording.missing()).containsExactly(new Span(10_100, 10_112));
            assertThat(recording.damage()).isEmpty();
        }
    }

    private static long overlap(long from, long to, long start, long end) {
        return Math.max(0, Math.min(to, end) - Math.max(from, start));
    }

    @Test
    void leadsAreMixedAndShowGapsAndLeadOff() throws IOException {
        recordWithGap();
        try (var recording = Recording.open(folder)) {
            Samples samples = recording.read(9_990, 200);
            assertThat(samples.microvolts(RecordingHeader.P_LEAD)[0]).isEqualTo(code(0, 9_990) / 2.0);
            assertThat(samples.microvolts(RecordingHeader.R_LEAD)[1])
                    .isEqualTo((code(1, 9_991) - code(0, 9_991)) / 2.0);
            assertThat(samples.microvolts(RecordingHeader.P_LEAD)[110]).isNaN();
            assertThat(samples.leadOff(RecordingHeader.P_LEAD, 9)).isFalse();
            assertThat(samples.leadOff(RecordingHeader.R_LEAD, 9)).isTrue();
            assertThat(samples.leadOff(RecordingHeader.R_LEAD, 10)).isFalse();
        }
    }

    @Test
    void eventsOfARangeAreThoseEmittedInIt() throws IOException {
        recordWithGap();
        List<Event> all = Journals.events(folder);
        assertThat(all)
                .hasSize(52)
                .contains(new Event.Gap(10_112, 10_100, 10_112, "overrun"))
                .endsWith(new Event.End(20_110, 20_111, "finished"));
        try (var recording = Recording.open(folder)) {
            for (Event first : all) {
                List<Event> some = new ArrayList<>();
                recording.events(first.at(), first.at() + 2000, some::add);
                assertThat(some)
                        .isEqualTo(all.stream()
                                .filter(event -> event.at() >= first.at() && event.at() < first.at() + 2000)
                                .toList());
            }
        }
    }

    @Test
    void whatIsWrittenAfterOpeningIsNotSeen() throws IOException {
        try (var writer = JournalWriter.create(folder, HEADER, Pace.LIVE, Journals.smallSegments())) {
            Journals.record(writer, 1000);
            try (var recording = Recording.open(folder)) {
                Journals.record(writer, 3000);
                assertThat(checkedSamples(recording, 0, 4000)).isEqualTo(1000);
                assertThat(recording.ended()).isFalse();
                assertThat(recording.missing()).isEmpty();
                assertThat(recording.damage()).isEmpty();
            }
        }
    }

    @Test
    void aFolderWithoutAJournalIsRefusedByName() {
        assertThatThrownBy(() -> Recording.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(folder + ": not a recording folder");
    }

    @Test
    void aLaterVersionIsRefusedByName() throws IOException {
        recordWithGap();
        byte[] header = HEADER.encode();
        header[0] = 2;
        Files.write(
                folder.resolve("journal/header"),
                Message.of(Message.HEADER, 0, header).bytes());
        assertThatThrownBy(() -> Recording.open(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer Auricle");
    }

    /** The fixture stands for every recording made so far: never write it again. */
    @Test
    void version1StillReads() throws IOException, URISyntaxException {
        Path fixture = Path.of(RecordingTest.class.getResource("version-1").toURI());
        try (var recording = Recording.open(fixture)) {
            assertThat(recording.header()).isEqualTo(HEADER);
            assertThat(recording.length()).isEqualTo(3050);
            assertThat(checkedSamples(recording, 0, 3050)).isEqualTo(1788);
            assertThat(recording.missing()).containsExactly(new Span(894, 906), new Span(1200, 2450));
            assertThat(recording.damage()).isEmpty();
        }
        assertThat(Journals.events(fixture))
                .containsSubsequence(Journals.ONE_OF_EACH.subList(0, 12))
                .contains(new Event.Gap(2450, 1200, 2450, "restart"))
                .endsWith(new Event.End(3049, 3050, "finished"));
    }
}
