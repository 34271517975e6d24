package org.auricle.firmware.journal;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.RecordingHeader.Channel;
import org.auricle.firmware.journal.RecordingHeader.Lead;

/** A signal that is a function of the sample number, so that any sample read back can be checked on its own. */
final class Journals {
    /** A code is half a microvolt: eight of the leads' units. */
    private static final long HALF_MICROVOLT = 8L << 24;

    static final RecordingHeader HEADER = new RecordingHeader(
            "test-1",
            "bench <µ>",
            true,
            List.of(new Channel("A", 0.5), new Channel("B", 0.5)),
            List.of(Lead.of("P", HALF_MICROVOLT, 0), Lead.of("R", -HALF_MICROVOLT, HALF_MICROVOLT)),
            "profile = \"patch\"\n");

    static final ClockReading NO_CLOCK = new ClockReading(7, 0, ClockReading.NO_WALL, 0, false);

    static final List<Event> ONE_OF_EACH = List.of(
            new Event.Beat(900, 500, BeatClass.V, 140),
            new Event.PWave(901, -3, 20, 45, -85, -1),
            new Event.Alert(902, EpisodeKind.AV_BLOCK, EpisodeDetail.LONG_PR, 100),
            new Event.Episode(903, EpisodeKind.AV_BLOCK, EpisodeDetail.LONG_PR, 100, 800, 61, 0),
            new Event.AveragedP(904, 0, 900, 55, 104, 88, 160, List.of(0, -4, 120)),
            new Event.Quality(905, 0, 900, 100, 0),
            new Event.Gap(906, 894, 906, Event.Gap.OVERRUN),
            new Event.Mark(907, 907, Event.Mark.BUTTON),
            new Event.Electrodes(908, 890, List.of("P+", "R−")),
            new Event.Placement(909, "small", 40, "Move \"P+\" up."),
            new Event.Notice(910, Event.Notice.Level.FAULT, "chip", "DRDY is silent"),
            new Event.ClockTie(911, 910, new ClockReading(-2, 12_500_000_000L, 1_700_000_000_123L, 3600, true)),
            new Event.End(911, 912, Event.End.FINISHED));

    private Journals() {}

    static int code(int channel, long sample) {
        int noise = (int) (((sample * 2 + channel) * 0x9E3779B97F4A7C15L * (sample | 1)) >> 60);
        return 3_000_000 * (1 - 2 * channel) + 40 * (int) Math.abs(sample % 400 - 200) + noise;
    }

    static int channelsOff(long sample) {
        return sample % 1000 >= 980 ? 0b10 : 0;
    }

    /** Records frames, with a beat every 400. */
    static void record(JournalWriter writer, int frames) {
        for (int i = 0; i < frames; i++) {
            long sample = writer.nextSample();
            writer.frame(new int[] {code(0, sample), code(1, sample)}, channelsOff(sample));
            if (sample % 400 == 399) {
                writer.accept(new Event.Beat(sample, sample - 199, BeatClass.N, 90));
            }
        }
    }

    /** Fails on any sample that reads back wrong, and returns the number that are present. */
    static int checkedSamples(Recording recording, long from, long to) throws IOException {
        Samples samples = recording.read(from, (int) (to - from));
        int present = 0;
        for (int i = 0; i < samples.count(); i++) {
            if (samples.present(i)) {
                present++;
                if (samples.code(0, i) != code(0, from + i)
                        || samples.code(1, i) != code(1, from + i)
                        || samples.channelsOff(i) != channelsOff(from + i)) {
                    fail("sample %d reads back wrong", from + i);
                }
            }
        }
        return present;
    }

    static List<Event> events(Path folder) throws IOException {
        List<Event> events = new ArrayList<>();
        try (var recording = Recording.open(folder)) {
            recording.events(events::add);
        }
        return events;
    }

    static List<Message> drain(JournalCursor cursor) throws IOException {
        List<Message> messages = new ArrayList<>();
        for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
            messages.add(message);
        }
        return messages;
    }

    static List<Message> messagesAfter(Path folder, long number) throws IOException {
        try (var cursor = JournalCursor.after(folder, number)) {
            return drain(cursor);
        }
    }

    /** A disk on which a segment holds only a few blocks. */
    static Disk smallSegments() {
        return new Disk() {
            @Override
            int segmentBytes() {
                return 1200;
            }
        };
    }
}
