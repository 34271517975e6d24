package org.auricle.tools.map;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.tools.edf.EdfFile;
import org.auricle.tools.mesh.Landmarks;
import org.auricle.tools.mesh.MeshFiles;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.VoltageUnit;
import org.auricle.tools.text.TextLines;
import org.auricle.tools.wfdb.WfdbRecord;

/** Reads maps in any format and lays them on their meshes, each of which it reads once. Not thread-safe. */
public final class MapReader {
    private static final int HEAD_BYTES = 4096;
    private static final double ECGSIM_RATE_HERTZ = 1000;

    private final MapOptions options;
    private final OptionalDouble rateHertz;
    private final Optional<VoltageUnit> unit;
    private final Consumer<String> warnings;
    private final Map<Path, Layout> layouts = new HashMap<>();

    /** The rate and the unit are for files that do not state them. */
    public MapReader(
            MapOptions options, OptionalDouble rateHertz, Optional<VoltageUnit> unit, Consumer<String> warnings) {
        this.options = options;
        this.rateHertz = rateHertz;
        this.unit = unit;
        this.warnings = warnings;
    }

    /** Whether an input is a map: by its format, or because the user has named a mesh for it. */
    boolean isMap(Path path) throws IOException {
        if (options.torso != null) {
            return !Files.isDirectory(path);
        }
        return Files.isRegularFile(path) && Files.isReadable(path) && (isEcgsim(path) || isDalhousie(path));
    }

    public BodyMap read(Path path) throws IOException {
        Readings readings = readings(path);
        Layout layout = layout(readings).orElseThrow(() -> noMesh(readings));
        return map(readings, layout);
    }

    /** The map with its atrial parts: the left one from a file of the same samples, and the rest as the right one. */
    public BodyMap withLeftAtrium(BodyMap whole, Path leftPart) throws IOException {
        Readings readings = readings(leftPart);
        Layout layout = layout(readings).orElseThrow(() -> noMesh(readings));
        int[] measured = layout.nodesOf(readings).orElseThrow(() -> layout.misfit(readings));
        double[][] left = layout.interpolate(readings.microvolts(), measured);
        double startApart = (readings.firstMillis() - whole.millis(0)) * whole.rateHertz() / 1000;
        double driftApart = (readings.rateHertz() / whole.rateHertz() - 1) * left[0].length;
        if (left.length != whole.nodes()
                || Math.abs(startApart) + Math.abs(driftApart) > 0.5
                || left[0].length <= whole.pWindow().last()
                || left[0].length > whole.samples()) {
            throw new BadInputException(leftPart + ": is not a part of " + whole.name()
                    + "; give it the same nodes, rate and first sample, at least to the end of the P wave");
        }
        double[][] right = new double[left.length][left[0].length];
        for (int node = 0; node < left.length; node++) {
            for (int sample = 0; sample < left[node].length; sample++) {
                right[node][sample] = whole.microvolts(node, sample) - left[node][sample];
            }
        }
        return whole.withAtria(right, left);
    }

    /**
     * The map with its beat repeating: the leads, the electrodes, and the nodes n1, n2 and so on. A Dalhousie map
     * needs no mesh for its nodes and published electrodes.
     */
    SignalFile repeated(Path path, double perMinute, double seconds) throws IOException {
        Readings readings = readings(path);
        Optional<Layout> layout = layout(readings);
        if (layout.isPresent()) {
            return RepeatedBeat.of(map(readings, layout.get()), perMinute, seconds);
        }
        boolean needsMesh = options.nodes != null || options.electrodes != null;
        if (needsMesh || readings.stated() == null || readings.microvolts().length != Landmarks.DALHOUSIE_NODES) {
            throw noMesh(readings);
        }
        Beat beat = new Beat(readings, options);
        BeatCycle cycle =
                new BeatCycle(path.toString(), beat.rateHertz, beat.microvolts[0].length, beat.waves, perMinute);
        return new RepeatedBeat(
                weights -> weights.apply(beat.microvolts),
                Landmarks.DALHOUSIE_NODES,
                Landmarks.dalhousie(),
                cycle,
                beat.rateHertz,
                seconds);
    }

