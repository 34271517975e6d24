package org.auricle.tools.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Span;

/** Stretches of time as bars. */
final class Bands {
    /** Even one lost sample in 14 days gets a line that can be seen. */
    static final double THINNEST = 0.3;

    private static final double LETTER_WIDTH = 1.25;

    private static final double SOLID_SHARE = 0.8;

    private record Bar(double left, double right, double filled) {}

    private Bands() {}

    /** About how much room a label needs. */
    static double widthOf(String label) {
        return label.length() * LETTER_WIDTH + 2;
    }

    /** The episodes of one kind that reach into the scale. */
    static List<Span> of(List<Event.Episode> episodes, EpisodeKind kind, TimeScale scale) {
        return of(episodes, episode -> episode.kind() == kind, scale);
    }

    static List<Span> of(List<Event.Episode> episodes, Predicate<Event.Episode> wanted, TimeScale scale) {
        return episodes.stream()
                .filter(episode -> wanted.test(episode) && scale.overlaps(episode.start(), episode.end()))
                .map(episode -> new Span(episode.start(), episode.end()))
                .toList();
    }

    /** Draws spans that come in order. Those that touch on paper are joined, and pale if they fill little of their bar. */
    static void draw(Svg svg, String style, List<Span> spans, TimeScale scale, double top, double height) {
        List<Bar> bars = new ArrayList<>();
        for (Span span : spans) {
            double filled = scale.clampedX(span.end()) - scale.clampedX(span.start());
            double left = Math.min(scale.clampedX(span.start()), scale.right() - THINNEST);
            double right = Math.max(left + THINNEST, scale.clampedX(span.end()));
            if (bars.isEmpty() || left > bars.get(bars.size() - 1).right()) {
                bars.add(new Bar(left, right, filled));
            } else {
                Bar last = bars.remove(bars.size() - 1);
                bars.add(new Bar(last.left(), Math.max(last.right(), right), last.filled() + filled));
            }
        }
        for (Bar bar : bars) {
            double width = bar.right() - bar.left();
            boolean broken = width > 3 * THINNEST && bar.filled() < SOLID_SHARE * width;
            svg.rect(broken ? style + " broken" : style, bar.left(), top, width, height);
        }
    }
}
