package org.auricle.tools.patient;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;
import org.auricle.tools.torso.TorsoShape;
import org.auricle.tools.torso.VolumeConductor;

/** One simulated person: a torso, and a heart placed and turned in it. Seed 0 is average in everything. */
final class Subject {
    private static final Point HEART_MILLIMETRES = new Point(18, -14, 26);
    private static final List<Point> AXES = List.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1));

    private final Torso torso;
    private final Physiology physiology;
    private final Map<Wave, List<Lobe>> lobes = new EnumMap<>(Wave.class);

    /** For each region and axis, the microvolts that a unit dipole causes at each node. */
    private final Map<Region, List<double[]>> transfer = new EnumMap<>(Region.class);

    Subject(long seed) {
        Chance chance = new Chance(seed, "anatomy");
        double spread = seed == 0 ? 0 : 1;
        double size = chance.factor(0.05 * spread);
        Point build = new Point(1, 1, 1).plus(chance.vector(0.04 * spread)).times(size);
        torso = TorsoShape.generate(build, chance.factor(0.08 * spread));
        physiology = Physiology.draw(chance, spread);

        // Hearts differ most in how upright they stand, which is a turn about the front-to-back axis.
        Point turn = chance.vector(0.12 * spread).plus(new Point(0, 0, 0.2 * spread * chance.normal()));
        Point shift = new Point(6 * chance.normal(), 10 * chance.normal(), 3 * chance.normal()).times(spread);
        VolumeConductor conductor = new VolumeConductor(torso.mesh());
        for (Region region : Region.values()) {
            Point place = HEART_MILLIMETRES.plus(shift).plus(Turn.apply(turn, region.offset()));
            Point position = new Point(place.x() * build.x(), place.y() * build.y(), place.z() * build.z());
            transfer.put(
                    region,
                    AXES.stream()
                            .map(axis -> conductor.potentials(position, axis))
                            .toList());
        }
        varyWaves(chance, spread, turn);
    }

    private void varyWaves(Chance chance, double spread, Point heartTurn) {
        double rightAtrium = chance.factor(0.2 * spread);
        double leftAtrium = chance.factor(0.2 * spread);
        double ventricles = chance.factor(0.2 * spread);
        for (Wave wave : Wave.values()) {
            Point waveTurn = heartTurn.plus(chance.vector(0.12 * spread));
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
                Point turn = waveTurn.plus(chance.vector(0.1 * spread));
                varied.add(lobe.withMoment(Turn.apply(turn, lobe.moment()).times(factor)));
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

    /** The vector whose dot product with a region's moment is a lead's value, in microvolts. */
    Point leadVector(Region region, NodeWeights lead) {
        List<double[]> axes = Objects.requireNonNull(transfer.get(region));
        return new Point(
                lead.apply(node -> axes.get(0)[node]),
                lead.apply(node -> axes.get(1)[node]),
                lead.apply(node -> axes.get(2)[node]));
    }

    /** The fraction of a wave's duration at which it is furthest from the baseline in a lead. */
    double peak(Wave wave, Lead lead) {
        NodeWeights weights = torso.lead(lead);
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
