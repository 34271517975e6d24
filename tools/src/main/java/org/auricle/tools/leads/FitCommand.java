package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.tools.leads.LeadFit.Agreement;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Fit weights that estimate the P-lead from the 12-lead ECG, and test them.")
final class FitCommand implements Callable<Integer> {
    /** Up to this many maps are listed one by one. */
    private static final int MOST_LISTED = 4;

    @Mixin
    private Subjects subjects;

    @Option(
            names = "--lead",
            paramLabel = "LEAD",
            description = "The lead to estimate, or a pair of nodes. Default: P.")
    private String leadName = "P";

    @Option(
            names = "--noise",
            paramLabel = "UV",
            description = "The noise assumed on each lead; more gives smaller, safer weights. Default: 10.")
    private double noiseMicrovolts = 10;

    @Option(names = "--test", paramLabel = "MAP", description = "A map to test on and not to fit on; may be repeated.")
    private List<Path> tests = List.of();

    @Mixin
    private SettingsOutput settings;

    @Mixin
    private Output output;

    private record Trial(String map, String weights, Map<String, Agreement> waves) {
        static Trial of(LeadFit subject, String weights, RealVector mix) {
            Map<String, Agreement> waves = new LinkedHashMap<>();
            for (Wave wave : Wave.values()) {
                waves.put(wave.key(), subject.agreement(mix, wave));
            }
            return new Trial(subject.name(), weights, waves);
        }
    }

    @Override
    public Integer call() throws IOException {
        if (!(noiseMicrovolts >= 0.1 && noiseMicrovolts <= 1000)) {
            throw new BadInputException("--noise must be from 0.1 to 1000 µV");
        }
        LeadChoice target = LeadChoice.parse(leadName);
        if (!tests.isEmpty()) {
            subjects.allowOtherMaps();
        }
        for (Path test : tests) {
            if (subjects.files().stream().map(FitCommand::absolute).anyMatch(absolute(test)::equals)) {
                throw new BadInputException(test + ": is also fitted on, so it is no test; give it only once");
            }
        }
        List<Integer> all = subjects.all();
        List<LeadFit> fitted = subjects.each(all, map -> LeadFit.of(map, target));
        List<LeadFit> held = new ArrayList<>();
        for (Path test : tests) {
            held.add(LeadFit.of(subjects.reader().read(test), target));
        }
        RealMatrix equations = fitted.stream()
                .map(subject -> subject.equations(noiseMicrovolts))
                .reduce(RealMatrix::add)
                .orElseThrow();
        RealVector weights = LeadFit.solve(equations);
        RealVector leadTwo = Mixes.only(Lead.INDEPENDENT.indexOf(Lead.II));

        List<List<Trial>> trials = new ArrayList<>();
        trials.add(trials(fitted, "fitted with this map", subject -> weights));
        if (fitted.size() > 1) {
            trials.add(trials(
                    fitted,
                    "fitted without this map",
                    subject -> LeadFit.solve(equations.subtract(subject.equations(noiseMicrovolts)))));
        }
        trials.add(trials(fitted, "lead II alone", subject -> leadTwo));
        trials.add(trials(held, "fitted without this map", subject -> weights));
        trials.add(trials(held, "lead II alone", subject -> leadTwo));

        String origin = "our estimate of lead " + target.label() + ", fitted on " + subjects.describe(all);
        Findings findings = Findings.about("Lead " + target.label() + " from the 12-lead ECG", subjects, all);
        findings.notes()
                .add("These weights are ours; no paper gives any. They are for Mason-Likar electrodes. Only rows"
                        + " fitted without their map tell how they carry to other people. The error is the RMS of the difference"
                        + " as a share of the true lead's; similarity is their correlation about zero.");
        findings.json().put("lead", target.label());
        findings.json().put("origin", origin);
        findings.json().put("weights", Mixes.named(weights));
        findings.json().put("trials", trials.stream().flatMap(List::stream).toList());
        findings.tables().add(Mixes.table("Weights", Map.of(target.label(), weights)));
        addTable(findings, trials);
        addPicture(findings, target, weights);
        settings.writeMix(output, target.named() == Lead.R ? Keys.R_WEIGHTS : Keys.P_WEIGHTS, weights, origin);
        output.deliver(findings);
        return 0;
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private static List<Trial> trials(List<LeadFit> subjects, String label, Function<LeadFit, RealVector> weights) {
        return subjects.stream()
                .map(subject -> Trial.of(subject, label, weights.apply(subject)))
                .toList();
    }

    private static void addTable(Findings findings, List<List<Trial>> trials) {
        Table table = findings.table("Agreement with the true lead", "Map")
                .columns("Weights", "P error %", "P similarity", "P gain", "QRS error %", "ST-T error %");
        for (List<Trial> group : trials) {
            if (group.size() > MOST_LISTED) {
                addRow(table, "median of " + group.size(), group);
            } else {
                group.forEach(trial -> addRow(table, trial.map.replaceFirst(".*/", ""), List.of(trial)));
            }
        }
    }

    private static void addRow(Table table, String label, List<Trial> group) {
        Function<Wave, List<Agreement>> of =
                wave -> group.stream().map(trial -> trial.waves.get(wave.key())).toList();
        table.row(
                label,
                group.get(0).weights,
                Table.number(
                        Quartiles.of(of.apply(Wave.P), Agreement::errorPercent).median(), 0),
                Table.number(
                        Quartiles.of(of.apply(Wave.P), Agreement::similarity).median(), 3),
                Table.number(Quartiles.of(of.apply(Wave.P), Agreement::gain).median(), 2),
                Table.number(
                        Quartiles.of(of.apply(Wave.QRS), Agreement::errorPercent)
                                .median(),
                        0),
                Table.number(
                        Quartiles.of(of.apply(Wave.STT), Agreement::errorPercent)
                                .median(),
                        0));
    }

    private void addPicture(Findings findings, LeadChoice target, RealVector weights) throws IOException {
        BodyMap map = tests.isEmpty() ? subjects.first() : subjects.reader().read(tests.get(0));
        Map<String, double[]> signals = new LinkedHashMap<>();
        signals.put(target.label(), target.signal(map));
        signals.put("estimate", Mixes.signal(map, weights));
        signals.put("II", map.signal(Lead.II));
        findings.picture(
                "waveforms",
                "Leads of " + map.name() + ", which the weights were " + (tests.isEmpty() ? "" : "not ") + "fitted on.",
                () -> WaveformPicture.draw(map, signals));
    }
}
