package org.auricle.tools.score;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.firmware.cli.Commands;
import org.auricle.tools.signal.LeadExpression;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code score} command. */
@Command(
        name = "score",
        description = "Compare replayed records with their WFDB annotations, for each record and gross.",
        footer = {
            "",
            "Measures, and the reference files that they read:",
            "  beats     .atr        QRS, V and S beats, as in ANSI/AAMI EC57",
            "  p         .pwave      P waves, where all are marked",
            "  p-ludb    .ii         P waves from the first marked beat to the last",
            "  p-qtdb    .q1c        P waves just before each marked beat",
            "  af        .atr        AF by time and by episode",
            "  af-short  labels.csv  AF by record",
            "",
            "Example:",
            "  auricle replay mitdb/*.hea --out out --no-report",
            "  auricle score beats mitdb out"
        })
public final class ScoreCommand implements Callable<Integer> {
    private static final String EVENTS = "events.jsonl";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MEASURE", description = "One of ${COMPLETION-CANDIDATES}.")
    private Measure measure = Measure.BEATS;

    @Parameters(index = "1", paramLabel = "DATA", description = "The folder of annotated WFDB records.")
    private Path data = Path.of("");

    @Parameters(index = "2", paramLabel = "OUT", description = "The folder that replay wrote them to.")
    private Path out = Path.of("");

    @Option(
            names = "--annotator",
            paramLabel = "EXT",
            description = "The extension of the reference files, if not the measure's usual one.")
    private @Nullable String annotator;

    @Option(names = "--gross", description = "Leave the rows for single records out of the tables.")
    private boolean grossOnly;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        List<Reference> references =
                Reference.in(data, annotator == null ? measure.annotator() : annotator.replaceFirst("^\\.", ""));
        Scorecard card = new Scorecard(measure);
        List<String> absent = new ArrayList<>();
        for (Reference reference : references) {
            Path events = out.resolve(reference.name()).resolve(EVENTS);
            Findings found = Findings.NONE;
            if (Files.exists(events)) {
                found = EventsFile.read(events);
            } else {
                absent.add(reference.name());
            }
            card.add(reference.name(), measure.score(reference.marks(), reference.seconds(), found));
        }
        if (absent.size() == references.size()) {
            throw new BadInputException(out + ": holds no NAME/" + EVENTS + " for any record of " + data
                    + "; replay them first, with --out " + out);
        }
        if (!absent.isEmpty()) {
            Commands.warn(
                    spec,
                    out + ": " + absent.size() + " of " + references.size() + " records have no " + EVENTS
                            + " and count as if nothing was found: " + LeadExpression.list(absent));
        }
        PrintWriter writer = spec.commandLine().getOut();
        writer.println(json ? card.json() : card.tables(!grossOnly));
        writer.flush();
        return 0;
    }
}
