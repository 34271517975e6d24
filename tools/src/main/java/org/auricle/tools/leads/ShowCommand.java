package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "show", description = "Show how maps are read: their waves, electrodes, potentials and waveforms.")
final class ShowCommand implements Callable<Integer> {
    @Mixin
    private Subjects subjects;

    @Option(
            names = "--lead",
            paramLabel = "LEAD",
            split = ",",
            description = "The leads to draw: names, or pairs such as n256-n3. Default: P,II,ModLewis,R.")
    private List<String> leads = List.of();

    @Option(names = "--at", paramLabel = "MS", description = "Also draw the potentials at this time.")
    private @Nullable Double atMillis;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write one map, averaged and interpolated, as a table.")
    private @Nullable Path csv;

    @Mixin
    private Output output;

    private record Summary(
            String name, int nodes, double rateHz, List<String> history, Map<String, List<Double>> windowsMs) {
        static Summary of(BodyMap map) {
            Map<String, List<Double>> windows = new LinkedHashMap<>();
            for (Wave wave : Wave.of(map)) {
                Window window = wave.window(map);
                windows.put(wave.key(), List.of(map.millis(window.first()), map.millis(window.last())));
            }
            return new Summary(map.name(), map.nodes(), map.rateHertz(), map.history(), windows);
        }

        String window(Wave wave) {
            List<Double> ends = windowsMs.get(wave.key());
            return ends == null ? "none" : Table.number(ends.get(0), 0) + "-" + Table.number(ends.get(1), 0);
        }
    }

    @Override
    public Integer call() throws IOException {
        List<Integer> all = subjects.all();
        Findings findings = Findings.about("Maps", subjects, all);
        List<Summary> summaries = subjects.each(all, Summary::of);
        findings.json().put("subjects", summaries);
        Table table = findings.table("Waves, in ms", "Map").columns("Hz", "P", "QRS", "ST-T", "Read as");
        for (Summary map : summaries) {
            table.row(
                    map.name,
                    Table.number(map.rateHz, 0),
                    map.window(Wave.P),
                    map.window(Wave.QRS),
                    map.window(Wave.STT),
                    map.history.isEmpty() ? "simulated" : String.join("; ", map.history));
        }
        BodyMap map = subjects.first();
        addPictures(findings, map);
        addElectrodes(findings, map);
        if (csv != null) {
            if (all.size() > 1) {
                throw new BadInputException("--csv holds one map; give one");
            }
            output.writeNew(csv, csv(map));
        }
        output.deliver(findings);
        return 0;
    }

    private void addPictures(Findings findings, BodyMap map) {
        Map<String, double[]> signals = new LinkedHashMap<>();
        for (String lead : leads.isEmpty() ? List.of("P", "II", "ModLewis", "R") : leads) {
            LeadChoice choice = LeadChoice.parse(lead);
            signals.put(choice.label(), choice.signal(map));
        }
        findings.picture("waveforms", "Leads of " + map.name() + ".", () -> WaveformPicture.draw(map, signals));
        for (Wave wave : Wave.of(map)) {
            int sample = Selection.sample(map, wave, Selection.Method.SPREAD);
            addPotentials(findings, map, wave.key(), sample, ", the greatest spread in the " + wave.label + " window.");
        }
        if (atMillis != null) {
            double sample = Math.rint((atMillis - map.millis(0)) * map.rateHertz() / 1000);
            if (!(sample >= 0 && sample < map.samples())) {
                throw new BadInputException(map.name() + ": runs from " + Table.number(map.millis(0), 0) + " to "
                        + Table.number(map.millis(map.samples() - 1), 0) + " ms; give an --at within that");
            }
            addPotentials(findings, map, "at", (int) sample, ".");
        }
    }

    private static void addPotentials(Findings findings, BodyMap map, String name, int sample, String why) {
        double[] potentials = Selection.potentials(map, sample);
        String caption = "Potentials at " + Table.number(map.millis(sample), 0) + " ms" + why;
        findings.picture(
                "potentials-" + name,
                caption,
                () -> new TorsoPicture(map.torso())
                        .withStandardElectrodes()
                        .lead(LeadChoice.of(Lead.P), "#fff")
                        .draw(caption, potentials, ColourScale.microvolts(potentials)));
    }

    private static void addElectrodes(Findings findings, BodyMap map) {
        Torso torso = map.torso();
        Point origin = torso.origin();
        Table table = findings.table("Electrodes of " + map.name() + ", in mm from between V1 and V2", "Electrode")
                .columns("Left", "Up", "Forward", "Nodes", "Placement");
        Map<String, Object> json = new LinkedHashMap<>();
        TorsoPicture picture = new TorsoPicture(torso);
        StringJoiner key = new StringJoiner(", ");
        for (Electrode electrode : Electrode.values()) {
            Point at = torso.position(electrode).minus(origin);
            List<Integer> nodes = torso.electrode(electrode)
                    .nodes()
                    .mapToObj(node -> node + 1)
                    .toList();
            String placement = torso.isGiven(electrode) ? "given" : "ours";
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("mm", List.of(at.x(), at.y(), at.z()));
            entry.put("nodes", nodes);
            entry.put("placement", placement);
            json.put(electrode.name(), entry);
            key.add(json.size() + " " + electrode);
            table.row(
                    electrode.name(),
                    Table.number(at.x(), 0),
                    Table.number(at.y(), 0),
                    Table.number(at.z(), 0),
                    String.join(" ", nodes.stream().map(String::valueOf).toList()),
                    placement);
            picture.mark(
                    Integer.toString(json.size()),
                    torso.electrode(electrode),
                    torso.isGiven(electrode) ? Svg.INK : Svg.colour(1));
        }
        findings.json().put("electrodes", json);

        findings.picture(
                "electrodes",
                "Black electrodes come with the torso; orange ones are our placement. " + key + ".",
                () -> picture.draw("Electrodes"));
    }

    private static String csv(BodyMap map) {
        StringBuilder text = new StringBuilder("time_ms");
        for (int node = 1; node <= map.nodes(); node++) {
            text.append(",n").append(node).append("_uV");
        }
        for (int sample = 0; sample < map.samples(); sample++) {
            text.append('\n').append(Table.number(map.millis(sample), 3));
            for (double microvolts : Selection.potentials(map, sample)) {
                text.append(',').append(Math.round(100 * microvolts) / 100.0);
            }
        }
        return text.append('\n').toString();
    }
}
