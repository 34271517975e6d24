package org.auricle.tools.monitor;

import java.util.Locale;
import java.util.Optional;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;

/** An event as one line for a person to read. */
final class EventText {
    private EventText() {}

    /** Empty for bookkeeping that only programs care for. */
    static Optional<String> of(Event event) {
        if (event instanceof Event.Beat beat) {
            return line(beat.peak(), "beat", beat.beatClass().name());
        } else if (event instanceof Event.PWave wave) {
            String conduction = wave.conducted() ? "PR " + wave.prMillis() + " ms" : "not conducted";
            return line(wave.peak(), "P wave", wave.amplitudeMicrovolts() + " uV, " + conduction);
        } else if (event instanceof Event.Alert alert) {
            return line(alert.start(), "ALERT", kind(alert.kind(), alert.detail()));
        } else if (event instanceof Event.Episode episode) {
            String length = seconds(episode.end() - episode.start());
            return line(episode.end(), "over", kind(episode.kind(), episode.detail()) + ", after " + length);
        } else if (event instanceof Event.AveragedP average) {
            return line(
                    average.end(), "mean P", average.durationMillis() + " ms, " + average.rmsMicrovolts() + " uV RMS");
        } else if (event instanceof Event.Gap gap) {
            return line(gap.start(), "GAP", gap.samples() + " samples lost (" + gap.cause() + ")");
        } else if (event instanceof Event.Mark mark) {
            return line(mark.sample(), "MARK", mark.source());
        } else if (event instanceof Event.Electrodes electrodes) {
            String off = electrodes.off().isEmpty() ? "all on" : "off: " + String.join(", ", electrodes.off());
            return line(electrodes.sample(), "electrodes", off);
        } else if (event instanceof Event.Placement placement) {
            return line(placement.at(), "placement", placement.message());
        } else if (event instanceof Event.Notice notice) {
            return line(notice.at(), notice.level().name().toLowerCase(Locale.ROOT), notice.message());
        } else if (event instanceof Event.End end) {
            return line(end.samples(), "end", end.reason());
        }
        return Optional.empty();
    }

    private static String kind(EpisodeKind kind, EpisodeDetail detail) {
        return detail == EpisodeDetail.NONE ? kind.label() : kind.label() + " (" + detail.label() + ")";
    }

    private static String seconds(long samples) {
        return String.format(Locale.ROOT, "%.1f s", (double) samples / Signals.SAMPLE_RATE);
    }

    /** Hours, minutes and seconds from the first sample. */
    static String time(long sample) {
        long millis = Math.max(0, sample) * 1000 / Signals.SAMPLE_RATE;
        return String.format(
                Locale.ROOT, "%d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1000.0);
    }

    private static Optional<String> line(long sample, String what, String detail) {
        // The text comes from the other end of a wire, and must not steer the terminal.
        String safe = detail.replaceAll("\\p{Cc}", "?");
        return Optional.of(String.format(Locale.ROOT, "%13s  %-10s %s", time(sample), what, safe));
    }
}
