package org.auricle.tools.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.signal.BlockSource;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;

/** A map's beat, over and over. Only the signals that are opened are worked out, one cycle of each. */
final class RepeatedBeat implements SignalFile {
    private final Function<NodeWeights, double[]> beat;
    private final BeatCycle cycle;
    private final double rateHertz;
    private final long frames;
    private final List<SignalInfo> signals = new ArrayList<>();
    private final List<NodeWeights> weights = new ArrayList<>();

    RepeatedBeat(
            Function<NodeWeights, double[]> beat,
            int nodes,
            Map<Electrode, NodeWeights> electrodes,
            BeatCycle cycle,
            double rateHertz,
            double seconds) {
        this.beat = beat;
        this.cycle = cycle;
        this.rateHertz = rateHertz;
        frames = (long) Math.ceil(seconds * rateHertz);
        for (Lead lead : Lead.values()) {
            if (electrodes.keySet().containsAll(lead.terms().keySet())) {
                add(lead.label(), lead.weights(electrodes));
            }
        }
        // V1 to V9 are leads, so all else must share their reference for a difference such as V5-S to be bipolar.
        NodeWeights terminal = Lead.centralTerminal(electrodes);
        for (Electrode electrode : Electrode.values()) {
            NodeWeights place = electrodes.get(electrode);
            if (place != null && Lead.labelled(electrode.name()).isEmpty()) {
                add(electrode.name(), place.minus(terminal));
            }
        }
        for (int node = 0; node < nodes; node++) {
            add("n" + (node + 1), NodeWeights.node(node).minus(terminal));
        }
    }

    static RepeatedBeat of(BodyMap map, double perMinute, double seconds) {
        Map<Electrode, NodeWeights> electrodes = Arrays.stream(Electrode.values())
                .collect(Collectors.toMap(Function.identity(), map.torso()::electrode));
        return new RepeatedBeat(
                map::signal, map.nodes(), electrodes, new BeatCycle(map, perMinute), map.rateHertz(), seconds);
    }

    @Override
    public List<SignalInfo> signals() {
        return List.copyOf(signals);
    }

    @Override
    public SignalSource open(List<Integer> chosen) {
        double[][] cycles =
                chosen.stream().map(weights::get).map(beat).map(cycle::of).toArray(double[][]::new);
        List<String> names =
                chosen.stream().map(signal -> signals.get(signal).name()).toList();
        return new BlockSource(names, rateHertz, frames, Optional.empty()) {
            private long left = frames;

            @Override
            protected double[][] block() {
                return cycles;
            }

            @Override
            protected int fill() {
                int count = (int) Math.min(left, cycle.length());
                left -= count;
                return count;
            }
        };
    }

    private void add(String name, NodeWeights sum) {
        signals.add(new SignalInfo(name, rateHertz, SignalInfo.Kind.ECG));
        weights.add(sum);
    }
}
