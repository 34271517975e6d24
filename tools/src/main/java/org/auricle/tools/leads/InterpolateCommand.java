package org.auricle.tools.leads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.LaplacianInterpolation;
import org.auricle.tools.mesh.MeshFiles;
import org.auricle.tools.mesh.NodeWeights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "interpolate", description = "Measure how well some nodes of a map give back the others.")
final class InterpolateCommand implements Callable<Integer> {
    @Mixin
    private Subjects subjects;

    @Option(names = "--keep", required = true, paramLabel = "FILE", description = "The nodes to keep, one a line.")
    private Path keep = Path.of("");

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        List<Integer> all = subjects.all();
        BodyMap first = subjects.first();
        int[] kept = MeshFiles.readNodeList(keep, first.nodes());
        if (kept.length == first.nodes()) {
            throw new BadInputException(keep + ": keeps every node; leave some out");
        }
        List<Map<Wave, Double>> errors = subjects.eachOnOneMesh(all, map -> errorPercent(map, kept));
        Findings findings = Findings.about("Laplacian interpolation", subjects, all);
        findings.notes()
                .add("From " + kept.length + " nodes to the other " + (first.nodes() - kept.length)
                        + ". The error is the RMS of the difference at those, as a share of their RMS."
                        + " Nodes that were themselves interpolated come back better than measured ones would.");
        Table table = findings.table("Medians (quartiles)", "Wave").columns("Error %");
        Map<String, Object> json = new LinkedHashMap<>();
        for (Wave wave : Wave.values()) {
            Quartiles error = Quartiles.of(errors, map -> map.getOrDefault(wave, Double.NaN));
            table.row(wave.label, error.text(2));
            json.put(wave.key(), error.median());
        }
        findings.json().put("kept", kept.length);
        findings.json().put("error_percent", json);
        TorsoPicture picture = new TorsoPicture(first.torso());
        Arrays.stream(kept).forEach(node -> picture.small("", NodeWeights.node(node)));
        findings.picture("kept", "The nodes kept.", () -> picture.draw("The nodes kept"));
        output.deliver(findings);
        return 0;
    }

    private static Map<Wave, Double> errorPercent(BodyMap map, int[] kept) {
        double[][] estimate = new LaplacianInterpolation(map.name(), map.torso().mesh(), kept)
                .apply(Arrays.stream(kept)
                        .mapToObj(node -> map.signal(NodeWeights.node(node)))
                        .toArray(double[][]::new));
        int[] others = IntStream.range(0, map.nodes())
                .filter(node -> Arrays.stream(kept).noneMatch(one -> one == node))
                .toArray();
        return Wave.each(Wave.of(map), wave -> {
            double error = 0;
            double total = 0;
            for (int node : others) {
                for (int sample = wave.window(map).first();
                        sample <= wave.window(map).last();
                        sample++) {
                    error += Math.pow(estimate[node][sample] - map.microvolts(node, sample), 2);
                    total += Math.pow(map.microvolts(node, sample), 2);
                }
            }
            return 100 * Math.sqrt(error / total);
        });
    }
}
