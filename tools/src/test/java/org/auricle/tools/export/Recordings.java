package org.auricle.tools.export;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.RecordingHeader.Channel;
import org.auricle.firmware.journal.RecordingHeader.Lead;
import org.auricle.tools.Auricle;

/** Recordings whose every sample and event is known, and the command to run on them. */
final class Recordings {
    static final double MICROVOLTS_PER_CODE = 2.4e6 / 6 / 0x7FFFFF;
    static final LocalDateTime START = LocalDateTime.of(2026, 3, 1, 23, 59, 58);

    // The short recording.
    static final int LENGTH = 10_123;
    static final int GAP_START = 2990;
    static final int GAP_END = 4100;
    static final int R_OFF_START = 6000;
    static final int R_OFF_END = 6700;

    record Outcome(int exitCode, String out, String err) {}

    private Recordings() {}

    static RecordingHeader header(String firstChannel, String source) {
        long unit = Math.round(MICROVOLTS_PER_CODE * 16 * (1 << 24));
        return new RecordingHeader(
                "test",
                source,
                true,
                List.of(new Channel(firstChannel, MICROVOLTS_PER_CODE), new Channel("R", MICROVOLTS_PER_CODE)),
                List.of(Lead.of("P", unit, 0), Lead.of("R", 0, unit)),
                "");
    }

    /** Sawtooths of about a millivolt; the second stands on an electrode offset of -290 mV. */
    static int code(int channel, long sample) {
        return (int) (sample * (37 + channel) % 20_011) - 10_000 - channel * 6_081_741;
    }

    static boolean inGap(long sample) {
        return sample >= GAP_START && sample < GAP_END;
    }

    static boolean isOff(int channel, long sample) {
        return channel == 1 && sample >= R_OFF_START && sample < R_OFF_END;
    }

    /** In the short recording, where a channel that is off lies at the negative rail. */
    static int shortCode(int channel, long sample) {
        return isOff(channel, sample) ? -0x800000 : code(channel, sample);
    }

    /** Twenty seconds with one of everything. Events are emitted long after their time, and out of order. */
    static void writeShort(Path folder, RecordingHeader header) throws IOException {
        try (var journal = JournalWriter.create(folder, header, JournalWriter.Pace.BATCH)) {
            journal.accept(new Event.ClockTie(0, 0, ClockReading.startingAt(START)));
            for (long sample = 0; sample < LENGTH; sample = journal.nextSample()) {
                if (sample == GAP_START) {
                    journal.gap(GAP_END - GAP_START, Event.Gap.OVERRUN);
                } else {
                    journal.frame(new int[] {shortCode(0, sample), shortCode(1, sample)}, isOff(1, sample) ? 2 : 0);
                }
            }
            long at = LENGTH - 1;
            List.of(
                            new Event.Beat(at, 501, BeatClass.N, 90),
                            new Event.Beat(at, 8000, BeatClass.V, 150),
                            new Event.PWave(at, 400, 420, 450, 100, 160),
                            new Event.PWave(at, 1400, 1420, 1450, 100, -1),
                            new Event.Mark(at, 5000, Event.Mark.BUTTON),
                            new Event.Alert(at, EpisodeKind.AF, EpisodeDetail.NONE, 7000),
                            new Event.Episode(at, EpisodeKind.VT, EpisodeDetail.NONE, 8000, 9000, 150, 0),
                            new Event.Episode(at, EpisodeKind.AV_BLOCK, EpisodeDetail.DROPPED_BEATS, 1000, 2000, 40, 0))
                    .forEach(journal);
        }
    }

    static Outcome run(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Auricle.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    static Outcome export(Path recording, String format, Path out, String... flags) {
        return run(Stream.concat(Stream.of("export", recording, "--format", format, "--out", out), Stream.of(flags))
                .toArray());
    }
}
