package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.firmware.cli.Commands;
import org.auricle.tools.leads.NoisePicture.Group;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.score.Tally;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "noise", description = "Score the detector on rival leads as the same recorded noise rises.")
final class NoiseCommand implements Callable<Integer> {
    private static final int MOST_LEVELS = 20;
    private static final int LOUDEST_MICROVOLTS = 20_000;
    private static final int LONGEST_SECONDS = 1500;

    @Spec
    private CommandSpec spec;

    @Mixin
    private Subjects subjects;

    @Option(
            names = "--noise",
            required = true,
            paramLabel = "INPUT",
            description = "A recording of noise; several are mixed in equal shares.")
    private List<Path> recordings = List.of();

    private List<Double> levels = List.of(0.0, 50.0, 100.0, 200.0, 400.0, 800.0, 1600.0);

    @Option(names = "--seconds", paramLabel = "N", description = "The least length of each run. Default: 60.")
    private double seconds = 60;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Runs of each map file, each with another stretch of noise. Default: 1.")
    private int repeats = 1;

    @Mixin
    private Output output;

    private record Score(double noiseUv, double waves, double sensitivity, double predictivity, double f1) {}

    private record Result(
            String name, boolean simulated, Map<String, List<Score>> pWaves, Map<String, List<Score>> rWaves) {}

    @Option(
            names = "--levels",
            paramLabel = "UV",
            split = ",",
            description = "The noise's RMS at each step. Default: 0,50,100,200,400,800,1600.")
    void setLevels(List<Double> microvolts) {
        if (microvolts.size() > MOST_LEVELS
                || !microvolts.stream().allMatch(level -> level >= 0 && level <= LOUDEST_MICROVOLTS)) {
            throw new BadInputException(
                    "--levels takes up to " + MOST_LEVELS + " levels, each from 0 to " + LOUDEST_MICROVOLTS + " µV");
        }
        levels = microvolts.stream().distinct().sorted().toList();
    }

    @Override
    public Integer call() throws IOException {
        if (!(seconds > 0 && seconds <= LONGEST_SECONDS) || repeats < 1 || repeats > 100) {
            throw new BadInputException(
                    "--seconds must be above 0 and at most " + LONGEST_SECONDS + ", and --repeats from 1 to 100");
        }
        List<List<Integer>> groups = subjects.groups();
        RecordedNoise noise = new RecordedNoise(recordings, warning -> Commands.warn(spec, warning));
        NoiseStudy study = new NoiseStudy(noise, levels, seconds);
        List<Group> results = new ArrayList<>();
        for (List<Integer> group : groups) {
            results.add(run(study, group));
        }
        List<String> names = recordings.stream()
                .map(path -> String.valueOf(path.getFileName()))
                .toList();
        Findings findings = new Findings("Detection against noise: " + String.join(", ", names));
        findings.notes()
                .add("Each beat repeats at about 70 a minute through the simulated chip and the firmware, with the"
                        + " same noise on every lead. A quarter of the beats have no P wave, so marking one before every beat"
                        + " would score " + Table.number(BeatTrain.GUESSING_PERCENT, 1) + " %.");
        findings.json().put("noise", names);
        findings.json().put("groups", results.stream().map(this::result).toList());
        results.forEach(group -> addTable(findings, group));
        findings.picture(
                "noise",
                "A P-wave lead runs beside the R-lead, which has noise of its own; an R-wave lead runs alone.",
                () -> NoisePicture.draw(levels, results));
        output.deliver(findings);
        return 0;
    }

    /** Each group starts from the seed, so its result does not depend on which other groups are run. */
    private Group run(NoiseStudy study, List<Integer> group) throws IOException {
        boolean simulated = subjects.isSimulated(group.get(0));
        Random random = new Random(subjects.seed());
        Map<Lead, List<Tally>> sums = new LinkedHashMap<>();
        for (int subject : group) {
            BodyMap map = subjects.load(subject);
            for (int run = 0; run < (simulated ? 1 : repeats); run++) {
                study.run(map, random).forEach((lead, tallies) -> sums.merge(lead, tallies, NoiseCommand::sum));
            }
        }
        return new Group(subjects.describe(group), simulated, sums);
    }

    private static List<Tally> sum(List<Tally> first, List<Tally> second) {
        return IntStream.range(0, first.size())
                .mapToObj(level -> first.get(level).plus(second.get(level)))
                .toList();
    }

    private Result result(Group group) {
        return new Result(
                group.name(), group.simulated(), scores(group, NoiseStudy.P_LEADS), scores(group, NoiseStudy.R_LEADS));
    }

    private Map<String, List<Score>> scores(Group group, List<Lead> leads) {
        Map<String, List<Score>> scores = new LinkedHashMap<>();
        for (Lead lead : leads) {
            List<Score> byLevel = new ArrayList<>();
            for (Tally tally : group.of(lead)) {
                byLevel.add(new Score(
                        levels.get(byLevel.size()),
                        tally.truePositives() + tally.falseNegatives(),
                        tally.sensitivity(),
                        tally.predictivity(),
                        tally.f1()));
            }
            scores.put(lead.label(), byLevel);
        }
        return scores;
    }

    private void addTable(Findings findings, Group group) {
        Table table = findings.table(group.name() + ": F1 in %", "Noise, µV RMS");
        levels.forEach(level -> table.columns(Table.number(level, 0)));
        group.tallies()
                .forEach((lead, tallies) -> table.row(
                        (NoiseStudy.P_LEADS.contains(lead) ? "P waves on " : "R waves on ") + lead.label(),
                        tallies.stream()
                                .map(tally -> Table.number(tally.f1(), 1))
                                .toList()));
    }
}
