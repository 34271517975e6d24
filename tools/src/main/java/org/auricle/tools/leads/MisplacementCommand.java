package org.auricle.tools.leads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.SurfaceWalk;
import org.auricle.tools.mesh.Torso;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "misplacement", description = "Measure a lead with both electrodes misplaced, in 16 ways.")
final class MisplacementCommand implements Callable<Integer> {
    private static final double HALF_INCH_MILLIMETRES = 12.7;
    private static final int LARGEST_RADIUS_MILLIMETRES = 300;

    /** In the order of the paper's Table III, where the positive electrode's way changes fastest. */
    private static final List<SurfaceWalk> NEGATIVE_WAYS =
            List.of(SurfaceWalk.UP, SurfaceWalk.LEFT, SurfaceWalk.DOWN, SurfaceWalk.RIGHT);

    private static final List<SurfaceWalk> POSITIVE_WAYS =
            List.of(SurfaceWalk.LEFT, SurfaceWalk.UP, SurfaceWalk.RIGHT, SurfaceWalk.DOWN);

    @Mixin
    private Subjects subjects;

    @Option(
            names = "--radius",
            paramLabel = "MM",
            description = "How far each electrode moves along the skin. Default: 12.7, half an inch.")
    private double radiusMillimetres = HALF_INCH_MILLIMETRES;

    @Option(
            names = "--lead",
            paramLabel = "LEAD",
            description = "A bipolar lead, or a pair such as n256-n3. Default: P.")
    private String leadName = "P";

    @Option(names = "--wave", paramLabel = "P|QRS|STT", description = "The wave whose RMS is measured. Default: P.")
    private Wave wave = Wave.P;

    @Mixin
    private Output output;

    /** One subject's RMS: with the lead in place, in lead II, and in each scenario. */
    private record Sample(double inPlace, double leadTwo, List<Double> misplaced) {}

    private record Scenario(
            int scenario,
            String positive,
            String negative,
            Quartiles rmsUv,
            double changePercent,
            SignedRank againstInPlace,
            SignedRank againstLeadTwo,
            double paperRmsUv) {}

    @Override
    public Integer call() throws IOException {
        if (!(radiusMillimetres >= 0 && radiusMillimetres <= LARGEST_RADIUS_MILLIMETRES)) {
            throw new BadInputException("--radius must be from 0 to " + LARGEST_RADIUS_MILLIMETRES + " mm");
        }
        LeadChoice lead = LeadChoice.parse(leadName);
        List<Sample> samples = subjects.each(subjects.all(), map -> sample(map, lead));
        boolean asPublished = lead.named() == Lead.P && wave == Wave.P && radiusMillimetres == HALF_INCH_MILLIMETRES;
        double[] inPlace = samples.stream().mapToDouble(Sample::inPlace).toArray();
        double[] leadTwo = samples.stream().mapToDouble(Sample::leadTwo).toArray();
        List<Scenario> scenarios = new ArrayList<>();
        for (SurfaceWalk negative : NEGATIVE_WAYS) {
            for (SurfaceWalk positive : POSITIVE_WAYS) {
                int index = scenarios.size();
                double[] misplaced = samples.stream()
                        .mapToDouble(sample -> sample.misplaced.get(index))
                        .toArray();
                scenarios.add(new Scenario(
                        index + 1,
                        positive.name().toLowerCase(Locale.ROOT),
                        negative.name().toLowerCase(Locale.ROOT),
                        Quartiles.of(misplaced),
                        Quartiles.of(samples, sample -> 100 * (sample.misplaced.get(index) / sample.inPlace - 1))
                                .median(),
                        SignedRank.test(misplaced, inPlace),
                        SignedRank.test(misplaced, leadTwo),
                        asPublished ? Published.MISPLACED_P_RMS_MICROVOLTS.get(index) : Double.NaN));
            }
        }
        Findings findings = Findings.about("Misplacement of lead " + lead.label(), subjects, subjects.all());
        findings.notes()
                .add("Each electrode is moved " + Table.number(radiusMillimetres, 1)
                        + " mm along the skin; left and right are the subject's. p is Wilcoxon's signed-rank test.");
        findings.json().put("lead", lead.label());
        findings.json().put("wave", wave);
        findings.json().put("radius_mm", radiusMillimetres);
        findings.json().put("in_place_rms_uv", Quartiles.of(inPlace));
        findings.json().put("lead_two_rms_uv", Quartiles.of(leadTwo));
        findings.json().put("scenarios", scenarios);
        Torso torso = subjects.first().torso();
        findings.picture("electrodes", "The lead in white, and its misplaced electrodes.", () -> draw(torso, lead));
        addTable(
                findings,
                scenarios,
                List.of(
                        new BarPicture.Bar("in place", Quartiles.of(inPlace), published(asPublished, Lead.P)),
                        new BarPicture.Bar("lead II", Quartiles.of(leadTwo), published(asPublished, Lead.II))));
        output.deliver(findings);
        return 0;
    }

