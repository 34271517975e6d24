package org.auricle.tools.web;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.chart.Excerpt;
import org.auricle.tools.chart.Strip;
import org.auricle.tools.summary.Clock;
import org.jspecify.annotations.Nullable;

/** Follows a growing recording and draws its last seconds. */
final class LiveFeed implements Closeable {
    /** Ten seconds are on screen; the rest lets the page scroll smoothly between two requests. */
    private static final Strip.Paper PAPER = new Strip.Paper(350, 25, 10, false);

    /** The recording as it stands. {@code from}, {@code to} and {@code newest} are on the events' scale. */
    record Snapshot(
            String source,
            boolean simulated,
            boolean ended,
            String time,
            LiveFindings.Readings readings,
            List<String> log,
            double from,
            double to,
            double newest,
            String margin,
            String paper) {}

    private final Path folder;
    private final LiveFindings findings = new LiveFindings();
    private @Nullable JournalCursor cursor;
    private long lastNumber;

    LiveFeed(Path folder) {
        this.folder = folder;
    }

    /** Null until the recording exists. */
    synchronized @Nullable Snapshot now() throws IOException {
        if (!Recording.exists(folder)) {
            return null;
        }
        try (Recording recording = Recording.open(folder)) {
            catchUp(recording.lastNumber());
            long newest = recording.length();
            Clock clock = findings.clock(newest);
            // Whole seconds keep the grid in step with the signal from one snapshot to the next.
            long second = clock.samples(1);
            long from = (newest / second + 1 - Math.round(PAPER.seconds())) * second;
            var span = new Span(from, from + clock.samples(PAPER.seconds()));
            Strip strip = new Excerpt(recording, span, findings.recent(newest), clock).strip(from, PAPER);
            return new Snapshot(
                    recording.header().source(),
                    recording.header().simulated(),
                    recording.ended(),
                    clock.dateAndTime(newest).orElse(clock.moment(newest)),
                    findings.readings(newest, clock),
                    findings.log(clock),
                    Clock.t(span.start()),
                    Clock.t(span.end()),
                    Clock.t(newest),
                    strip.marginSvg(),
                    strip.paperSvg());
        }
    }

    private void catchUp(long newestNumber) throws IOException {
        JournalCursor source = cursor == null ? JournalCursor.after(folder, 0) : cursor;
        cursor = source;
        while (lastNumber < newestNumber) {
            Message message = source.poll();
            if (message == null) {
                return;
            }
            lastNumber = message.number();
            message.event().ifPresent(findings::note);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (cursor != null) {
            cursor.close();
        }
    }
}
