package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.NodeWeights;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** The lead selection of Kennedy et al.: each subject's map at one instant, normalised; their median; its extremes. */
final class Selection {
    private Selection() {}

    /** How a subject's instant is chosen. */
    enum Method {
        /** 2016: where the highest and the lowest node lie furthest apart. */
        SPREAD,
        /** 2014: where the median of the nodes' absolute values is largest. */
        MEDIAN;

        double score(double[] potentials) {
            return this == SPREAD
                    ? Extremes.of(potentials).spread(potentials)
                    : Quartiles.of(Arrays.stream(potentials).map(Math::abs).toArray())
                            .median();
        }
    }

    /** The highest and the lowest node, from 0. */
    record Extremes(int positive, int negative) {
        static Extremes of(double[] values) {
            int highest = 0;
            int lowest = 0;
            for (int node = 1; node < values.length; node++) {
                highest = values[node] > values[highest] ? node : highest;
                lowest = values[node] < values[lowest] ? node : lowest;
            }
            return new Extremes(highest, lowest);
        }

        double spread(double[] values) {
            return values[positive] - values[negative];
        }

        NodeWeights lead() {
            return NodeWeights.node(positive).minus(NodeWeights.node(negative));
        }
    }

    /** One subject at the chosen instant; the extremes are the subject-specific lead. */
    record Instant(String name, double millis, Extremes extremes, double spreadMicrovolts, RealVector normalised) {}

    static int sample(BodyMap map, Wave wave, Method method) {
        Window window = wave.window(map);
        int best = window.first();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int sample = window.first(); sample <= window.last(); sample++) {
            double score = method.score(potentials(map, sample));
            if (score > bestScore) {
                bestScore = score;
                best = sample;
            }
        }
        return best;
    }

    static Instant instant(BodyMap map, Wave wave, Method method) {
        int best = sample(map, wave, method);
        double[] potentials = potentials(map, best);
        Extremes extremes = Extremes.of(potentials);
        double spread = extremes.spread(potentials);
        if (spread == 0) {
            throw new BadInputException(map.name() + " is flat in its " + wave.label + " window, so no lead is better"
                    + " than another. Check the window with 'auricle leads show'.");
        }
        double lowest = potentials[extremes.negative];
        double[] normalised = Arrays.stream(potentials)
                .map(value -> (value - lowest) / spread)
                .toArray();
        return new Instant(map.name(), map.millis(best), extremes, spread, new ArrayRealVector(normalised, false));
    }

    static double[] medianMap(List<Instant> subjects) {
        return IntStream.range(0, subjects.get(0).normalised.getDimension())
                .mapToDouble(node -> Quartiles.of(subjects, subject -> subject.normalised.getEntry(node))
                        .median())
                .toArray();
    }

    static double[] potentials(BodyMap map, int sample) {
        double[] potentials = new double[map.nodes()];
        Arrays.setAll(potentials, node -> map.microvolts(node, sample));
        return potentials;
    }
}
