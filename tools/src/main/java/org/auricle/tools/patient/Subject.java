package org.auricle.tools.patient;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.auricle.tools.torso.Torso;
import org.auricle.tools.torso.Vector;
import org.auricle.tools.torso.VolumeConductor;

/** One simulated person: a torso, and a heart placed and turned in it. Seed 0 is average in everything. */
final class Subject {
    private static final Vector HEART_MILLIMETRES = new Vector(18, -22, -14);
    private static final List<Vector> AXES = List.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1));

    private final Torso torso;
    private final Physiology physiology;
    private final Map<Wave, List<Lobe>> lobes = new EnumMap<>(Wave.class);

    /** For each region and axis, the microvolts that a unit dipole causes at each node. */
    private final Map<Region, List<double[]>> transfer = new EnumMap<>(Region.class);

    Subject(long seed) {
        Chance chance = new Chance(seed, "anatomy");
        double spread = seed == 0 ? 0 : 1;
        double size = chance.factor(0.05 * spread);
        Vector build = new Vector(1, 1, 1).plus(chance.vector(0.04 * spread)).times(size);
        torso = new Torso(build, chance.factor(0.08 * spread));
        physiology = Physiology.draw(chance, spread);

        // Hearts differ most in how upright they stand, which is a turn about the front-to-back axis.
        Vector turn = chance.vector(0.12 * spread).plus(new Vector(0, 0.2 * spread * chance.normal(), 0));
        Vector shift = new Vector(6 * chance.normal(), 3 * chance.normal(), 10 * chance.normal()).times(spread);
        VolumeConductor conductor = new VolumeConductor(torso.surface());
        for (Region region : Region.values()) {
            Vector place = HEART_MILLIMETRES.plus(shift).plus(region.offset().turned(turn));
            Vector position = new Vector(place.x() * build.x(), place.y() * build.y(), place.z() * build.z());
            transfer.put(
                    region,
                    AXES.stream()
                            .map(axis -> conductor.potentials(position, axis))
                            .toList());
        }
        varyWaves(chance, spread, turn);
    }

    private void varyWaves(Chance chance, double spread, Vector heartTurn) {
        double rightAtrium = chance.factor(0.2 * spread);
        double leftAtrium = chance.factor(0.2 * spread);
        double ventricles = chance.factor(0.2 * spread);
        for (Wave wave : Wave.values()) {
            Vector waveTurn = heartTurn.plus(chance.vector(0.12 * spread));
            double waveStrength = chance.factor(0.12 * spread);
            List<Lobe> varied = new ArrayList<>();
            for (Lobe lobe : wave.lobes()) {
                double chamberStrength =
                        switch (lobe.region().chamber()) {
                            case RIGHT_ATRIUM -> rightAtrium;
                            case LEFT_ATRIUM -> leftAtrium;
                            case VENTRICLES -> ventricles;
                        };
                double factor = waveStrength * chamberStrength * chance.factor(0.12 * spread);
                Vector turn = waveTurn.plus(chance.vector(0.1 * spread));
                varied.add(lobe.withMoment(lobe.moment().turned(turn).times(factor)));
            }
            lobes.put(wave, List.copyOf(varied));
        }
    }

    Torso torso() {
        return torso;
    }

    Physiology physiology() {
        return physiology;
    }

    List<Lobe> lobes(Wave wave) {
        return Objects.requireNonNull(lobes.get(wave));
    }

    /** The lead vector of one node: its dot product with a region's moment is the node's potential in microvolts. */
    Vector leadVector(Region region, int node) {
        List<double[]> axes = Objects.requireNonNull(transfer.get(region));
        return new Vector(axes.get(0)[node], axes.get(1)[node], axes.get(2)[node]);
    }

    /** The lead vector of a weighted sum of nodes. */
    Vector leadVector(Region region, double[] nodeWeights) {
        Vector sum = Vector.ZERO;
        for (int node = 0; node < nodeWeights.length; node++) {
            sum = sum.plus(leadVector(region, node).times(nodeWeights[node]));
        }
        return sum;
    }

    /** The fraction of a wave's duration at which it is furthest from the baseline in a lead. */
    double peak(Wave wave, Lead lead) {
        double[] weights = lead.nodeWeights();
        List<Lobe> parts = lobes(wave);
        double[] gains = parts.stream()
                .mapToDouble(lobe -> lobe.moment().dot(leadVector(lobe.region(), weights)))
                .toArray();
        double peak = 0;
        double largest = 0;
        for (int percent = 0; percent <= 100; percent++) {
            double value = 0;
            for (int part = 0; part < gains.length; part++) {
                value += gains[part] * parts.get(part).at(percent / 100.0);
            }
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
                peak = percent / 100.0;
            }
        }
        return peak;
    }
}
