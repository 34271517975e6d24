package org.auricle.tools.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.auricle.tools.train.Take.Subject;
import org.auricle.tools.train.Variation.Edit;

/** Everything that is learned from: the real takes, variations of them, simulated patients and noise alone. */
final class Syllabus {
    static final String SIMULATED = "simulated";

    private static final int SIMULATED_PATIENTS = 228;
    private static final int NOISE_TAPES = 16;

    /** At their loudest, the noise's RMS against the complexes' height: for finding beats, and for finer things. */
    private static final double LOUD = 0.9;

    private static final double MODERATE = 0.35;
    private static final double QUIET = 0.10;

    private final List<Take> takes = new ArrayList<>();
    private final List<Supplier<Tape>> noises = new ArrayList<>();

    Syllabus(Path data, Corpus corpus) {
        for (String name : List.of("em", "ma", "bw")) {
            Path record = data.resolve("noise").resolve(name + ".hea");
            noises.add(Take.kept(() -> Corpus.load(record, null, null, Labels.of(Labels.Verdict.NOISY, Spans.NONE))));
        }
        List<Take> sources = new ArrayList<>(corpus.takes());
        for (int i = 0; i < SIMULATED_PATIENTS; i++) {
            int number = i;
            Set<Subject> all = EnumSet.allOf(Subject.class);
            sources.add(
                    new Take(SIMULATED, "" + i, i / 3 % Take.FOLDS, all, Take.kept(() -> SimulatedTakes.tape(number))));
        }
        takes.addAll(sources);
        sources.forEach(this::addVariations);
        for (int i = 0; i < NOISE_TAPES; i++) {
            long seed = i;
            Set<Subject> teaches = EnumSet.of(Subject.QRS, Subject.P_WAVES, Subject.RHYTHM);
            takes.add(new Take(
                    "noise", "" + i, i % Take.FOLDS, teaches, () -> new Variation(seed, noises).noiseAlone(90)));
        }
    }

    List<Take> takes() {
        return takes;
    }

    private void addVariations(Take take) {
        switch (take.set()) {
            case "mitdb", "mitdb-paced", "svdb" -> {
                vary(take, 4, 240, LOUD, Edit.NONE, EnumSet.of(Subject.QRS));
                vary(take, 12, 150, MODERATE, Edit.NONE, EnumSet.of(Subject.CLASSES));
                vary(take, 2, 120, MODERATE, Edit.NONE, EnumSet.of(Subject.RHYTHM));
                vary(take, 6, 120, QUIET, Edit.ECTOPY, EnumSet.of(Subject.CLASSES));
                vary(take, 4, 90, QUIET, Edit.ECTOPY, EnumSet.of(Subject.RHYTHM));
                if (take.set().equals("mitdb")) {
                    vary(take, 6, 90, QUIET, Edit.NONE, EnumSet.of(Subject.P_WAVES));
                    vary(take, 8, 60, QUIET, Edit.CONDUCTION, EnumSet.of(Subject.P_WAVES));
                }
            }
            case "cpsc2021" -> vary(take, 3, 150, MODERATE, Edit.NONE, take.teaches());
            case "aftdb" -> vary(take, 3, 60, QUIET, Edit.NONE, take.teaches());
            case "cinc2017" -> vary(take, 1, 30, QUIET, Edit.NONE, EnumSet.of(Subject.RHYTHM));
            case "qtdb" -> {
                vary(take, 2, 250, QUIET, Edit.NONE, take.teaches());
                vary(take, 4, 250, QUIET, Edit.CONDUCTION, take.teaches());
            }
            case "ludb" -> {
                vary(take, 1, 12, QUIET, Edit.NONE, take.teaches());
                vary(take, 1, 12, QUIET / 2, Edit.CONDUCTION, EnumSet.of(Subject.QRS, Subject.P_WAVES));
            }
            case SIMULATED -> {
                vary(take, 1, 150, QUIET, Edit.NONE, take.teaches());
                vary(take, 1, 30, QUIET / 2, Edit.CONDUCTION, EnumSet.of(Subject.P_WAVES));
            }
            default -> vary(take, 1, 12, QUIET, Edit.NONE, take.teaches());
        }
    }

    private void vary(Take take, int count, double seconds, double loudness, Edit edit, Set<Subject> teaches) {
        for (int i = 0; i < count; i++) {
            long seed = (take.set() + take.name() + teaches + edit).hashCode() * 64L + i;
            Supplier<Tape> tape =
                    () -> new Variation(seed, noises).vary(take.tape().get(), seconds, loudness, edit);
            takes.add(new Take(take.set(), take.name() + " varied", take.fold(), teaches, tape));
        }
    }
}
