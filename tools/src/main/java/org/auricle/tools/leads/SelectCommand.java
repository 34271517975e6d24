package org.auricle.tools.leads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.tools.leads.Selection.Extremes;
import org.auricle.tools.leads.Selection.Instant;
import org.auricle.tools.leads.Selection.Method;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "select", description = "Find the pair of nodes with the largest P or R wave, and compare it.")
final class SelectCommand implements Callable<Integer> {
    private static final String SELECTED = "selected";
    private static final String OWN = "subject-specific";

    enum Peak {
        P,
        R
    }

    @Mixin
    private Subjects subjects;

    @Option(names = "--wave", paramLabel = "P|R", description = "The wave to make largest. Default: P.")
    private Peak peak = Peak.P;

    private Method method = Method.SPREAD;

    @Option(
            names = "--train",
            paramLabel = "N",
            description = "Select on N maps drawn by --seed and compare on the rest. Default: all maps for both.")
    private @Nullable Integer training;

    @Mixin
    private SettingsOutput settings;

    @Mixin
    private Output output;

    /** One lead in one subject; the share is of the subject-specific lead's amplitude. */
    private record Reach(double amplitude, double sharePercent, double rms) {}

    /** One lead over the test set; the tests are against the selected lead. */
    private record Comparison(
            Quartiles amplitudeUv,
            Quartiles sharePercent,
            Quartiles rmsUv,
            SignedRank amplitudeTest,
            SignedRank rmsTest) {}

    private record Choice(String name, double ms, int positive, int negative, double spreadUv) {
        static Choice of(Instant instant) {
            Extremes nodes = instant.extremes();
            return new Choice(
                    instant.name(),
                    instant.millis(),
                    nodes.positive() + 1,
                    nodes.negative() + 1,
                    instant.spreadMicrovolts());
        }
    }

    @Option(
            names = "--method",
            paramLabel = "2016|2014",
            description = "Each subject's instant: the greatest spread (2016, the default) or absolute median (2014).")
    void setMethod(String year) {
        method = switch (year) {
            case "2016" -> Method.SPREAD;
            case "2014" -> Method.MEDIAN;
            default -> throw new BadInputException("--method must be 2016 or 2014, not '" + year + "'");
        };
    }

    @Override
    public Integer call() throws IOException {
        Subjects.Split split = subjects.split(training);
        List<Instant> instants =
                subjects.eachOnOneMesh(split.training(), map -> Selection.instant(map, wave(), method));
        double[] median = Selection.medianMap(instants);
        Extremes nodes = Extremes.of(median);
        LeadChoice selected = LeadChoice.ofNodes(nodes.positive(), nodes.negative());
        Map<String, Comparison> comparisons =
                compare(subjects.eachOnOneMesh(split.test(), map -> reaches(map, selected)));

        Findings findings = Findings.about("Lead selected for the " + peak + " wave", subjects, subjects.all());
        int year = method == Method.SPREAD ? 2016 : 2014;
        findings.json().put("positive", nodes.positive() + 1);
        findings.json().put("negative", nodes.negative() + 1);
        findings.json().put("wave", peak);
        findings.json().put("method", year);
        findings.json().put("training_maps", split.training().size());
        findings.json().put("test_maps", training == null ? 0 : split.test().size());
        findings.json().put("training", instants.stream().map(Choice::of).toList());
        findings.json().put("comparison", comparisons);
        String origin = selected.label() + ", selected for the " + peak + " wave by the " + year + " method on "
                + subjects.describe(split.training());
        findings.notes()
                .add("Positive node " + (nodes.positive() + 1) + ", negative node " + (nodes.negative() + 1) + ": "
                        + origin + ".");
        addNotes(findings, selected, instants, split);
        addPictures(findings, selected, median);
        addTable(findings, comparisons);
        settings.writePair(output, peak == Peak.P ? Keys.INPUT_P_LEAD : Keys.INPUT_R_LEAD, selected, origin);
        output.deliver(findings);
        return 0;
    }

    private Wave wave() {
        return peak == Peak.P ? Wave.P : Wave.QRS;
    }

    private Lead publishedLead() {
        return peak == Peak.R ? Lead.R : method == Method.SPREAD ? Lead.P : Lead.P2014;
    }

    private Map<String, Reach> reaches(BodyMap map, LeadChoice selected) {
        double[] own =
                map.signal(Selection.instant(map, wave(), method).extremes().lead());
        Map<String, double[]> signals = new LinkedHashMap<>();
        signals.put(OWN, own);
        signals.put(SELECTED, selected.signal(map));
        LeadChoice.allNamed().forEach(lead -> signals.put(lead.label(), lead.signal(map)));
        double attainable = wave().max(map, own);
        Map<String, Reach> reaches = new LinkedHashMap<>();
        signals.forEach((label, signal) -> {
            double amplitude = wave().max(map, signal);
            reaches.put(label, new Reach(amplitude, 100 * amplitude / attainable, wave().rms(map, signal)));
        });
        return reaches;
    }

