package org.auricle.tools.train;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Forest;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.auricle.tools.train.Booster.Growth;
import org.auricle.tools.train.Take.Subject;

/**
 * Trains the models in the order in which they depend on each other. Each is grown once without each fold and once on
 * all. A take is always played to the forests that have not seen its patient, so later models learn how far to trust the
 * earlier ones on strangers.
 */
final class Trainer {
    private record Lesson(Model model, Growth growth) {}

    /** Lessons whose examples come from one playing of the takes that teach any of the subjects. */
    private record Round(Set<Subject> subjects, List<Lesson> lessons) {
        Round(Set<Subject> subjects, Lesson... lessons) {
            this(subjects, List.of(lessons));
        }
    }

    private static final List<Round> ROUNDS = List.of(
            new Round(EnumSet.of(Subject.QRS), new Lesson(Model.QRS_SHAPE, Growth.bold(96, 0.3))),
            new Round(EnumSet.of(Subject.QRS), new Lesson(Model.QRS, Growth.bold(112, 0.2))),
            new Round(
                    EnumSet.of(Subject.CLASSES),
                    new Lesson(Model.VENTRICULAR, Growth.wary(400, 0.09)),
                    new Lesson(Model.FUSION, Growth.wary(80, 0.15)),
                    new Lesson(Model.SUPRAVENTRICULAR, Growth.wary(400, 0.09))),
            new Round(
                    EnumSet.of(Subject.QRS, Subject.RHYTHM),
                    new Lesson(Model.NOISE, Growth.bold(64, 0.2)),
                    new Lesson(Model.AF_INTERVALS, Growth.wary(160, 0.12))),
            new Round(EnumSet.of(Subject.P_WAVES), new Lesson(Model.P_SHAPE, Growth.bold(96, 0.3))),
            new Round(EnumSet.of(Subject.P_WAVES), new Lesson(Model.P, Growth.bold(176, 0.16))),
            new Round(
                    EnumSet.of(Subject.P_WAVES),
                    new Lesson(Model.P_ONSET, Growth.bold(64, 0.2)),
                    new Lesson(Model.P_OFFSET, Growth.bold(64, 0.2))),
            new Round(
                    EnumSet.of(Subject.RHYTHM),
                    new Lesson(Model.AF, Growth.wary(400, 0.07)),
                    new Lesson(Model.FLUTTER, Growth.wary(160, 0.1))));

    private final Corpus corpus;
    private final List<Take> takes;
    private final Path out;
    private final long seed;
    private final PrintWriter log;

    /** By the fold left out; the last leaves out none. */
    private final List<Panel> panels =
            Stream.generate(Panel::new).limit(Take.FOLDS + 1).toList();

    Trainer(Path data, Corpus corpus, Path out, long seed, PrintWriter log) {
        this.corpus = corpus;
        this.out = out;
        this.seed = seed;
        this.log = log;
        takes = new Syllabus(data, corpus).takes();
    }

    /** Trains the rounds that hold the models from {@code first} to {@code last}; earlier ones are read back. */
    void train(Model first, Model last) throws IOException {
        for (Round round : ROUNDS) {
            List<Model> models = round.lessons.stream().map(Lesson::model).toList();
            if (models.get(models.size() - 1).compareTo(first) < 0) {
                for (Model model : models) {
                    load(model);
                }
            } else if (models.get(0).compareTo(last) <= 0) {
                List<Map<Model, List<Example>>> heard = Parallel.map(
                        takes.stream()
                                .filter(take -> take.teaches().stream().anyMatch(round.subjects::contains))
                                .toList(),
                        take -> hear(take, models));
                for (Lesson lesson : round.lessons) {
                    List<Example> examples = new ArrayList<>();
                    heard.forEach(taken -> examples.addAll(taken.getOrDefault(lesson.model, List.of())));
                    if (lesson.model == Model.AF_INTERVALS) {
                        examples.addAll(IntervalExamples.of(corpus));
                    }
                    learn(lesson, new Table(examples));
                }
            }
        }
    }

    /** The judge that has not seen this fold. */
    Judge without(int fold) {
        return panels.get(fold);
    }

    void load(Model model) throws IOException {
        for (int fold = 0; fold <= Take.FOLDS; fold++) {
            panels.get(fold).load(model, folder(fold));
        }
    }

    private Map<Model, List<Example>> hear(Take take, List<Model> models) {
        Tape tape = take.tape().get();
        if (take.teaches().contains(Subject.P_WAVES)
                && isAtrial(models.get(0))
                && tape.labels.pWavesKnown().list().isEmpty()) {
            return Map.of();
        }
        Teacher teacher = new Teacher(take, tape, new Hearing(tape, without(take.fold()), models));
        return models.stream().collect(Collectors.toMap(model -> model, teacher::examples));
    }

    private static boolean isAtrial(Model model) {
        return model.compareTo(Model.P_SHAPE) >= 0 && model.compareTo(Model.P_OFFSET) <= 0;
    }

    private void learn(Lesson lesson, Table table) throws IOException {
        boolean yesOrNo = lesson.model.isYesOrNo();
        double[] heldOut = new double[table.answers.length];
        List<Forest> forests =
                Parallel.map(IntStream.rangeClosed(0, Take.FOLDS).boxed().toList(), fold -> {
                    Booster booster = new Booster(
                            table,
                            lesson.growth,
                            yesOrNo,
                            fold,
                            seed + lesson.model.name().hashCode());
                    Forest forest = booster.grow();
                    IntStream.range(0, heldOut.length)
                            .filter(i -> table.folds[i] == fold)
                            .forEach(i -> heldOut[i] = booster.score(i));
                    return forest;
                });
        for (int fold = 0; fold <= Take.FOLDS; fold++) {
            panels.get(fold).put(lesson.model, forests.get(fold), folder(fold));
        }
        double error = 0;
        double weight = 0;
        for (int i = 0; i < heldOut.length; i++) {
            double miss = yesOrNo
                    ? ((heldOut[i] > 0) == (table.answers[i] > 0) ? 0 : 100)
                    : Ticks.MILLIS * Math.abs(heldOut[i] - table.answers[i]);
            error += table.weights[i] * miss;
            weight += table.weights[i];
        }
        log.printf(
                Locale.ROOT,
                "%-24s %,9d examples, held-out error %.3f %s%n",
                lesson.model.fileName(),
                heldOut.length,
                error / weight,
                yesOrNo ? "%" : "ms");
        log.flush();
    }

    private Path folder(int fold) {
        return fold == Take.FOLDS ? out : out.resolve("without-fold-" + (fold + 1));
    }
}
