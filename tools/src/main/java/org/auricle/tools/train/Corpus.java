package org.auricle.tools.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.input.Input;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.text.TextLines;
import org.auricle.tools.train.Labels.Verdict;
import org.auricle.tools.train.Take.Subject;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.WfdbRecord;
import org.jspecify.annotations.Nullable;

/** The public databases as takes, with each patient in one fold whichever databases they appear in. */
final class Corpus {
    /** The QT database is marked from its tenth minute on; the rest is not played. */
    private static final double QT_START = 575;

    private static final double QT_END = 720;

    /** The stretch before each marked complex in which the QT database's P marks are complete. */
    private static final double QT_P_WINDOW = 0.45;

    private static final String FLUTTER_CODE = "164890007";

    /** The first pair is the one that is scored; the others show the same hearts from other sides. */
    private static final List<List<String>> LEAD_PAIRS = List.of(
            List.of("ii", "v5"),
            List.of("avf", "v2"),
            List.of("i", "v1"),
            List.of("v5", "iii"),
            List.of("v1", "ii"),
            List.of("avr", "v3"));

    private final Path data;
    private final Map<String, Integer> folds = new HashMap<>();
    private final List<Take> takes = new ArrayList<>();

    Corpus(Path data) throws IOException {
        this.data = data;
        // The six records with P marks come first, which spreads them over the folds.
        for (Path record : records("mitdb")) {
            if (hasPMarks(record)) {
                fold(Input.name(record));
            }
        }
        for (String set : List.of("mitdb", "mitdb-paced", "svdb", "cpsc2021")) {
            for (Path record : records(set)) {
                addHolter(set, record);
            }
        }
        for (Path record : records("qtdb")) {
            addQt(record);
        }
        for (Path record : records("ludb")) {
            addLudb(record);
        }
        for (Path record : records("chapman")) {
            addChapman(record);
        }
        addShort("aftdb");
        addShort("cinc2017");
    }

    List<Take> takes() {
        return takes;
    }

    /** A whole record with the leads that it is scored on. */
    Take scored(String set, String name) {
        if (set.equals("nstdb") || set.equals("qtdb")) {
            // The noise stress records are MIT-BIH records with noise added, and are never trained on.
            String patient = set.equals("qtdb") ? name.substring("sel".length()) : name.substring(0, 3);
            Path record = data.resolve(set).resolve(name + ".hea");
            return new Take(
                    set,
                    name,
                    fold(patient),
                    Set.of(),
                    Take.kept(() -> load(record, null, null, Labels.of(Verdict.NONE, Spans.NONE))));
        }
        return takes.stream()
                .filter(take -> take.set().equals(set)
                        && (take.name().equals(name) || take.name().startsWith(name + " ")))
                .findFirst()
                .orElseThrow();
    }

    /** The fold of a patient, by the name of their record. */
    synchronized int fold(String patient) {
        return folds.computeIfAbsent(patient, unused -> folds.size() % Take.FOLDS);
    }