    private static Map<String, Comparison> compare(List<Map<String, Reach>> subjects) {
        Map<String, List<Reach>> byLead = new LinkedHashMap<>();
        subjects.forEach(subject -> subject.forEach((label, reach) ->
                byLead.computeIfAbsent(label, absent -> new ArrayList<>()).add(reach)));
        List<Reach> selected = byLead.getOrDefault(SELECTED, List.of());
        Map<String, Comparison> comparisons = new LinkedHashMap<>();
        byLead.forEach((label, reaches) -> comparisons.put(
                label,
                new Comparison(
                        Quartiles.of(reaches, Reach::amplitude),
                        Quartiles.of(reaches, Reach::sharePercent),
                        Quartiles.of(reaches, Reach::rms),
                        test(reaches, selected, Reach::amplitude),
                        test(reaches, selected, Reach::rms))));
        return comparisons;
    }

    private static SignedRank test(List<Reach> first, List<Reach> second, ToDoubleFunction<Reach> measure) {
        return SignedRank.test(
                first.stream().mapToDouble(measure).toArray(),
                second.stream().mapToDouble(measure).toArray());
    }

    private void addNotes(Findings findings, LeadChoice selected, List<Instant> instants, Subjects.Split split)
            throws IOException {
        BodyMap map = subjects.first();
        LeadChoice.Poles ours = selected.poles(map.torso());
        LeadChoice.Poles theirs = LeadChoice.of(publishedLead()).poles(map.torso());
        var mesh = map.torso().mesh();
        findings.notes()
                .add(String.format(
                        Locale.ROOT,
                        "They lie %.0f mm and %.0f mm from the electrodes of the published lead %s.",
                        mesh.position(ours.positive()).distanceTo(mesh.position(theirs.positive())),
                        mesh.position(ours.negative()).distanceTo(mesh.position(theirs.negative())),
                        publishedLead().label()));
        if (instants.size() == 1) {
            findings.notes()
                    .add("The instant is " + Table.number(instants.get(0).millis(), 0) + " ms, with "
                            + Table.number(instants.get(0).spreadMicrovolts(), 0) + " µV between the nodes.");
        }
        findings.notes()
                .add(
                        training == null
                                ? "The comparison is on the maps that the lead was selected on, which flatters it; --train holds some out."
                                : "The comparison is on the other "
                                        + split.test().size() + ", which the selection did not see.");
        findings.notes()
                .add(
                        peak == Peak.P
                                ? "Published: a P RMS of 93 µV against 72 in lead II (2016); 83.5 % of the attainable amplitude against"
                                        + " 71.5 % in lead II (2014)."
                                : "Published: an R amplitude of 2562 µV against 2420 in CM5.");
    }

    private static void addTable(Findings findings, Map<String, Comparison> comparisons) {
        Table table = findings.table("Medians (quartiles); p is Wilcoxon's test against the selected lead", "Lead")
                .columns("Amplitude µV", "p", "% of attainable", "RMS µV", "p");
        List<BarPicture.Bar> bars = new ArrayList<>();
        comparisons.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> -entry.getValue().amplitudeUv.median()))
                .forEach(entry -> {
                    Comparison lead = entry.getValue();
                    table.row(
                            entry.getKey(),
                            lead.amplitudeUv.text(0),
                            lead.amplitudeTest.text(),
                            lead.sharePercent.text(1),
                            lead.rmsUv.text(0),
                            lead.rmsTest.text());
                    bars.add(new BarPicture.Bar(entry.getKey(), lead.sharePercent, Double.NaN));
                });
        findings.picture(
                "share",
                "Bars are medians; lines join the quartiles.",
                () -> BarPicture.draw("Amplitude, % of what each subject's own best lead attains", bars));
    }

    private void addPictures(Findings findings, LeadChoice selected, double[] median) throws IOException {
        BodyMap map = subjects.first();
        Map<String, double[]> signals = new LinkedHashMap<>();
        signals.put(selected.label(), selected.signal(map));
        signals.put(
                OWN,
                map.signal(Selection.instant(map, wave(), method).extremes().lead()));
        List.of(publishedLead(), peak == Peak.P ? Lead.II : Lead.CM5)
                .forEach(lead -> signals.put(lead.label(), map.signal(lead)));
        findings.picture(
                "median-map",
                "The median of the normalised maps, with the selected lead in white and the published one in green.",
                () -> new TorsoPicture(map.torso())
                        .withStandardElectrodes()
                        .lead(LeadChoice.of(publishedLead()), Svg.colour(2))
                        .lead(selected, "#fff")
                        .draw("Median map", median, ColourScale.normalised()));
        findings.picture("waveforms", "Leads of " + map.name() + ".", () -> WaveformPicture.draw(map, signals));
    }
}
