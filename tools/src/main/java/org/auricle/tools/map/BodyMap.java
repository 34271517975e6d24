package org.auricle.tools.map;

import java.util.List;
import java.util.Optional;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Torso;
import org.jspecify.annotations.Nullable;

/** One beat at every node of a torso, in microvolts against the reference that its source used. */
public final class BodyMap {
    private final String name;
    private final Torso torso;
    private final double rateHertz;
    private final double[][] microvolts;
    private final Waves waves;
    private final @Nullable Atria atria;
    private final Origin origin;

    private record Origin(double firstMillis, List<String> history) {}

    /** What each atrium alone adds to a map, on the same torso and samples. Only a model can tell them apart. */
    public record Atria(BodyMap right, BodyMap left) {}

    /** Makes a map of {@code microvolts[node][sample]}, which is not copied and must not change. */
    public BodyMap(String name, Torso torso, double rateHertz, double[][] microvolts, Waves waves) {
        this(name, torso, rateHertz, microvolts, waves, null, new Origin(0, List.of()));
    }

    private BodyMap(
            String name,
            Torso torso,
            double rateHertz,
            double[][] microvolts,
            Waves waves,
            @Nullable Atria atria,
            Origin origin) {
        if (microvolts.length != torso.mesh().nodes().size()) {
            throw new IllegalArgumentException(name + " needs a signal for each node of its torso");
        }
        this.name = name;
        this.torso = torso;
        this.rateHertz = rateHertz;
        this.microvolts = microvolts;
        this.waves = waves;
        this.atria = atria;
        this.origin = origin;
    }

    /** This map with its atrial parts, {@code [node][sample]}; they may stop at the end of the P window. */
    public BodyMap withAtria(double[][] rightMicrovolts, double[][] leftMicrovolts) {
        Atria parts = new Atria(
                new BodyMap(name, torso, rateHertz, rightMicrovolts, waves),
                new BodyMap(name, torso, rateHertz, leftMicrovolts, waves));
        return new BodyMap(name, torso, rateHertz, microvolts, waves, parts, origin);
    }

    BodyMap withOrigin(double firstMillis, List<String> history) {
        return new BodyMap(
                name, torso, rateHertz, microvolts, waves, atria, new Origin(firstMillis, List.copyOf(history)));
    }

    /** How the map was made from its file, in a few phrases. */
    public List<String> history() {
        return origin.history;
    }

    /** A sample's time, as the map's file counts it. */
    public double millis(int sample) {
        return origin.firstMillis + sample * 1000 / rateHertz;
    }

    public String name() {
        return name;
    }

    public Torso torso() {
        return torso;
    }

    public double rateHertz() {
        return rateHertz;
    }

    public int nodes() {
        return microvolts.length;
    }

    public int samples() {
        return microvolts[0].length;
    }

    public double microvolts(int node, int sample) {
        return microvolts[node][sample];
    }

    public double[] signal(NodeWeights weights) {
        return weights.apply(microvolts);
    }

    public double[] signal(Lead lead) {
        return signal(torso.lead(lead));
    }

    public Waves waves() {
        return waves;
    }

    /** The P window, for work that cannot do without one. */
    public Window pWindow() {
        Window p = waves.p();
        if (p == null) {
            throw new BadInputException(name + ": has no P window: its file marks none, or no P wave was found before"
                    + " its QRS complex; give one with --p-window MS-MS, try --detect-waves, or leave this map out");
        }
        return p;
    }

    public Optional<Atria> atria() {
        return Optional.ofNullable(atria);
    }
}
