package org.auricle.tools.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Mesh;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Fills in the nodes without an electrode so that the surface Laplacian, over all nodes, is least in the sense of
 * squares (Oostendorp, van Oosterom and Huiskamp 1989). Measured nodes keep their values.
 */
public final class LaplacianInterpolation {
    /** The solution is dense, and its cost grows with the cube of the nodes. */
    private static final int MOST_NODES = 3000;

    private static final double SINGULAR_BELOW = 1e-11;

    private final int[] measured;
    private final int[] others;
    private final double[][] weights;

    /** Prepares the interpolation from electrodes on the distinct nodes {@code measured}; messages name the mesh. */
    public LaplacianInterpolation(String meshName, Mesh mesh, int[] measured) {
        int nodes = mesh.nodes().size();
        this.measured = measured.clone();
        BitSet known = new BitSet();
        Arrays.stream(measured).forEach(known::set);
        others = IntStream.range(0, nodes).filter(node -> !known.get(node)).toArray();
        weights = others.length == 0 ? new double[0][] : solve(meshName, mesh);
    }

    /** The signal of every node, from those of the electrodes. */
    public double[][] apply(double[][] electrodes) {
        double[][] nodes = new double[measured.length + others.length][];
        for (int electrode = 0; electrode < measured.length; electrode++) {
            nodes[measured[electrode]] = electrodes[electrode];
        }
        for (int other = 0; other < others.length; other++) {
            double[] sum = new double[electrodes[0].length];
            for (int electrode = 0; electrode < measured.length; electrode++) {
                double weight = weights[other][electrode];
                for (int sample = 0; sample < sum.length; sample++) {
                    sum[sample] += weight * electrodes[electrode][sample];
                }
            }
            nodes[others[other]] = sum;
        }
        return nodes;
    }

    private double[][] solve(String meshName, Mesh mesh) {
        int nodes = mesh.nodes().size();
        if (nodes > MOST_NODES) {
            throw new BadInputException(meshName + " has " + nodes + " nodes, and interpolation takes at most "
                    + MOST_NODES + ". Use a coarser mesh, or a map with a signal for every node.");
        }
        RealMatrix laplacian = laplacian(mesh);
        int[] all = IntStream.range(0, nodes).toArray();
        DecompositionSolver solver =
                new QRDecomposition(laplacian.getSubMatrix(all, others), SINGULAR_BELOW).getSolver();
        if (!solver.isNonSingular()) {
            throw new BadInputException(meshName + " has nodes that no chain of triangles joins to an electrode, so"
                    + " they cannot be interpolated. Use a mesh that is one connected surface.");
        }
        return solver.solve(laplacian.getSubMatrix(all, measured))
                .scalarMultiply(-1)
                .getData();
    }

    /** At a node with n neighbours at distances h: (4 / mean h) times the mean of (neighbour − node) / h. */
    private static RealMatrix laplacian(Mesh mesh) {
        int nodes = mesh.nodes().size();
        List<BitSet> neighbours = Stream.generate(BitSet::new).limit(nodes).toList();
        for (Mesh.Triangle triangle : mesh.triangles()) {
            int[] corners = {triangle.a(), triangle.b(), triangle.c()};
            for (int corner : corners) {
                Arrays.stream(corners).forEach(neighbours.get(corner)::set);
            }
        }
        RealMatrix laplacian = MatrixUtils.createRealMatrix(nodes, nodes);
        for (int node = 0; node < nodes; node++) {
            neighbours.get(node).clear(node);
            int[] around = neighbours.get(node).stream().toArray();
            double[] distances = Arrays.stream(around)
                    .mapToObj(mesh.nodes()::get)
                    .mapToDouble(mesh.nodes().get(node)::distanceTo)
                    .map(distance -> Math.max(distance, 1e-3))
                    .toArray();
            double total = Arrays.stream(distances).sum();
            for (int index = 0; index < around.length; index++) {
                double weight = 4 / (total * distances[index]);
                laplacian.addToEntry(node, around[index], weight);
                laplacian.addToEntry(node, node, -weight);
            }
        }
        return laplacian;
    }
}
