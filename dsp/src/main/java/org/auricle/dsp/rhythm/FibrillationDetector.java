package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.atrial.AtrialRate;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/** Finds AF, from the RR intervals together with the atrial signal, and atrial flutter, which takes precedence. */
final class FibrillationDetector {
    /** Noise neither begins nor ends an episode, but an episode is not carried across more than this of it. */
    private static final int LONGEST_NOISE = Ticks.of(20_000);

    /** Beats closer together than this have nearly the same context, and share a verdict. */
    private static final int JUDGED_EVERY = Ticks.of(1400);

    /** Atrial waves that correlate this well over one period and over two are too regular for AF. */
    private static final int CLOCKLIKE = Fixed.ONE * 6 / 10;

    private static final int TACHYCARDIA_HANDICAP = 3 * Judge.UNIT;

    /** The noise score of a signal that is plainly clean. */
    private static final int QUIET = -4 * Judge.UNIT;

    private static final int NEAR = IntervalFeatures.NEAR;
    private static final int REACH = IntervalFeatures.REACH;

    private final boolean atrialEvidence;
    private final int threshold;
    private final Log<Cycle> cycles;
    private final Judge judge;
    private final IntervalFeatures intervals = new IntervalFeatures();
    private final Features features = new Features();
    private final Evidence forFibrillation = new Evidence();
    private final Evidence forFlutter = new Evidence();
    private final Episode fibrillation;
    private final Episode flutter;
    private final AtrialRate rate = new AtrialRate();
    private long lastJudged = Ticks.LONG_AGO;
    private int afScore;
    private int flutterScore = -Judge.UNIT;
    private long lastTrusted;
    private long fibrillationRaised;
    private long flutterEnd;
    private long fibrillationChange;
    private boolean wasFibrillating;
    private boolean suspected;

    FibrillationDetector(AnalysisSettings settings, Log<Cycle> cycles, Judge judge, RhythmListener listener) {
        int percent = settings.afProbabilityPercent();
        atrialEvidence = settings.atrialEvidence();
        // From octaves to natural logs: 256 ln 2 = 177.
        threshold = Fixed.ratio(percent, 100 - percent) * 177 / Fixed.OCTAVE;
        this.cycles = cycles;
        this.judge = judge;
        fibrillation = new Episode(EpisodeKind.AF, listener);
        flutter = new Episode(EpisodeKind.FLUTTER, listener);
    }

    /** Weighs cycle {@code number}, with those from {@code first} to {@code last} as its context. */
    void add(long number, long first, long last, boolean noisy, int noiseScore, boolean inTachycardia) {
        Cycle cycle = cycles.get(number);
        Beat beat = cycle.beat;
        if (beat.tick - lastJudged >= JUDGED_EVERY) {
            lastJudged = beat.tick;
            describeIntervals(number, first, last);
            afScore = judge.score(Model.AF_INTERVALS, beat.tick, features);
            if (atrialEvidence) {
                features.add(afScore);
                features.add(noiseScore);
                describeAtria(number, first, last);
                afScore = judge.score(Model.AF, beat.tick, features);
                flutterScore =
                        judge.score(Model.FLUTTER, beat.tick, features) - handicap(cycle, noiseScore, inTachycardia);
            }
        }
        suspected = afScore > threshold || flutterScore > 0;
        if (noisy) {
            if (beat.peak - lastTrusted > LONGEST_NOISE) {
                stop();
            }
            return;
        }
        lastTrusted = beat.peak;
        forFibrillation.add(afScore - threshold, beat.peak - beat.interval);
        forFlutter.add(flutterScore, beat.peak - beat.interval);
        follow(cycle);
    }

    /** Whether the last beat is, or may turn out to be, in AF or flutter. */
    boolean isSuspected() {
        return suspected || fibrillation.isOpen() || flutter.isOpen();
    }

    /** Whether AF or flutter has been found and is not ending. */
    boolean isEstablished() {
        return suspected && (fibrillation.isOpen() || flutter.isOpen());
    }

    /** Ends any episode at the last beat that spoke for it. */
    void stop() {
        end(fibrillation, forFibrillation.isWavering() ? forFibrillation.since() : lastTrusted);
        end(flutter, forFlutter.isWavering() ? forFlutter.since() : lastTrusted);
        forFibrillation.clear();
        forFlutter.clear();
        wasFibrillating = false;
    }

    /**
     * Flutter is hard to tell from AF, from a regular tachycardia and from rhythmic motion. It takes over only on clear
     * evidence, and then holds its ground.
     */
    private int handicap(Cycle cycle, int noiseScore, boolean inTachycardia) {
        if (flutter.isOpen() || Math.min(cycle.periodicity, cycle.secondPeriodicity) > CLOCKLIKE) {
            return 0;
        }
        return (inTachycardia ? TACHYCARDIA_HANDICAP : Math.max(0, afScore)) + Math.max(0, noiseScore - QUIET);
    }

    private void follow(Cycle cycle) {
        if (forFlutter.isPresent()) {
            // AF that was raised first keeps at least the beats that raised it.
            long start = fibrillation.isOpen() ? Math.max(forFlutter.since(), fibrillationRaised) : forFlutter.since();
            end(fibrillation, start);
            flutter.begin(start);
        } else if (flutter.isOpen()) {
            end(flutter, forFlutter.since());
            flutterEnd = forFlutter.since();
        }
        if (forFibrillation.isPresent() != wasFibrillating) {
            wasFibrillating = !wasFibrillating;
            fibrillationChange = forFibrillation.since();
        }
        if (forFibrillation.isPresent() && !flutter.isOpen()) {
            fibrillationRaised = fibrillation.isOpen() ? fibrillationRaised : cycle.beat.peak;
            fibrillation.begin(Math.max(fibrillationChange, flutterEnd));
        } else {
            end(fibrillation, fibrillationChange);
        }
        if (suspected) {
            rate.add(cycle);
            fibrillation.count(cycle.beat.interval);
            flutter.count(cycle.beat.interval);
        } else if (!isSuspected() && !forFibrillation.isWavering() && !forFlutter.isWavering()) {
            forgetRates();
        }
    }

    private void end(Episode episode, long tick) {
        if (episode.isOpen()) {
            episode.end(tick, rate.perMinute());
            forgetRates();
        }
    }

    /** With neither episode open. */
    private void forgetRates() {
        rate.clear();
        fibrillation.forget();
        flutter.forget();
    }

    private void describeIntervals(long number, long first, long last) {
        for (int place = -REACH; place <= REACH; place++) {
            long other = number + place;
            Beat beat = cycles.get(other).beat;
            boolean usable = other >= first
                    && other <= last
                    && beat.beatClass != BeatClass.V
                    && cycles.get(other - 1).beat.beatClass != BeatClass.V;
            intervals.set(place, usable ? beat.interval : Beat.UNKNOWN);
        }
        features.clear();
        intervals.describe(features);
    }

    private void describeAtria(long number, long first, long last) {
        long from = Math.max(first, number - REACH);
        long to = Math.min(last, number + REACH);
        AtrialFeatures.describe(
                cycles, Math.max(first, number - NEAR / 2), Math.min(last, number + NEAR / 2), features);
        AtrialFeatures.describe(cycles, Math.max(first, number - 2 * NEAR), number, features);
        AtrialFeatures.describe(cycles, number, Math.min(last, number + 2 * NEAR), features);
        AtrialFeatures.describe(cycles, from, to, features);
        AtrialFeatures.describeWaves(
                cycles, Math.max(first, number - NEAR), Math.min(last, number + 2 * NEAR), features);
    }
}
