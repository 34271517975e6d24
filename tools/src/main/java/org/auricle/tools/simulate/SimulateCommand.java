package org.auricle.tools.simulate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.patient.Scenario;
import org.auricle.tools.patient.SimulatedPatient;
import org.auricle.tools.wfdb.AnnotationWriter;
import org.auricle.tools.wfdb.WfdbWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code auricle simulate}. */
@Command(
        name = "simulate",
        description = "Write a simulated patient as a WFDB record, with the true beats, rhythms and P waves.",
        footer = {
            "%nExamples:",
            "  auricle simulate af --out sim",
            "  auricle simulate sinus:30,vt@180:8,sinus:30+muscle=25 --name run --out sim"
        })
public final class SimulateCommand implements Callable<Integer> {
    private static final int BITS = 24;
    private static final double MICROVOLTS_PER_STEP = 0.05;
    private static final List<String> SUFFIXES = List.of(".hea", ".dat", ".atr", ".pwave");

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A name from --list, or steps RHYTHM[@RATE][:SECONDS][+DISTURBANCE[=MICROVOLTS]] with commas"
                    + " between them (default: demo).")
    private String scenarioText = "demo";

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the record (default: simulated).")
    private Path out = Path.of("simulated");

    @Option(names = "--name", paramLabel = "NAME", description = "The record's name (default: the scenario's).")
    private @Nullable String name;

    @Option(names = "--seconds", paramLabel = "N", description = "Cut or repeat the scenario to last this long.")
    private @Nullable Double seconds;

    @Option(names = "--seed", paramLabel = "N", description = "Picks the person; 0, the default, is of average build.")
    private long seed;

    @Option(
            names = "--leads",
            split = ",",
            paramLabel = "LEAD",
            description = "patch (the default: P and R), twelve, or leads by name, such as P,R,Back.")
    private List<String> leadNames = List.of("patch");

    @Option(names = "--overwrite", description = "Replace a record of the same name.")
    private boolean overwrite;

    @Option(names = "--list", description = "List the named scenarios with their steps, and exit.")
    private boolean list;

    @Override
    public Integer call() throws IOException {
        PrintWriter printer = spec.commandLine().getOut();
        if (list) {
            Scenario.names().forEach((label, steps) -> printer.printf("%-22s %s%n", label, steps));
        } else {
            printer.println(simulate());
        }
        printer.flush();
        return 0;
    }

    private String simulate() throws IOException {
        Scenario scenario = Scenario.parse(scenarioText);
        if (seconds != null) {
            scenario = scenario.lasting(seconds);
        }
        List<Lead> leads =
                leadNames.stream().flatMap(SimulateCommand::leads).distinct().toList();
        if (leads.isEmpty()) {
            throw new BadInputException("--leads names no lead. Give patch, twelve, or leads such as P,R,Back.");
        }
        SimulatedPatient patient = new SimulatedPatient(scenario, seed, leads);
        long frames = patient.frames().orElseThrow();
        String record = recordName();
        prepare(record, frames * leads.size() * BITS / Byte.SIZE);

        Path header = out.resolve(record + ".hea");
        List<String> comments =
                List.of("Simulated by Auricle; not a person.", "scenario: " + scenarioText, "seed: " + seed);
        WfdbWriter.write(header, new RailedWhenOff(patient), BITS, MICROVOLTS_PER_STEP, comments);
        try (AnnotationWriter beats = AnnotationWriter.create(out.resolve(record + ".atr"), patient.rateHertz());
                AnnotationWriter pWaves =
                        AnnotationWriter.create(out.resolve(record + ".pwave"), patient.rateHertz())) {
            TrueAnnotations annotations = new TrueAnnotations(scenario, beats, pWaves);
            patient.tell(annotations);
            return String.format(
                    Locale.ROOT,
                    "%s: %.1f simulated seconds of %s; %s",
                    header,
                    scenario.seconds(),
                    String.join(", ", patient.names()),
                    annotations.finish(frames));
        }
    }

    private String recordName() {
        String label = scenarioText.strip().toLowerCase(Locale.ROOT);
        String record = name != null ? name : Scenario.names().containsKey(label) ? label : "simulated";
        if (!record.matches("[\\w-]{1,100}")) {
            throw new BadInputException(
                    "--name " + record + " cannot name a WFDB record. Use up to 100 letters, digits, _ and -.");
        }
        return record;
    }

    private void prepare(String record, long bytes) throws IOException {
        for (String suffix : SUFFIXES) {
            if (!overwrite && Files.exists(out.resolve(record + suffix))) {
                throw new BadInputException(out.resolve(record + suffix)
                        + " exists. Choose another --name or --out, or replace it with --overwrite.");
            }
        }
        Files.createDirectories(out);
        long free = Files.getFileStore(out).getUsableSpace();
        if (bytes > free) {
            throw new BadInputException(out + " has " + free / 1_000_000 + " MB free, and the record needs "
                    + bytes / 1_000_000 + " MB. Give fewer --seconds or --leads, or another --out.");
        }
    }

    private static Stream<Lead> leads(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "patch" -> SimulatedPatient.PATCH.stream();
            case "twelve" -> SimulatedPatient.TWELVE.stream();
            default ->
                Stream.of(Lead.labelled(text.strip())
                        .orElseThrow(() -> new BadInputException("--leads: there is no lead called " + text
                                + ". Choose from patch, twelve, "
                                + Arrays.stream(Lead.values()).map(Lead::label).collect(Collectors.joining(", "))
                                + ".")));
        };
    }
}
