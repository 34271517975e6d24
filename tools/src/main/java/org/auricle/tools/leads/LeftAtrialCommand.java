package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "left-atrial", description = "Find the electrodes and 12-lead mixes that favour the left atrium.")
final class LeftAtrialCommand implements Callable<Integer> {
    @Mixin
    private Subjects subjects;

    @Option(
            names = "--left-part",
            paramLabel = "MAP",
            description = "What the left atrium alone adds to a MAP, from your own model; once for each MAP, in order."
                    + " The rest of the P wave is taken as the right atrium's.")
    private List<Path> leftParts = List.of();

    @Option(
            names = "--floor",
            paramLabel = "UV",
            description = "Leave out electrodes with a smaller P RMS. Default: 28.6.")
    private double floorMicrovolts = 28.6;

    @Option(names = "--radius", paramLabel = "MM", description = "The size of the common region. Default: 50.")
    private double radiusMillimetres = 50;

    @Option(
            names = "--mix",
            paramLabel = "NAME",
            description = "The mix for --settings: difference (the default), common or published.")
    private LeftAtrialStudy.Mix mix = LeftAtrialStudy.Mix.DIFFERENCE;

    @Mixin
    private SettingsOutput settings;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        if (!(floorMicrovolts >= 0 && radiusMillimetres >= 0)) {
            throw new BadInputException("--floor and --radius must be 0 or more");
        }
        List<Integer> all = subjects.all();
        if (!leftParts.isEmpty() && leftParts.size() != subjects.files().size()) {
            throw new BadInputException("give --left-part once for each MAP, in the same order");
        }
        Findings findings = Findings.about("Left-atrial leads", subjects, all);
        BodyMap first = subjects.first();
        Map<String, double[]> signals = new LinkedHashMap<>();
        List<Lead> leads = List.of(Lead.LA_MIX, Lead.BACK, Lead.II);
        leads.forEach(lead -> signals.put(lead.label(), first.signal(lead)));
        findings.pictures()
                .add(LeftAtrialStudy.energyPicture(
                        "energy", "both atria of " + first.name(), first.torso(), AtrialEnergy.Part.of(first)));
        boolean apart = subjects.isSimulated(0) || !leftParts.isEmpty();
        findings.json().put("atria_apart", apart);
        if (apart) {
            LeftAtrialStudy study =
                    new LeftAtrialStudy(energies(all), first.torso(), floorMicrovolts, radiusMillimetres);
            study.report(findings);
            String name = mix.name().toLowerCase(Locale.ROOT);
            signals.put(name + " mix", Mixes.signal(first, study.mix(mix)));
            String origin = mix == LeftAtrialStudy.Mix.PUBLISHED
                    ? "the published left-atrial mix"
                    : "our " + name + " left-atrial mix, from " + subjects.describe(all);
            settings.writeMix(output, Keys.LA_WEIGHTS, study.mix(mix), origin);
        } else {
            reportWholeAtria(findings, all, leads);
        }
        findings.picture("waveforms", "Leads of " + first.name() + ".", () -> WaveformPicture.draw(first, signals));
        output.deliver(findings);
        return 0;
    }

    private List<AtrialEnergy> energies(List<Integer> all) throws IOException {
        List<AtrialEnergy> energies = new ArrayList<>();
        for (int subject : all) {
            BodyMap map =
                    subjects.eachOnOneMesh(List.of(subject), loaded -> loaded).get(0);
            if (!leftParts.isEmpty()) {
                map = subjects.reader().withLeftAtrium(map, leftParts.get(subject));
            }
            energies.add(AtrialEnergy.of(map, map.atria().orElseThrow()));
        }
        return energies;
    }

    /** What a recording can tell: how large the P wave is in the paper's leads, but not whose it is. */
    private void reportWholeAtria(Findings findings, List<Integer> all, List<Lead> leads) throws IOException {
        if (settings.isWanted()) {
            throw new BadInputException(
                    "a recorded map does not tell the atria apart, so it gives no mix for --settings;"
                            + " use --cohort N, or give --left-part");
        }
        findings.notes()
                .add("A recorded map does not tell the atria apart, so it gives no left-to-right ratio and no"
                        + " mix. For those, use --cohort N, or give each map's --left-part from a model.");
        List<List<Double>> rms = subjects.each(
                all,
                map -> leads.stream()
                        .map(lead -> Wave.P.rms(map, map.signal(lead)))
                        .toList());
        Table table = findings.table("The P wave in the paper's leads: medians (quartiles)", "Lead")
                .columns("P RMS µV", "Maps at " + floorMicrovolts + " µV or more");
        Map<String, Object> json = new LinkedHashMap<>();
        for (Lead lead : leads) {
            double[] values = rms.stream()
                    .mapToDouble(map -> map.get(leads.indexOf(lead)))
                    .toArray();
            long above = Arrays.stream(values)
                    .filter(value -> value >= floorMicrovolts)
                    .count();
            table.row(lead.label(), Quartiles.of(values).text(1), above + " of " + all.size());
            json.put(lead.label(), Quartiles.of(values));
        }
        findings.json().put("p_rms_uv", json);
    }
}