    /** The headers of one database, by name. */
    List<Path> records(String set) throws IOException {
        Path folder = data.resolve(set);
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is not a folder. Give --data the folder that holds the databases.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".hea"))
                    .sorted()
                    .toList();
        }
    }

    static Tape load(Path record, @Nullable String pLead, @Nullable String rLead, Labels labels) throws IOException {
        return Tape.read(
                Input.of(record, InputOptions.leads(pLead, rLead), warning -> {})
                        .leads(),
                labels,
                false);
    }

    private void addHolter(String set, Path record) {
        boolean cpsc = set.equals("cpsc2021");
        String name = Input.name(record);
        String patient = cpsc ? name.substring(0, name.lastIndexOf('_')) : name;
        add(set, name, patient, EnumSet.allOf(Subject.class), () -> {
            WfdbRecord wfdb = WfdbRecord.of(record);
            List<Annotation> marks = wfdb.annotations("atr");
            Spans af = Marks.rhythm(marks, "(AFIB");
            Spans flutter = Marks.rhythm(marks, "(AFL");
            Labels labels = new Labels(
                    Marks.beats(marks),
                    Spans.ALL,
                    true,
                    hasPMarks(record) ? Marks.pWaves(wfdb.annotations("pwave")) : List.of(),
                    hasPMarks(record) ? Spans.ALL : af.plus(flutter),
                    af,
                    flutter,
                    set.equals("svdb") ? Marks.unexplainedRhythm(Marks.beats(marks)) : Spans.NONE,
                    Marks.ventricularFlutter(marks),
                    Verdict.NONE);
            return load(record, cpsc ? "II" : null, cpsc ? "I" : null, labels);
        });
    }

    private void addQt(Path record) {
        String name = Input.name(record);
        add("qtdb", name, name.substring("sel".length()), EnumSet.of(Subject.P_WAVES), () -> {
            List<Annotation> marks = WfdbRecord.of(record).annotations("q1c");
            List<Labels.Mark> beats = Marks.beats(marks);
            Spans known = new Spans(beats.stream()
                    .map(beat -> new Spans.Span(beat.time() - QT_P_WINDOW, beat.time()))
                    .toList());
            Labels labels = new Labels(
                    beats,
                    Spans.NONE,
                    false,
                    Marks.pWaves(marks),
                    known,
                    Spans.NONE,
                    Spans.NONE,
                    Spans.NONE,
                    Spans.NONE,
                    Verdict.NONE);
            return Variation.excerpt(load(record, null, null, labels), QT_START, QT_END - QT_START, 1);
        });
    }

    private void addLudb(Path record) {
        String name = Input.name(record);
        for (List<String> pair : LEAD_PAIRS) {
            Set<Subject> teaches = EnumSet.of(Subject.QRS, Subject.P_WAVES, Subject.RHYTHM);
            add("ludb", name + " " + pair.get(0), "ludb " + name, teaches, () -> {
                WfdbRecord wfdb = WfdbRecord.of(record);
                List<Annotation> marks = wfdb.annotations(pair.get(0));
                List<Labels.Mark> beats = Marks.beats(marks);
                Spans known = beats.isEmpty()
                        ? Spans.NONE
                        : Spans.of(
                                beats.get(0).time() - 0.1,
                                beats.get(beats.size() - 1).time() + 0.1);
                List<Labels.Wave> pWaves = new ArrayList<>(Marks.pWaves(marks));
                if (pWaves.isEmpty()) {
                    // A lead too flat to mark does not show that there is no P wave.
                    Marks.pWaves(wfdb.annotations("ii"))
                            .forEach(wave -> pWaves.add(new Labels.Wave(Double.NaN, wave.peak(), Double.NaN, true)));
                }
                Spans af = mentions(wfdb, "Atrial fibrillation") ? Spans.ALL : Spans.NONE;
                Spans flutter = mentions(wfdb, "Atrial flutter") ? Spans.ALL : Spans.NONE;
                Labels labels = new Labels(
                        beats, known, false, pWaves, known, af, flutter, Spans.NONE, Spans.NONE, Verdict.NONE);
                return load(record, pair.get(0), pair.get(1), labels);
            });
        }
    }

    private void addChapman(Path record) {
        String name = Input.name(record);
        for (List<String> pair : LEAD_PAIRS) {
            add("chapman", name + " " + pair.get(0), name, EnumSet.of(Subject.P_WAVES, Subject.RHYTHM), () -> {
                Spans flutter = mentions(WfdbRecord.of(record), FLUTTER_CODE) ? Spans.ALL : Spans.NONE;
                return load(record, pair.get(0), pair.get(1), Labels.of(Verdict.NONE, flutter));
            });
        }
    }

    private void addShort(String set) throws IOException {
        Path folder = data.resolve(set);
        try (TextLines lines = TextLines.open(folder.resolve("labels.csv"))) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String[] cells = line.strip().split("[,;\\t]", -1);
                String name = cells[0];
                Verdict verdict =
                        switch (cells[cells.length - 1]) {
                            case "A" -> Verdict.AF;
                            case "N" -> Verdict.NORMAL;
                            case "O" -> Verdict.OTHER;
                            case "~" -> Verdict.NOISY;
                            default ->
                                throw lines.problem(
                                        lines.number(), "the label is not one of A, N, O and ~; correct it");
                        };
                Set<Subject> teaches = EnumSet.of(Subject.CLASSES, Subject.RHYTHM);
                if (verdict == Verdict.AF) {
                    teaches.add(Subject.P_WAVES);
                }
                // In aftdb, the s and t records of one number are successive minutes of one patient.
                String patient = set + " " + name.replaceFirst("^t", "s");
                add(
                        set,
                        name,
                        patient,
                        teaches,
                        () -> load(folder.resolve(name + ".hea"), null, null, Labels.of(verdict, Spans.NONE)));
            }
        }
    }

    private void add(String set, String name, String patient, Set<Subject> teaches, Take.Loader loader) {
        takes.add(new Take(set, name, fold(patient), teaches, Take.kept(loader)));
    }

    private static boolean hasPMarks(Path record) {
        return Files.exists(record.resolveSibling(Input.name(record) + ".pwave"));
    }

    private static boolean mentions(WfdbRecord record, String words) {
        return record.comments().stream().anyMatch(comment -> comment.contains(words));
    }
}
