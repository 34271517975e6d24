package org.auricle.tools.chart;

import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.summary.Wording;

/** The recorded events that are written on a piece of ECG. They may reach beyond it. */
final class Annotations {
    /** The height of an episode's bar with its name. */
    static final double EPISODE_HEIGHT = 3.4;

    private static final double LEAST_RR_LABEL_SPACING = 7.5;

    private final List<Event.Beat> beats;
    private final List<Event.PWave> waves;
    private final List<Event.Episode> episodes;
    private final List<Event.Mark> marks;
    private final List<Event.Gap> gaps;

    Annotations(List<? extends Event> events) {
        beats = only(Event.Beat.class, events);
        waves = only(Event.PWave.class, events);
        episodes = only(Event.Episode.class, events);
        marks = only(Event.Mark.class, events);
        gaps = only(Event.Gap.class, events);
    }

    private static <T> List<T> only(Class<T> type, List<? extends Event> events) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Each beat's class, and between two beats their RR interval in milliseconds. */
    void drawBeats(Svg svg, TimeScale scale, Clock clock, double y) {
        for (int i = 0; i < beats.size(); i++) {
            Event.Beat beat = beats.get(i);
            if (scale.contains(beat.peak())) {
                drawClass(svg, beat, scale, y);
            }
            long before = i == 0 ? beat.peak() : beats.get(i - 1).peak();
            double left = scale.clampedX(before);
            double right = scale.clampedX(beat.peak());
            if (right - left >= LEAST_RR_LABEL_SPACING && isUnbroken(before, beat.peak())) {
                long millis = Math.round(1000 * clock.seconds(beat.peak() - before));
                svg.text("middle interval", (left + right) / 2, y, Long.toString(millis));
            }
        }
    }

    /** The classes of the S, V and F beats alone. */
    void drawEctopicBeats(Svg svg, TimeScale scale, double y) {
        for (Event.Beat beat : beats) {
            if (scale.contains(beat.peak()) && beat.beatClass() != BeatClass.N && beat.beatClass() != BeatClass.Q) {
                drawClass(svg, beat, scale, y);
            }
        }
    }

    private static void drawClass(Svg svg, Event.Beat beat, TimeScale scale, double y) {
        String name = beat.beatClass().name();
        svg.text("middle beat " + name, scale.x(beat.peak()), y, name);
    }

    private boolean isUnbroken(long from, long to) {
        return gaps.stream().noneMatch(gap -> gap.start() < to && gap.end() > from)
                && episodes.stream()
                        .noneMatch(episode ->
                                Outline.breaksIntervals(episode) && episode.start() < to && episode.end() > from);
    }

    /** A bar from each P wave's onset to its offset, and a tick at its peak. */
    void drawWaves(Svg svg, TimeScale scale, double y, boolean named) {
        for (Event.PWave wave : waves) {
            if (scale.contains(wave.peak())) {
                String style = wave.conducted() ? "wave" : "wave blocked";
                double left = scale.clampedX(wave.onset());
                double peak = scale.x(wave.peak());
                svg.rect(style, left, y, scale.clampedX(wave.offset()) - left, 0.35);
                svg.rect(style, peak - 0.15, y - 0.8, 0.3, 0.8);
                if (named) {
                    svg.text("middle name " + style, peak, y + 2.7, wave.conducted() ? "P" : "P×");
                }
            }
        }
    }

    /** The episodes that reach into the scale, as named bars; those that overlap go in two rows. */
    void drawEpisodes(Svg svg, TimeScale scale) {
        double[] takenUpTo = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Event.Episode episode : episodes) {
            if (scale.overlaps(episode.start(), episode.end())) {
                double left = scale.clampedX(episode.start());
                double right = scale.clampedX(episode.end());
                int row = takenUpTo[1] <= left || takenUpTo[1] <= takenUpTo[0] ? 1 : 0;
                String name = Wording.name(episode.kind(), episode.detail());
                double nameAt = Math.min(Math.max(left, takenUpTo[row]), scale.right() - Bands.widthOf(name));
                double top = row * EPISODE_HEIGHT;
                String style = episode.kind().label();
                svg.rect(style, left, top + EPISODE_HEIGHT - 0.7, Math.max(Bands.THINNEST, right - left), 0.6);
                svg.text("episode " + style, nameAt + 0.2, top + EPISODE_HEIGHT - 1.2, name);
                takenUpTo[row] = Math.max(right, nameAt + Bands.widthOf(name));
            }
        }
    }

    /** The episodes as a tint behind a compressed row. */
    void tintEpisodes(Svg svg, TimeScale scale, double top, double height) {
        for (EpisodeKind kind : EpisodeKind.values()) {
            Bands.draw(svg, "tint " + kind.label(), Bands.of(episodes, kind, scale), scale, top, height);
        }
    }

    /** A shade where the analysis does not vouch for the signal. */
    void shadeUnanalysable(Svg svg, TimeScale scale, double top, double height) {
        Bands.draw(svg, "tint noise", Bands.of(episodes, Outline::stopsAnalysis, scale), scale, top, height);
    }

    void drawMarks(Svg svg, TimeScale scale, double top, double bottom) {
        for (Event.Mark mark : marks) {
            if (scale.contains(mark.sample())) {
                double x = scale.x(mark.sample());
                svg.rect("mark", x - 0.15, top, 0.3, bottom - top);
                svg.text("name mark", x + 0.8, bottom - 0.8, "Mark");
            }
        }
    }
}
