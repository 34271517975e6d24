package org.auricle.tools.signal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Weighted sums of a source's signals. A sum is missing where a term is, and otherwise off where a term is. */
public final class Mixer extends DerivedSource {
    private final List<String> names;
    private final double[][] weights;
    private double[][] block = {{}};

    private Mixer(SignalSource source, List<String> names, double[][] weights) {
        super(source);
        this.names = List.copyOf(names);
        this.weights = Arrays.stream(weights).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Mixes a source.
     *
     * @param weights for each of the names, the weight of each of the source's signals
     */
    public static SignalSource of(SignalSource source, List<String> names, double[][] weights) {
        int signals = source.names().size();
        if (weights.length != names.size() || Arrays.stream(weights).anyMatch(row -> row.length != signals)) {
            throw new IllegalArgumentException("weights must be " + names.size() + " rows of " + signals);
        }
        return new Mixer(source, names, weights);
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        if (block[0].length != microvolts[0].length) {
            block = new double[source.names().size()][microvolts[0].length];
        }
        int count = source.read(block);
        for (int lead = 0; lead < weights.length; lead++) {
            Arrays.fill(microvolts[lead], 0, count, 0);
            for (int signal = 0; signal < block.length; signal++) {
                if (weights[lead][signal] != 0) {
                    add(block[signal], weights[lead][signal], microvolts[lead], count);
                }
            }
        }
        return count;
    }

    private static void add(double[] term, double weight, double[] sum, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += term[i] == LEAD_OFF ? LEAD_OFF : weight * term[i];
        }
    }
}
