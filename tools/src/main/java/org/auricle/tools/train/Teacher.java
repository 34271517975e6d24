package org.auricle.tools.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Model;
import org.auricle.tools.train.Hearing.Question;
import org.auricle.tools.train.Labels.Verdict;

/** Gives the questions asked about one tape their right answers, and says how much each is to count. */
final class Teacher {
    private static final double BEAT_WINDOW = 0.15;
    private static final double P_WINDOW = 0.07;
    private static final double NOISE_WINDOW = 2;
    private static final double CHANGE_WINDOW = 8;

    /** An answer that is not known. */
    private static final float UNKNOWN = Float.NaN;

    private final Take take;
    private final Tape tape;
    private final Labels labels;
    private final Hearing hearing;
    private final double[] beatTimes;
    private final double[] pTimes;

    Teacher(Take take, Tape tape, Hearing hearing) {
        this.take = take;
        this.tape = tape;
        this.hearing = hearing;
        labels = tape.labels;
        beatTimes = labels.beats().stream().mapToDouble(Labels.Mark::time).toArray();
        pTimes = labels.pWaves().stream().mapToDouble(Labels.Wave::peak).toArray();
    }

    List<Example> examples(Model model) {
        List<Question> questions = hearing.questions(model);
        double[] times =
                questions.stream().mapToDouble(question -> question.time).toArray();
        double[] errors = model == Model.NOISE ? errorTimes() : new double[0];
        float[] answers = new float[times.length];
        int[] counts = new int[2];
        for (int i = 0; i < times.length; i++) {
            answers[i] = switch (model) {
                case QRS_SHAPE, QRS -> qrs(times, i);
                case VENTRICULAR, FUSION, SUPRAVENTRICULAR -> beatClass(model, times[i]);
                case NOISE -> noise(errors, times[i]);
                case P_SHAPE, P -> pWave(times, i);
                case P_ONSET, P_OFFSET -> pEdge(model, times[i]);
                case AF_INTERVALS, AF -> fibrillation(times[i]);
                case FLUTTER -> flutter(times[i]);
            };
            if (!Float.isNaN(answers[i])) {
                counts[answers[i] > 0 ? 1 : 0]++;
            }
        }
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < times.length; i++) {
            if (!Float.isNaN(answers[i])) {
                float weight = Weights.of(model, take.set(), answers[i] > 0, counts);
                weight *= isTelling(model, times[i]) ? Weights.TELLING : 1;
                examples.add(new Example(questions.get(i).features, answers[i], weight, take.fold()));
            }
        }
        return examples;
    }

    /** Whether an example is of a kind that is rare and matters: where AF begins or ends, or ventricular flutter. */
    private boolean isTelling(Model model, double time) {
        return switch (model) {
            case AF -> labels.af().contains(time - CHANGE_WINDOW) != labels.af().contains(time + CHANGE_WINDOW);
            case NOISE -> labels.unscored().contains(time);
            default -> false;
        };
    }

    private float qrs(double[] times, int index) {
        double time = times[index];
        if (!labels.beatsKnown().contains(time) || labels.unscored().contains(time)) {
            return UNKNOWN;
        }
        int beat = nearest(beatTimes, time, BEAT_WINDOW);
        return yes(beat >= 0 && nearest(times, beatTimes[beat], BEAT_WINDOW) == index);
    }

    private float beatClass(Model model, double time) {
        if (labels.verdict() == Verdict.NORMAL || (labels.verdict() == Verdict.AF && model == Model.SUPRAVENTRICULAR)) {
            return 0;
        }
        if (!labels.classesKnown() || labels.unscored().contains(time)) {
            return UNKNOWN;
        }
        int beat = nearest(beatTimes, time, BEAT_WINDOW);
        if (beat < 0) {
            return 0;
        }
        BeatClass truth = labels.beats().get(beat).beatClass();
        return switch (model) {
            case VENTRICULAR -> truth == BeatClass.F ? UNKNOWN : yes(truth == BeatClass.V);
            case FUSION -> yes(truth == BeatClass.F);
            default -> truth == BeatClass.V ? UNKNOWN : yes(truth == BeatClass.S);
        };
    }

    /** Noise is where the detectors err twice within 2 s to either side. */
    private float noise(double[] errors, double time) {
        if (time > tape.seconds()) {
            return UNKNOWN;
        }
        if (labels.verdict() != Verdict.NONE) {
            return yes(labels.verdict() == Verdict.NOISY);
        }
        if (!labels.beatsKnown().contains(time)) {
            return UNKNOWN;
        }
        if (DoubleStream.of(-NOISE_WINDOW, 0, NOISE_WINDOW)
                .anyMatch(away -> labels.unscored().contains(time + away))) {
            // Ventricular flutter confuses the detectors, but it must never be passed over as noise.
            return 0;
        }
        int near = place(errors, time + NOISE_WINDOW) - place(errors, time - NOISE_WINDOW);
        return near == 1 && tape.disturbed ? UNKNOWN : yes(near >= 2);
    }

    /** Where a beat was missed or invented, or, in added noise, wrongly called ventricular. */
    private double[] errorTimes() {
        double[] found = hearing.beats().stream().mapToDouble(Labels.Mark::time).toArray();
        List<Double> errors = new ArrayList<>();
        for (double time : beatTimes) {
            if (nearest(found, time, BEAT_WINDOW) < 0) {
                errors.add(time);
            }
        }
        for (Labels.Mark beat : hearing.beats()) {
            int truth = nearest(beatTimes, beat.time(), BEAT_WINDOW);
            boolean falseV = truth >= 0
                    && tape.disturbed
                    && labels.classesKnown()
                    && beat.beatClass() == BeatClass.V
                    && labels.beats().get(truth).beatClass() == BeatClass.N;
            if ((truth < 0 || falseV)
                    && labels.beatsKnown().contains(beat.time())
                    && !labels.unscored().contains(beat.time())) {
                errors.add(beat.time());
            }
        }
        return errors.stream().mapToDouble(time -> time).sorted().toArray();
    }

    private float pWave(double[] times, int index) {
        double time = times[index];
        if (!labels.pWavesKnown().contains(time)) {
            return UNKNOWN;
        }
        int wave = nearest(pTimes, time, P_WINDOW);
        if (wave >= 0 && labels.pWaves().get(wave).doubtful()) {
            return UNKNOWN;
        }
        return yes(wave >= 0 && nearest(times, pTimes[wave], P_WINDOW) == index);
    }

    private float pEdge(Model model, double time) {
        int index = nearest(pTimes, time, P_WINDOW);
        if (index < 0) {
            return UNKNOWN;
        }
        Labels.Wave wave = labels.pWaves().get(index);
        return (float) ((model == Model.P_ONSET ? time - wave.onset() : wave.offset() - time) * Ticks.PER_SECOND);
    }

    private float fibrillation(double time) {
        return labels.flutter().contains(time) || labels.rhythmUnknown().contains(time)
                ? UNKNOWN
                : yes(labels.af().contains(time));
    }

    /** What MIT-BIH calls flutter within AF looks no different from the AF around it, so it teaches nothing. */
    private float flutter(double time) {
        boolean flutter = labels.flutter().contains(time);
        return (flutter && take.set().equals("mitdb")) || labels.rhythmUnknown().contains(time)
                ? UNKNOWN
                : yes(flutter);
    }

    private static float yes(boolean answer) {
        return answer ? 1 : 0;
    }

    /** The index of the sorted time closest to this one, or -1 if none is within the window. */
    private static int nearest(double[] sorted, double time, double window) {
        int after = place(sorted, time);
        int best = after == sorted.length || (after > 0 && time - sorted[after - 1] <= sorted[after] - time)
                ? after - 1
                : after;
        return best >= 0 && Math.abs(sorted[best] - time) <= window ? best : -1;
    }

    private static int place(double[] sorted, double time) {
        int found = Arrays.binarySearch(sorted, time);
        return found >= 0 ? found : -found - 1;
    }
}
