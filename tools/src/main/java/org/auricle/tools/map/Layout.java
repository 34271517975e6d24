package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Landmarks;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.MeshFiles;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;
import org.jspecify.annotations.Nullable;

/** A mesh's file and the ways in which a map's signals can lie on it. What is costly is worked out once. */
final class Layout {
    /**
     * Potentials are smooth over the skin: the squared difference between neighbouring electrodes is a few hundredths of
     * that between any two. Signals on the wrong nodes bring it near 1.
     */
    private static final double ROUGHEST = 0.4;

    /** With no electrode this near V2, every chest lead would be extrapolated. */
    private static final double FURTHEST_FROM_HEART_MILLIMETRES = 90;

    final Path path;

    private final Mesh mesh;
    private final MapOptions options;
    private final List<int[]> lists = new ArrayList<>();
    private @Nullable Torso torso;
    private @Nullable LaplacianInterpolation interpolation;
    private int[] interpolated = new int[0];

    Layout(Path path, MapOptions options) throws IOException {
        this.path = path;
        this.options = options;
        mesh = MeshFiles.read(path);
        if (options.nodes != null) {
            lists.add(MeshFiles.readNodeList(options.nodes, nodes()));
            return;
        }
        lists.add(IntStream.range(0, nodes()).toArray());
        for (Path list : beside(path, Layout::isNodeList)) {
            try {
                lists.add(MeshFiles.readNodeList(list, nodes()));
            } catch (BadInputException notForThisMesh) {
                // Only its name suggested it. Given with --nodes, it is refused in full.
            }
        }
    }

    /** The files in the same folder that pass a test, by name. */
    static List<Path> beside(Path path, Predicate<Path> test) throws IOException {
        try (Stream<Path> files = Files.list(path.toAbsolutePath().resolveSibling("."))) {
            return files.filter(test)
                    .map(file -> path.resolveSibling(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }

    int nodes() {
        return mesh.nodes().size();
    }

    boolean takes(int signals) {
        return lists.stream().anyMatch(list -> list.length == signals);
    }

    /** The node of each signal, if the map fits. */
    Optional<int[]> nodesOf(Readings readings) {
        int[] named = readings.nodes().stream().mapToInt(node -> node).toArray();
        if (named.length > 0 && options.nodes == null) {
            boolean fit = Arrays.stream(named)
                            .filter(node -> node < nodes())
                            .distinct()
                            .count()
                    == named.length;
            return fit ? Optional.of(named) : Optional.empty();
        }
        List<int[]> fitting = lists.stream()
                .filter(list -> list.length == readings.microvolts().length)
                .toList();
        if (fitting.stream().anyMatch(list -> !Arrays.equals(list, fitting.get(0)))) {
            throw new BadInputException(
                    readings.path() + ": several lists of nodes beside " + path + " fit it; choose one with --nodes");
        }
        return fitting.stream().findFirst();
    }

    BadInputException misfit(Readings readings) {
        int signals = readings.microvolts().length;
        if (options.nodes != null) {
            return misfit(
                    readings.path(),
                    "it has " + signals + " signals, and " + options.nodes + " lists " + lists.get(0).length);
        }
        return misfit(
                readings.path(),
                !readings.nodes().isEmpty()
                        ? "its columns name a node twice, or one past the mesh's " + nodes()
                        : "it has " + signals + " signals, and the mesh has " + nodes() + " nodes");
    }

    Torso torso() throws IOException {
        if (torso == null) {
            torso = Landmarks.torso(path, mesh, options.electrodes);
        }
        return torso;
    }

    /** The signal of every node, from a beat measured at some. */
    double[][] complete(Path map, Beat beat, int[] measured) throws IOException {
        Torso placed = torso();
        List<Point> electrodes =
                Arrays.stream(measured).mapToObj(placed.mesh().nodes()::get).toList();
        Point heart = placed.position(Electrode.V2);
        if (electrodes.stream().allMatch(electrode -> electrode.distanceTo(heart) > FURTHEST_FROM_HEART_MILLIMETRES)) {
            throw misfit(map, "none of its signals would lie near the heart");
        }
        if (isRough(beat, electrodes)) {
            throw misfit(map, "signals on neighbouring nodes would be hardly more alike than distant ones");
        }
        return interpolate(beat.microvolts, measured);
    }

    double[][] interpolate(double[][] signals, int[] measured) throws IOException {
        if (interpolation == null || !Arrays.equals(measured, interpolated)) {
            interpolation = new LaplacianInterpolation(path.toString(), torso().mesh(), measured);
            interpolated = measured;
        }
        return interpolation.apply(signals);
    }

    private static boolean isRough(Beat beat, List<Point> electrodes) {
        int count = electrodes.size();
        // A few electrodes lie so far apart that neighbours may well differ.
        if (count < 32) {
            return false;
        }
        Window qrs = beat.waves.qrs();
        double near = 0;
        double far = 0;
        for (int index = 0; index < count; index += 1 + count / 500) {
            int electrode = index;
            Comparator<Integer> byDistance =
                    Comparator.comparingDouble(other -> electrodes.get(other).distanceTo(electrodes.get(electrode)));
            List<Integer> others =
                    IntStream.range(0, count).boxed().sorted(byDistance).toList();
            for (int sample = qrs.first(); sample <= qrs.last(); sample++) {
                double change = change(beat, electrode, sample);
                near += Math.pow(change - change(beat, others.get(1), sample), 2);
                far += Math.pow(change - change(beat, others.get(count / 2), sample), 2);
            }
        }
        return near > ROUGHEST * far;
    }

    private static double change(Beat beat, int signal, int sample) {
        return beat.microvolts[signal][sample]
                - beat.microvolts[signal][beat.waves.qrs().first()];
    }

    private BadInputException misfit(Path map, String cause) {
        return new BadInputException(map + ": does not fit the mesh " + path + ": " + cause
                + "; give the map's own mesh with --torso, or the node of each signal with --nodes");
    }

    private static boolean isNodeList(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches(".*node.*\\.(txt|csv|tsv)");
    }
}