    private BodyMap map(Readings readings, Layout layout) throws IOException {
        int[] measured = layout.nodesOf(readings).orElseThrow(() -> layout.misfit(readings));
        Beat beat = new Beat(readings, options);
        double[][] microvolts = layout.complete(readings.path(), beat, measured);
        List<String> history = new ArrayList<>(beat.history);
        history.add(
                measured.length < microvolts.length
                        ? measured.length + " signals interpolated to " + microvolts.length + " nodes"
                        : microvolts.length + " nodes");
        return new BodyMap(readings.path().toString(), layout.torso(), beat.rateHertz, microvolts, beat.waves)
                .withOrigin(beat.firstMillis, history);
    }

    private Readings readings(Path path) throws IOException {
        boolean plain = Files.isRegularFile(path) && Files.isReadable(path);
        if (plain && isEcgsim(path)) {
            return EcgsimFile.read(
                    path,
                    rateHertz.orElse(ECGSIM_RATE_HERTZ),
                    unit.orElse(VoltageUnit.MILLIVOLT).microvolts());
        }
        if (plain && isDalhousie(path)) {
            return DalhousieFile.read(path);
        }
        if (plain && EdfFile.isEdf(head(path))) {
            return RecordingFile.read(path, EdfFile.of(path, unit, warnings));
        }
        if (WfdbRecord.isRecord(path)) {
            return RecordingFile.read(path, WfdbRecord.of(path, warnings));
        }
        if (MeshFiles.isMesh(path)) {
            throw new BadInputException(path + ": is a mesh, not a map; give it with --torso");
        }
        List<Layout> candidates = plain ? candidates(path) : List.of();
        return DelimitedFile.read(
                path,
                rateHertz,
                unit,
                signals -> candidates.stream().anyMatch(layout -> layout.takes(signals)),
                warnings);
    }

    /** The mesh that the user named, fitting or not, or else the one beside the map that fits. */
    private Optional<Layout> layout(Readings readings) throws IOException {
        List<Layout> fitting = candidates(readings.path()).stream()
                .filter(layout ->
                        options.torso != null || layout.nodesOf(readings).isPresent())
                .toList();
        List<Layout> exact = fitting.stream()
                .filter(layout -> layout.nodes() == readings.microvolts().length)
                .toList();
        List<Layout> best = exact.isEmpty() ? fitting : exact;
        if (best.size() > 1) {
            throw new BadInputException(readings.path() + ": both " + best.get(0).path + " and " + best.get(1).path
                    + " could be its mesh; choose one with --torso");
        }
        return best.stream().findFirst();
    }

    private List<Layout> candidates(Path map) throws IOException {
        if (options.torso != null) {
            return List.of(cached(options.torso));
        }
        List<Layout> candidates = new ArrayList<>();
        BadInputException refusal = null;
        for (Path mesh : Layout.beside(map, MeshFiles::isMesh)) {
            try {
                candidates.add(cached(mesh));
            } catch (BadInputException notUsable) {
                // Only its place suggested it. Given with --torso, it is refused in full.
                refusal = notUsable;
            }
        }
        // The fault may be in the list that the user named, which must not pass for a missing mesh.
        if (candidates.isEmpty() && refusal != null && options.nodes != null) {
            throw refusal;
        }
        return candidates;
    }

    private Layout cached(Path mesh) throws IOException {
        Layout layout = layouts.get(mesh);
        if (layout == null) {
            layout = new Layout(mesh, options);
            layouts.put(mesh, layout);
        }
        return layout;
    }

    private static BadInputException noMesh(Readings readings) {
        return new BadInputException(readings.path() + ": no mesh beside it fits its " + readings.microvolts().length
                + " signals; give its mesh with --torso and, if it has fewer signals than nodes, --nodes");
    }

    private static boolean isEcgsim(Path path) throws IOException {
        return EcgsimFile.matches(path, head(path));
    }

    private static boolean isDalhousie(Path path) throws IOException {
        return TextLines.isText(head(path)) && DalhousieFile.matches(path);
    }

    private static byte[] head(Path path) throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return bytes.readNBytes(HEAD_BYTES);
        }
    }
}
