package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.NodeWeights;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One subject's P-wave energy from each atrium, and the left-to-right ratio (LRR) that follows. Energies are divided by
 * the P wave's duration, so they are mean squares in µV².
 */
record AtrialEnergy(String name, Part both, Part right, Part left) {
    /**
     * The energy from one source.
     *
     * @param nodes at each node, against Wilson's terminal
     * @param leads the correlation matrix of the eight independent leads
     */
    record Part(RealVector nodes, RealMatrix leads) {
        static Part of(BodyMap map) {
            NodeWeights terminal = map.torso().centralTerminal();
            double[] nodes = IntStream.range(0, map.nodes())
                    .mapToObj(node -> map.signal(NodeWeights.node(node).minus(terminal)))
                    .mapToDouble(signal -> Math.pow(Wave.P.rms(map, signal), 2))
                    .toArray();
            return new Part(
                    new ArrayRealVector(nodes, false), Mixes.correlation(Mixes.independentLeads(map), map.pWindow()));
        }
    }

    /** The nodes within some distance of a centre. */
    record Region(int centre, List<Integer> nodes) {}

    static AtrialEnergy of(BodyMap map, BodyMap.Atria atria) {
        return new AtrialEnergy(map.name(), Part.of(map), Part.of(atria.right()), Part.of(atria.left()));
    }

    double ratio(int node) {
        return left.nodes.getEntry(node) / right.nodes.getEntry(node);
    }

    double rms(int node) {
        return Math.sqrt(both.nodes.getEntry(node));
    }

    double ratio(RealVector mix) {
        return Mixes.power(left.leads, mix) / Mixes.power(right.leads, mix);
    }

    double rms(RealVector mix) {
        return Math.sqrt(Mixes.power(both.leads, mix));
    }

    /** The node with the highest LRR among those that reach the floor. */
    OptionalInt bestNode(double floorMicrovolts) {
        return IntStream.range(0, both.nodes.getDimension())
                .filter(node -> rms(node) >= floorMicrovolts)
                .reduce((best, node) -> ratio(node) > ratio(best) ? node : best);
    }

    double rms(Region region) {
        return region.nodes.stream().mapToDouble(this::rms).average().orElseThrow();
    }

    double[] ratios(Region region) {
        return region.nodes.stream().mapToDouble(this::ratio).toArray();
    }

    /**
     * The region with the highest LRR, as a geometric mean over its nodes and all subjects, among those whose mean P RMS
     * reaches the floor in more than half of the subjects. The paper chose its region by eye; this rule is ours.
     */
    static Optional<Region> commonRegion(
            List<AtrialEnergy> subjects, Mesh mesh, double radiusMillimetres, double floorMicrovolts) {
        int nodes = mesh.nodes().size();
        double[] logRatio = new double[nodes];
        Arrays.setAll(
                logRatio,
                node -> subjects.stream()
                        .mapToDouble(subject -> Math.log(subject.ratio(node)))
                        .sum());
        return IntStream.range(0, nodes)
                .mapToObj(centre -> around(mesh, centre, radiusMillimetres))
                .filter(region -> 2 * reaching(subjects, region, floorMicrovolts) > subjects.size())
                .max(Comparator.comparingDouble(region -> region.nodes.stream()
                        .mapToDouble(node -> logRatio[node])
                        .average()
                        .orElseThrow()));
    }

    static long reaching(List<AtrialEnergy> subjects, Region region, double floorMicrovolts) {
        return subjects.stream()
                .filter(subject -> subject.rms(region) >= floorMicrovolts)
                .count();
    }

    private static Region around(Mesh mesh, int centre, double radiusMillimetres) {
        return new Region(
                centre,
                IntStream.range(0, mesh.nodes().size())
                        .filter(node ->
                                mesh.nodes().get(node).distanceTo(mesh.nodes().get(centre)) <= radiusMillimetres)
                        .boxed()
                        .toList());
    }
}
