package org.auricle.tools.score;

import java.util.Comparator;
import java.util.List;
import org.auricle.dsp.BeatClass;

/** What a detector found in one record, given in any order and kept in that of time. Times are in seconds. */
public record Findings(List<Beat> beats, List<PWave> pWaves, List<Span> af) {
    /** Nothing found. */
    public static final Findings NONE = new Findings(List.of(), List.of(), List.of());

    public Findings {
        beats = beats.stream()
                .sorted(Comparator.comparingDouble(Beat::peak)
                        .thenComparing(beat -> beat.beatClass().name()))
                .toList();
        pWaves = pWaves.stream().sorted(Comparator.comparingDouble(PWave::peak)).toList();
        af = af.stream().sorted(Comparator.comparingDouble(Span::start)).toList();
    }

    /** A beat. */
    public record Beat(double peak, BeatClass beatClass) {}

    /** A P wave; a boundary that is not known is NaN. */
    public record PWave(double onset, double peak, double offset) {}

    /** A stretch of time, both ends included. */
    public record Span(double start, double end) {
        double seconds() {
            return end - start;
        }
    }
}
