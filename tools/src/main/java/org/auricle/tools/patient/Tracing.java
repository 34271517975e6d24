package org.auricle.tools.patient;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.auricle.dsp.Signals;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Point;

/** Sums the heart's waves into the coming samples of some leads. */
final class Tracing implements Activity {
    /** The most samples to take between two runs of the heart. */
    static final int BLOCK = 1024;

    /** 32 s: a block, and further than the slowest heart plays past it. */
    private static final int RING = 1 << 14;

    private final Subject subject;
    private final Map<Region, List<Point>> leadVectors = new EnumMap<>(Region.class);
    private final double[][] rings;
    private final double[] envelope = new double[RING];
    private long position;

    Tracing(Subject subject, List<Lead> leads) {
        this.subject = subject;
        rings = new double[leads.size()][RING];
        List<NodeWeights> weights = leads.stream().map(subject.torso()::lead).toList();
        for (Region region : Region.values()) {
            leadVectors.put(
                    region,
                    weights.stream()
                            .map(each -> subject.leadVector(region, each))
                            .toList());
        }
    }

    @Override
    public void wave(Wave wave, double onset, double duration, double strength, Point turn) {
        double start = onset * Signals.SAMPLE_RATE;
        double length = duration * Signals.SAMPLE_RATE;
        for (Lobe lobe : subject.lobes(wave)) {
            long first = Math.max(position, (long) Math.ceil(start + lobe.onset() * length));
            int count = (int) ((long) Math.ceil(start + lobe.offset() * length) - first);
            double time = ((double) first - start) / length;
            double tick = 1 / length;
            for (int i = 0; i < count; i++) {
                envelope[i] = lobe.at(time + i * tick);
            }
            Point moment = Turn.apply(turn, lobe.moment()).times(strength);
            List<Point> vectors = leadVectors.getOrDefault(lobe.region(), List.of());
            for (int lead = 0; lead < rings.length; lead++) {
                double gain = moment.dot(vectors.get(lead));
                double[] ring = rings[lead];
                for (int i = 0; i < count; i++) {
                    ring[((int) first + i) & (RING - 1)] += gain * envelope[i];
                }
            }
        }
    }

    /** Moves the next samples to the start of each row. */
    void take(double[][] microvolts, int count) {
        for (int lead = 0; lead < rings.length; lead++) {
            double[] ring = rings[lead];
            for (int i = 0; i < count; i++) {
                int index = ((int) position + i) & (RING - 1);
                microvolts[lead][i] = ring[index];
                ring[index] = 0;
            }
        }
        position += count;
    }
}
