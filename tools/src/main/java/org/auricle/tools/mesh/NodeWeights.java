package org.auricle.tools.mesh;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A weighted sum of nodes, counted from 0. The weights of an electrode add up to 1, which is linear interpolation;
 * those of a lead add up to 0.
 */
public final class NodeWeights {
    /** The empty sum. */
    public static final NodeWeights NONE = new NodeWeights(new int[0], new double[0]);

    private final int[] nodes;
    private final double[] weights;

    private NodeWeights(int[] nodes, double[] weights) {
        this.nodes = nodes;
        this.weights = weights;
    }

    /** An electrode on one node. */
    public static NodeWeights node(int node) {
        return new NodeWeights(new int[] {node}, new double[] {1});
    }

    /** An electrode at the mean of nodes; naming a node twice doubles its share. */
    public static NodeWeights mean(int... nodes) {
        NodeWeights sum = NONE;
        for (int node : nodes) {
            sum = sum.plus(1.0 / nodes.length, node(node));
        }
        return sum;
    }

    /** This plus {@code factor} times {@code other}. */
    public NodeWeights plus(double factor, NodeWeights other) {
        Map<Integer, Double> sum = new TreeMap<>();
        for (int term = 0; term < nodes.length; term++) {
            sum.put(nodes[term], weights[term]);
        }
        for (int term = 0; term < other.nodes.length; term++) {
            sum.merge(other.nodes[term], factor * other.weights[term], Double::sum);
        }
        sum.values().removeIf(weight -> Math.abs(weight) < 1e-12);
        return new NodeWeights(
                sum.keySet().stream().mapToInt(node -> node).toArray(),
                sum.values().stream().mapToDouble(weight -> weight).toArray());
    }

    public NodeWeights minus(NodeWeights other) {
        return plus(-1, other);
    }

    /** The weighted sum of a value known at each node. */
    public double apply(IntToDoubleFunction valueAtNode) {
        double sum = 0;
        for (int term = 0; term < nodes.length; term++) {
            sum += weights[term] * valueAtNode.applyAsDouble(nodes[term]);
        }
        return sum;
    }

    /** The weighted sum of {@code signals[node]}, sample by sample. */
    public double[] apply(double[][] signals) {
        double[] sum = new double[signals[0].length];
        for (int term = 0; term < nodes.length; term++) {
            double[] signal = signals[nodes[term]];
            for (int sample = 0; sample < sum.length; sample++) {
                sum[sample] += weights[term] * signal[sample];
            }
        }
        return sum;
    }

    /** The nodes with a weight, in rising order. */
    public IntStream nodes() {
        return Arrays.stream(nodes);
    }
}
