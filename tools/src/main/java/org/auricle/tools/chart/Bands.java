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

    /** Draws spans that come in order, joining those that touch on paper. */
    static void draw(Svg svg, String style, List<Span> spans, TimeScale scale, double top, double height) {
        List<double[]> bars = new ArrayList<>();
        for (Span span : spans) {
            double left = Math.min(scale.clampedX(span.start()), scale.right() - THINNEST);
            double right = Math.max(left + THINNEST, scale.clampedX(span.end()));
            if (bars.isEmpty() || left > bars.get(bars.size() - 1)[1]) {
                bars.add(new double[] {left, right});
            } else {
                double[] last = bars.get(bars.size() - 1);
                last[1] = Math.max(last[1], right);
            }
        }
        bars.forEach(bar -> svg.rect(style, bar[0], top, bar[1] - bar[0], height));
    }
}
