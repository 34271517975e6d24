package org.auricle.tools.train;

import static org.auricle.tools.train.Tape.seconds;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.patient.Truth;

/** Tapes of simulated patients, for the rhythms that few or no annotated records hold, and for the patch's own leads. */
final class SimulatedTakes {
    /** Tests and the demo use seeds below this, so they meet patients that were not trained on. */
    private static final int FIRST_SEED = 1000;

    /** Each step with the range of its rate, and its seconds. */
    private record Step(String rhythm, int slowest, int fastest, int seconds) {}

    private static final List<Step> STEPS = List.of(
            new Step("bradycardia", 28, 50, 30),
            new Step("tachycardia", 105, 175, 25),
            new Step("atrial-ectopy", 50, 95, 25),
            new Step("atrial-bigeminy", 50, 90, 20),
            new Step("blocked-atrial-ectopy", 55, 90, 25),
            new Step("ventricular-ectopy", 50, 95, 25),
            new Step("ventricular-bigeminy", 50, 90, 20),
            new Step("af", 55, 160, 40),
            new Step("flutter", 250, 330, 30),
            new Step("flutter-4to1", 240, 330, 30),
            new Step("flutter-variable", 240, 330, 30),
            new Step("svt", 140, 240, 20),
            new Step("vt", 115, 240, 10),
            new Step("ventricular-flutter", 220, 300, 8),
            new Step("first-degree-block", 50, 90, 25),
            new Step("wenckebach", 55, 95, 30),
            new Step("mobitz-2", 55, 95, 30),
            new Step("complete-block", 0, 0, 35),
            new Step("pause", 0, 0, 6));

    private static final int STEPS_A_TAPE = 3;

    private SimulatedTakes() {}

    static Tape tape(int number) throws IOException {
        Random random = new Random(new SplittableRandom(number).nextLong());
        String sinus = "sinus@" + (52 + random.nextInt(40));
        String background = "+background=" + random.nextInt(10);
        boolean disturbed = number % 3 == 2;
        StringBuilder text = new StringBuilder(sinus + ":" + (number % 4 == 0 ? 1 : 20) + background);
        for (int i = 0; i < STEPS_A_TAPE; i++) {
            Step step = STEPS.get((STEPS_A_TAPE * number + i) % STEPS.size());
            String rate = step.fastest == 0 ? "" : "@" + (step.slowest + random.nextInt(step.fastest - step.slowest));
            text.append(',')
                    .append(step.rhythm)
                    .append(rate)
                    .append(':')
                    .append(step.seconds)
                    .append(background);
            text.append(',').append(sinus).append(":15").append(background);
            if (disturbed) {
                text.append(',')
                        .append(sinus)
                        .append(i == 0 ? ":20+muscle=" + random.nextInt(600) : ":20+motion=" + random.nextInt(4000));
            }
        }
        SimulatedPatient patient = new SimulatedPatient(Scenario.parse(text.toString()), FIRST_SEED + number);
        return Tape.read(patient, labels(patient.truth()), disturbed);
    }

    private static Labels labels(Truth truth) {
        return new Labels(
                truth.beats().stream()
                        .map(beat -> new Labels.Mark(seconds(beat.peak()), beat.beatClass()))
                        .toList(),
                Spans.ALL,
                true,
                truth.pWaves().stream()
                        .map(wave -> new Labels.Wave(
                                seconds(wave.onset()),
                                seconds(wave.peak()),
                                seconds(wave.offset()),
                                isDoubtful(wave, truth)))
                        .toList(),
                Spans.ALL,
                spans(truth, label -> label.equals("af")),
                spans(truth, label -> label.startsWith("flutter")),
                Spans.NONE,
                spans(truth, label -> label.equals("ventricular-flutter")),
                Labels.Verdict.NONE);
    }

    /** Readers of real records seldom mark a P wave inside a complex or within a premature ventricular beat. */
    private static boolean isDoubtful(Truth.PWave wave, Truth truth) {
        Spans block = spans(truth, label -> label.equals("complete-block"));
        return wave.hidden()
                || truth.disturbances().stream()
                        .anyMatch(span -> wave.peak() >= span.start() && wave.peak() <= span.end())
                || (!block.contains(seconds(wave.peak()))
                        && truth.beats().stream()
                                .anyMatch(beat -> beat.beatClass() == BeatClass.V
                                        && wave.offset() > beat.onset()
                                        && wave.peak() < beat.tOffset()));
    }

    private static Spans spans(Truth truth, Predicate<String> label) {
        return new Spans(truth.rhythms().stream()
                .filter(span -> label.test(span.rhythm().label()))
                .map(span -> new Spans.Span(seconds(span.start()), seconds(span.end())))
                .toList());
    }
}
