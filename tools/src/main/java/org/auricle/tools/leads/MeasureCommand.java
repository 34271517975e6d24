package org.auricle.tools.leads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Lead;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "measure", description = "Measure P, QRS and ST-T on every lead, beside the papers' figures.")
final class MeasureCommand implements Callable<Integer> {
    @Mixin
    private Subjects subjects;

    @Option(
            names = "--lead",
            paramLabel = "LEAD",
            split = ",",
            description = "More leads, as pairs of nodes or electrodes: n256-n3, V5-S.")
    private List<String> extra = List.of();

    @Option(
            names = "--against",
            paramLabel = "LEAD",
            description = "The lead that each other is tested against. Default: P.")
    private String against = "P";

    @Option(
            names = "--train",
            paramLabel = "N",
            description = "Leave out the N maps that select trains on with the same --seed.")
    private @Nullable Integer training;

    @Mixin
    private Output output;

    /** Every measure of one lead, for each subject. */
    private record Series(LeadChoice lead, List<Map<Measure, Double>> subjects) {
        double[] values(Measure measure) {
            return subjects.stream()
                    .mapToDouble(measures -> measures.getOrDefault(measure, Double.NaN))
                    .toArray();
        }

        Quartiles quartiles(Measure measure) {
            return Quartiles.of(values(measure));
        }

        SignedRank against(Series other, Measure measure) {
            return SignedRank.test(values(measure), other.values(measure));
        }

        double published(Measure measure) {
            return lead.published().getOrDefault(measure, Double.NaN);
        }
    }

    @Override
    public Integer call() throws IOException {
        Set<LeadChoice> leads = new LinkedHashSet<>(LeadChoice.allNamed());
        extra.forEach(lead -> leads.add(LeadChoice.parse(lead)));
        LeadChoice reference = LeadChoice.parse(against);
        leads.add(reference);
        List<Integer> test = subjects.split(training).test();
        List<Series> series =
                leads.stream().map(lead -> new Series(lead, new ArrayList<>())).toList();
        Set<LeadChoice> ours = new LinkedHashSet<>();
        for (int subject : test) {
            BodyMap map = subjects.load(subject);
            for (Series one : series) {
                double[] signal = one.lead.signal(map);
                one.subjects.add(Arrays.stream(Measure.values())
                        .collect(Collectors.toMap(measure -> measure, measure -> measure.of(map, signal))));
                if (one.lead.isPlacedByUs(map.torso())) {
                    ours.add(one.lead);
                }
            }
        }
        Series base = series.get(List.copyOf(leads).indexOf(reference));
        Findings findings = Findings.about("Leads measured", subjects, test);
        findings.notes()
                .add("Medians (quartiles) in µV, with no baseline correction. 'max' is the signed maximum and"
                        + " 'p-p' peak to peak. 'Paper' is the published median, from other people. A star marks a lead with an"
                        + " electrode that we placed."
                        + (test.size() > 1
                                ? " p is Wilcoxon's signed-rank test of the RMS against " + reference.label() + "."
                                : ""));
        findings.json().put("against", reference.label());
        Map<String, Object> json = new LinkedHashMap<>();
        series.forEach(one -> json.put(one.lead.label(), json(one, base, ours.contains(one.lead))));
        findings.json().put("leads", json);
        addTable(
                findings,
                "P wave",
                series,
                base,
                ours,
                Measure.P_RMS_UV,
                Measure.P_MAX_UV,
                Measure.P_PEAK_TO_PEAK_UV,
                Measure.P_QRST_RATIO);
        addTable(
                findings,
                "QRS complex",
                series,
                base,
                ours,
                Measure.QRS_RMS_UV,
                Measure.QRS_MAX_UV,
                Measure.QRS_PEAK_TO_PEAK_UV);
        addTable(
                findings,
                "ST-T segment",
                series,
                base,
                ours,
                Measure.STT_RMS_UV,
                Measure.STT_MAX_UV,
                Measure.STT_PEAK_TO_PEAK_UV);
        addPictures(findings, series, subjects.load(test.get(0)));
        output.deliver(findings);
        return 0;
    }

    private static Map<String, Object> json(Series series, Series base, boolean ours) {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, Object> quartiles = new LinkedHashMap<>();
        Map<String, Object> tests = new LinkedHashMap<>();
        Map<String, Object> published = new LinkedHashMap<>();
        for (Measure measure : Measure.values()) {
            Quartiles spread = series.quartiles(measure);
            json.put(measure.key(), spread.median());
            quartiles.put(measure.key(), List.of(spread.lower(), spread.upper()));
            tests.put(measure.key(), series.against(base, measure).p());
        }
        series.lead.published().forEach((measure, median) -> published.put(measure.key(), median));
        json.put("placement", ours ? "ours" : "given");
        json.put("quartiles", quartiles);
        json.put("wilcoxon_p", tests);
        json.put("paper", published);
        return json;
    }

    private static void addTable(
            Findings findings,
            String title,
            List<Series> series,
            Series base,
            Set<LeadChoice> ours,
            Measure... measures) {
        Table table = findings.table(title, "Lead");
        boolean tested = base.subjects.size() > 1;
        Set<Measure> published = Published.medians(Lead.P).keySet();
        for (Measure measure : measures) {
            table.columns(measure.label);
            if (published.contains(measure)) {
                table.columns("Paper");
            }
        }
        if (tested) {
            table.columns("p");
        }
        for (Series one : series) {
            List<String> cells = new ArrayList<>();
            for (Measure measure : measures) {
                cells.add(one.quartiles(measure).text(measure.decimals()));
                if (published.contains(measure)) {
                    cells.add(Table.number(one.published(measure), measure.decimals()));
                }
            }
            if (tested) {
                cells.add(one.against(base, measures[0]).text());
            }
            table.row(one.lead.label() + (ours.contains(one.lead) ? "*" : ""), cells);
        }
    }

    private static void addPictures(Findings findings, List<Series> series, BodyMap map) {
        Map<String, double[]> signals = new LinkedHashMap<>();
        TorsoPicture torso = new TorsoPicture(map.torso());
        for (Lead lead : List.of(Lead.P, Lead.II, Lead.MOD_LEWIS, Lead.R)) {
            torso.lead(LeadChoice.of(lead), Svg.colour(signals.size()));
            signals.put(lead.label(), map.signal(lead));
        }
        findings.picture("electrodes", "The electrodes of four leads.", () -> torso.draw("Electrodes"));
        findings.picture("waveforms", "Those leads in " + map.name() + ".", () -> WaveformPicture.draw(map, signals));
        for (Measure measure :
                List.of(Measure.P_RMS_UV, Measure.QRS_MAX_UV, Measure.STT_RMS_UV, Measure.P_QRST_RATIO)) {
            List<BarPicture.Bar> bars = series.stream()
                    .map(one -> new BarPicture.Bar(one.lead.label(), one.quartiles(measure), one.published(measure)))
                    .sorted(Comparator.comparingDouble(bar -> -bar.ours().median()))
                    .toList();
            findings.picture(
                    measure.key().replace('_', '-'),
                    "Bars are medians; lines join the quartiles.",
                    () -> BarPicture.draw(measure.label + (measure.decimals() == 0 ? ", µV" : ""), bars));
        }
    }
}
