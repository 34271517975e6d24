package org.auricle.tools.replay;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;

/** Counts a replay's events for its one line of output, and passes on the device's warnings. */
final class Tally implements Consumer<Event> {
    private static final int MOST_WARNINGS = 5;

    private final Consumer<String> warnings;
    private final Map<EpisodeKind, Integer> episodes = new EnumMap<>(EpisodeKind.class);
    private long samples;
    private long beats;
    private long pWaves;
    private long lost;
    private int warned;

    Tally(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.Beat) {
            beats++;
        } else if (event instanceof Event.PWave) {
            pWaves++;
        } else if (event instanceof Event.Episode episode) {
            episodes.merge(episode.kind(), 1, Integer::sum);
        } else if (event instanceof Event.Gap gap) {
            lost += gap.samples();
        } else if (event instanceof Event.End end) {
            samples = end.samples();
        } else if (event instanceof Event.Notice notice
                && notice.level() == Event.Notice.Level.WARNING
                && ++warned <= MOST_WARNINGS) {
            warnings.accept(notice.message());
        }
    }

    String text() {
        Duration length = Duration.ofSeconds(Math.round((double) samples / Signals.SAMPLE_RATE));
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "%d:%02d:%02d, %d beats, %d P waves",
                length.toHours(),
                length.toMinutesPart(),
                length.toSecondsPart(),
                beats,
                pWaves));
        episodes.forEach(
                (kind, count) -> text.append(", ").append(count).append(' ').append(kind.label()));
        return lost == 0 ? text.toString() : text + ", " + lost + " samples lost";
    }
}
