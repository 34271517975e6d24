package org.auricle.tools.train;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.auricle.dsp.BeatClass;

/**
 * What is known of a recording, in seconds. Each list is complete within its {@code known} spans and says nothing
 * outside them.
 *
 * @param classesKnown whether the beats' classes are real, not just N for any beat
 * @param rhythmUnknown where it may be AF or flutter although no label says so
 * @param unscored where nothing is learned about beats or P waves, such as in ventricular flutter
 * @param verdict what a reader said of the whole recording, for sets that have no marks
 */
record Labels(
        List<Mark> beats,
        Spans beatsKnown,
        boolean classesKnown,
        List<Wave> pWaves,
        Spans pWavesKnown,
        Spans af,
        Spans flutter,
        Spans rhythmUnknown,
        Spans unscored,
        Verdict verdict) {

    enum Verdict {
        NONE,
        NORMAL,
        AF,
        OTHER,
        NOISY
    }

    record Mark(double time, BeatClass beatClass) {}

    /** A P wave, whose edges are NaN where they are not marked. A doubtful one is neither asked for nor penalised. */
    record Wave(double onset, double peak, double offset, boolean doubtful) {}

    /** The labels of a recording that has one verdict and no marks. */
    static Labels of(Verdict verdict, Spans flutter) {
        Spans af = verdict == Verdict.AF ? Spans.ALL : Spans.NONE;
        return new Labels(
                List.of(),
                Spans.NONE,
                false,
                List.of(),
                af.plus(flutter),
                af,
                flutter,
                Spans.NONE,
                Spans.NONE,
                verdict);
    }

    /** The labels of a recording in which all beats are marked, no P wave is, and there is no AF or flutter. */
    static Labels ofBeats(List<Mark> beats) {
        return new Labels(
                beats,
                Spans.ALL,
                true,
                List.of(),
                Spans.NONE,
                Spans.NONE,
                Spans.NONE,
                Spans.NONE,
                Spans.NONE,
                Verdict.NONE);
    }

    Labels withWaves(List<Mark> otherBeats, List<Wave> otherWaves) {
        return new Labels(
                otherBeats,
                beatsKnown,
                classesKnown,
                otherWaves,
                pWavesKnown,
                af,
                flutter,
                rhythmUnknown,
                unscored,
                verdict);
    }

    /** The labels after the times are moved or stretched. */
    Labels map(DoubleUnaryOperator time) {
        return new Labels(
                beats.stream()
                        .map(b -> new Mark(time.applyAsDouble(b.time), b.beatClass))
                        .toList(),
                beatsKnown.map(time),
                classesKnown,
                pWaves.stream()
                        .map(p -> new Wave(
                                time.applyAsDouble(p.onset),
                                time.applyAsDouble(p.peak),
                                time.applyAsDouble(p.offset),
                                p.doubtful))
                        .toList(),
                pWavesKnown.map(time),
                af.map(time),
                flutter.map(time),
                rhythmUnknown.map(time),
                unscored.map(time),
                verdict);
    }
}
