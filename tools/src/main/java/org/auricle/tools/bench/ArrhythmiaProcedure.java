package org.auricle.tools.bench;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.jspecify.annotations.Nullable;

final class ArrhythmiaProcedure implements Procedure {
    private static final int SINUS_SETTLE_SECONDS = 25;
    private static final int SINUS_SECONDS = 10;

    /**
     * A rhythm of the simulator.
     *
     * @param step the same in a scenario
     * @param expected the alert that it must raise, with {@code detail} if that is not NONE
     * @param alsoTrue kinds that describe it rightly too
     * @param ectopic the class that some of its beats must have
     */
    private record Case(
            String label,
            String step,
            int seconds,
            @Nullable EpisodeKind expected,
            EpisodeDetail detail,
            Set<EpisodeKind> alsoTrue,
            @Nullable BeatClass ectopic) {

        static Case episode(String label, String step, int seconds, EpisodeKind kind, EpisodeKind... alsoTrue) {
            return new Case(label, step, seconds, kind, EpisodeDetail.NONE, Set.of(alsoTrue), null);
        }

        static Case block(String label, String step, EpisodeDetail detail, EpisodeKind... alsoTrue) {
            return new Case(label, step, 40, EpisodeKind.AV_BLOCK, detail, Set.of(alsoTrue), null);
        }

        static Case ectopy(String label, String step, BeatClass ectopic) {
            return new Case(label, step, 40, null, EpisodeDetail.NONE, Set.of(), ectopic);
        }
    }

    private static final List<Case> CASES = List.of(
            Case.ectopy("premature atrial beats", "atrial-ectopy", BeatClass.S),
            Case.ectopy("premature ventricular beats", "ventricular-ectopy", BeatClass.V),
            Case.ectopy("ventricular bigeminy", "ventricular-bigeminy", BeatClass.V),
            Case.episode("sinus bradycardia at 40", "bradycardia@40", 45, EpisodeKind.BRADYCARDIA),
            Case.episode("sinus tachycardia at 120", "tachycardia@120", 45, EpisodeKind.TACHYCARDIA),
            Case.episode("atrial fibrillation", "af", 60, EpisodeKind.AF, EpisodeKind.TACHYCARDIA),
            Case.episode("atrial flutter", "flutter-4to1", 60, EpisodeKind.FLUTTER, EpisodeKind.TACHYCARDIA),
            Case.episode("supraventricular tachycardia", "svt", 20, EpisodeKind.SVT, EpisodeKind.TACHYCARDIA),
            Case.episode("ventricular tachycardia", "vt", 15, EpisodeKind.VT, EpisodeKind.TACHYCARDIA),
            Case.episode("ventricular flutter", "ventricular-flutter", 10, EpisodeKind.VT, EpisodeKind.TACHYCARDIA),
            Case.block("first-degree block", "first-degree-block", EpisodeDetail.LONG_PR),
            Case.block("Wenckebach block", "wenckebach", EpisodeDetail.DROPPED_BEATS, EpisodeKind.PAUSE),
            Case.block("Mobitz II block", "mobitz-2", EpisodeDetail.DROPPED_BEATS, EpisodeKind.PAUSE),
            Case.block(
                    "third-degree block",
                    "complete-block",
                    EpisodeDetail.DISSOCIATION,
                    EpisodeKind.BRADYCARDIA,
                    EpisodeKind.PAUSE),
            Case.episode("asystole", "pause", 5, EpisodeKind.PAUSE, EpisodeKind.BRADYCARDIA));

    @Override
    public String name() {
        return "arrhythmia";
    }

    @Override
    public String title() {
        return "Arrhythmias";
    }

    @Override
    public String method() {
        return "Each rhythm is played after normal sinus rhythm. It must raise its own alert while it lasts, and none that"
                + " is untrue of it; ectopic beats must get their class. The sinus rhythm must raise none.";
    }

    @Override
    public List<Stimulus> stimuli() {
        PatientGenerator patient = new PatientGenerator();
        List<Stimulus> stimuli = new ArrayList<>();
        for (Case each : CASES) {
            stimuli.add(patient.then(
                    "sinus",
                    "sinus before " + each.label,
                    "Normal sinus rhythm at 60 to 80 a minute",
                    SINUS_SETTLE_SECONDS,
                    SINUS_SECONDS));
            stimuli.add(patient.then(each.step, each.label, "Arrhythmia: " + each.label, 0, each.seconds));
        }
        return stimuli;
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        List<Measurement> measurements = new ArrayList<>();
        for (int i = 0; i < CASES.size(); i++) {
            Case each = CASES.get(i);
            Capture capture = captures.get(2 * i + 1);
            Set<EpisodeKind> allowed = EnumSet.noneOf(EpisodeKind.class);
            allowed.addAll(each.alsoTrue);
            measurements.add(captures.get(2 * i).alertsOtherThan(Set.of()));
            if (each.expected != null) {
                allowed.add(each.expected);
                long alerts = capture.alerts().stream()
                        .filter(alert -> alert.kind() == each.expected)
                        .filter(alert -> each.detail == EpisodeDetail.NONE || alert.detail() == each.detail)
                        .count();
                String name = (each.expected.label() + " " + each.detail.label()).strip();
                measurements.add(capture.finding(name + " alerts", (double) alerts, Limit.atLeast(1, "")));
            } else {
                long beats = capture.beats().stream()
                        .filter(beat -> beat.beatClass() == each.ectopic)
                        .count();
                measurements.add(capture.finding(each.ectopic + " beats", (double) beats, Limit.atLeast(3, "")));
            }
            measurements.add(capture.alertsOtherThan(allowed));
        }
        return measurements;
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> Plot.findings(captures.get(2 * i + 1), 5))
                .toList();
    }
}