    private Sample sample(BodyMap map, LeadChoice lead) {
        LeadChoice.Poles poles = lead.poles(map.torso());
        List<NodeWeights> positives = moved(map.torso(), poles.positive(), POSITIVE_WAYS);
        List<Double> misplaced = moved(map.torso(), poles.negative(), NEGATIVE_WAYS).stream()
                .flatMap(negative -> positives.stream().map(positive -> positive.minus(negative)))
                .map(weights -> wave.rms(map, map.signal(weights)))
                .toList();
        return new Sample(wave.rms(map, lead.signal(map)), wave.rms(map, map.signal(Lead.II)), misplaced);
    }

    private List<NodeWeights> moved(Torso torso, NodeWeights electrode, List<SurfaceWalk> ways) {
        return ways.stream()
                .map(way -> way.move(torso.mesh(), electrode, radiusMillimetres))
                .toList();
    }

    private static double published(boolean asPublished, Lead lead) {
        return asPublished ? Published.medians(lead).getOrDefault(Measure.P_RMS_UV, Double.NaN) : Double.NaN;
    }

    private void addTable(Findings findings, List<Scenario> scenarios, List<BarPicture.Bar> references) {
        String title = wave.label + " RMS, µV";
        Table table = findings.table(title + ": medians (quartiles)", "Scenario")
                .columns("Positive", "Negative", "RMS", "Paper", "Change %", "p, in place", "p, lead II");
        List<BarPicture.Bar> bars = new ArrayList<>(references);
        for (BarPicture.Bar bar : references) {
            table.row(bar.label(), "", "", bar.ours().text(1), Table.number(bar.published(), 0), "", "", "");
        }
        for (Scenario one : scenarios) {
            table.row(
                    Integer.toString(one.scenario),
                    one.positive,
                    one.negative,
                    one.rmsUv.text(1),
                    Table.number(one.paperRmsUv, 0),
                    Table.number(one.changePercent, 1),
                    one.againstInPlace.text(),
                    one.againstLeadTwo.text());
            bars.add(new BarPicture.Bar("+ " + one.positive + ", − " + one.negative, one.rmsUv, one.paperRmsUv));
        }
        findings.picture(
                "scenarios", "Bars are medians; lines join the quartiles.", () -> BarPicture.draw(title, bars));
    }

    private String draw(Torso torso, LeadChoice lead) {
        TorsoPicture picture = new TorsoPicture(torso).withStandardElectrodes().lead(lead, "#fff");
        LeadChoice.Poles poles = lead.poles(torso);
        for (NodeWeights pole : List.of(poles.positive(), poles.negative())) {
            moved(torso, pole, Arrays.asList(SurfaceWalk.values()))
                    .forEach(place -> picture.mark("", place, Svg.colour(1)));
        }
        return picture.draw("Misplaced electrodes");
    }
}
