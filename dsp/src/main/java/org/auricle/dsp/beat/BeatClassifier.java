package org.auricle.dsp.beat;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.jspecify.annotations.Nullable;

/** Classes a beat by its timing, its shape, the record of that shape, and the P wave before it. */
final class BeatClassifier {
    /** Within this distance of the normal shape a beat may teach what is normal. */
    private static final int LIKE_NORMAL = Fixed.ONE / 6;

    /** A shape is paced if it is wide and its sharpest point is above a quarter of its envelope plus the usual one. */
    private static final int PACING_SPIKE = -2 * Fixed.OCTAVE;

    private static final int PACED_WIDTH = Ticks.of(130);

    /** In noise, a shape seen less often than this is more likely the noise's than the heart's. */
    private static final int KNOWN_SHAPE = 3;

    private final Log<Beat> beats;
    private final ShapeLibrary library;
    private final Judge judge;
    private final Timing timing = new Timing();
    private final Morphology morphology;
    private final Prelude prelude;
    private final Features features = new Features();
    private final Average recentPrelude = new Average(8);
    private boolean previousOrdinary;
    private boolean runIsEctopic;

    BeatClassifier(Log<Beat> beats, CleanLead[] leads, ShapeLibrary library, Judge judge) {
        this.beats = beats;
        this.library = library;
        this.judge = judge;
        morphology = new Morphology(leads, library);
        prelude = new Prelude(leads);
    }

    /** Measures what the beat before this one will be compared with. */
    void preview(Beat beat) {
        loadPrelude(beat);
        beat.preludeLikeness = prelude.likeness(beat.leads);
    }

    void classify(long number, @Nullable Beat next, boolean noisy, boolean fibrillating) {
        Beat beat = beats.get(number);
        Shape shape = library.of(beat);
        timing.load(beats.get(number - 1), beat, next);
        loadPrelude(beat);
        shape.earliness.add(timing.earliness());
        shape.pauseAfter.add(timing.pauseAfter());
        shape.preludeLikeness.add(beat.preludeLikeness);
        describe(number, next == null ? beats.get(number - 1) : next);

        int ownScore = judge.score(Model.VENTRICULAR, beat.tick, features);
        shape.ventricularScore.add(Fixed.limit(ownScore, 5 * Judge.UNIT));
        // Beats of one shape share an origin, so the family has a say.
        beat.ventricularScore = (2 * ownScore + shape.ventricularScore.get()) / 3;
        beat.supraventricularScore = judge.score(Model.SUPRAVENTRICULAR, beat.tick, features);
        beat.beatClass = noisy && shape.sightings() < KNOWN_SHAPE ? BeatClass.Q : decide(beat, shape, fibrillating);
        learn(beat, beats.get(number - 1));
    }

    private BeatClass decide(Beat beat, Shape shape, boolean fibrillating) {
        if (beat.unlikeNormal > LIKE_NORMAL / 8 && judge.score(Model.FUSION, beat.tick, features) > 0) {
            return BeatClass.F;
        }
        if (beat.ventricularScore > 0) {
            return BeatClass.V;
        }
        if (shape.spike.get() > PACING_SPIKE && shape.width() > PACED_WIDTH && shape.sightings() >= KNOWN_SHAPE) {
            return BeatClass.Q;
        }
        // While the atria fibrillate, no beat is early.
        if (fibrillating) {
            return BeatClass.N;
        }
        // Later beats of an ectopic run are no longer early against their neighbours, but have the same origin.
        return beat.supraventricularScore > 0 || (runIsEctopic && timing.continuesRun()) ? BeatClass.S : BeatClass.N;
    }

    private void describe(long number, Beat next) {
        Beat beat = beats.get(number);
        Beat previous = beats.get(number - 1);
        Shape shape = library.of(beat);
        features.clear();
        timing.describe(beats, number, features);
        morphology.describe(beat, features);
        prelude.describe(beat.leads, features);
        // Its family.
        features.add(shape.sightings());
        features.addRatio(shape.lastingCount, library.normal().lastingCount);
        features.add(shape.recentCount);
        features.add(shape.earliness.get());
        features.add(shape.pauseAfter.get());
        features.add(shape.preludeLikeness.get());
        features.add(
                shape.preludeLikeness.get() - library.normal().preludeLikeness.get());
        // Its neighbours.
        features.add(beat.score);
        features.add(Math.min(previous.score, next.score));
        features.add(previous.unlikeNormal);
        features.add(next.unlikeNormal);
        features.addRatio(beat.unlikeNormal + 4, Math.min(previous.unlikeNormal, next.unlikeNormal) + 4);
        features.add(previous.preludeLikeness);
        features.add(next.preludeLikeness);
        features.add(recentPrelude.get());
        features.add(beat.preludeLikeness - Math.max(previous.preludeLikeness, next.preludeLikeness));
    }

    private void learn(Beat beat, Beat previous) {
        boolean likeNormal = beat.unlikeNormal < LIKE_NORMAL || library.of(beat).recentCount > 10 * Shape.BEAT;
        boolean ordinary = likeNormal && timing.isPunctual();
        if (likeNormal) {
            recentPrelude.add(beat.preludeLikeness);
        }
        if (ordinary) {
            prelude.learn();
            morphology.learn();
        }
        timing.learn(beat, previous, ordinary && previousOrdinary);
        previousOrdinary = ordinary;
        runIsEctopic = timing.isInRun() && (runIsEctopic || beat.beatClass == BeatClass.S);
    }

    private void loadPrelude(Beat beat) {
        boolean likeNormal = beat.unlikeNormal < LIKE_NORMAL;
        prelude.load(likeNormal ? beat.tick + library.normal().onset : beat.onset);
    }
}
