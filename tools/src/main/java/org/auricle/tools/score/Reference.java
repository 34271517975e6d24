package org.auricle.tools.score;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextRow;
import org.auricle.tools.text.TextTable;
import org.auricle.tools.wfdb.Annotation;
import org.auricle.tools.wfdb.WfdbRecord;

/** A record of a database, with its length in seconds and the marks that it is scored against. */
public record Reference(String name, double seconds, List<Annotation> marks) {
    private static final String LABELS = "labels.csv";

    /** Every record in a folder that has what a measure needs. A record's label becomes one rhythm mark. */
    public static List<Reference> in(Path folder, Measure measure) throws IOException {
        return in(folder, measure.annotator());
    }

    static List<Reference> in(Path folder, String annotator) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": no such folder; name the one that holds the annotated records");
        }
        List<Reference> references = annotator.isEmpty() ? labelled(folder) : annotated(folder, annotator);
        if (references.isEmpty()) {
            throw new BadInputException(folder + ": no record here has "
                    + (annotator.isEmpty() ? "a row in " + LABELS : "a ." + annotator + " file")
                    + "; choose another measure, folder or --annotator");
        }
        return references;
    }

    private static List<Reference> annotated(Path folder, String annotator) throws IOException {
        String suffix = "." + annotator;
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.endsWith(suffix) && !file.startsWith("."))
                    .sorted()
                    .map(file -> file.substring(0, file.length() - suffix.length()))
                    .toList();
        }
        List<Reference> references = new ArrayList<>();
        for (String name : names) {
            WfdbRecord record = WfdbRecord.of(folder.resolve(name));
            references.add(new Reference(name, record.seconds(), record.annotations(annotator)));
        }
        return references;
    }

    /** Rows before the first that names a record are titles. */
    private static List<Reference> labelled(Path folder) throws IOException {
        Map<String, Reference> references = new LinkedHashMap<>();
        try (TextTable table = TextTable.open(folder.resolve(LABELS))) {
            for (TextRow row = table.next(); row != null; row = table.next()) {
                String name = row.text(0);
                if (!name.matches("[\\w.-]+") || !WfdbRecord.isRecord(folder.resolve(name))) {
                    if (references.isEmpty() && !row.text(1).matches("[A-Za-z~]")) {
                        continue;
                    }
                    throw row.problem("there is no record '" + name + "' beside it; add it or remove the row");
                }
                if (row.text(1).isEmpty() || references.containsKey(name)) {
                    throw row.problem("each record needs one row, with its name and its label (A for AF); correct it");
                }
                List<Annotation> marks = row.text(1).equalsIgnoreCase("A")
                        ? List.of(new Annotation(0, Annotation.RHYTHM, AfScorer.FIBRILLATION))
                        : List.of();
                references.put(
                        name,
                        new Reference(name, WfdbRecord.of(folder.resolve(name)).seconds(), marks));
            }
        }
        return List.copyOf(references.values());
    }
}
