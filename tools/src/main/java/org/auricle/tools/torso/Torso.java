package org.auricle.tools.torso;

import java.util.ArrayList;
import java.util.List;

/**
 * A trunk from the hips to the base of the neck, as rings of rounded-oblong section. Every torso has the same nodes and
 * triangles, closest together over the heart. The origin is on the long axis, level with the fourth intercostal space.
 */
public final class Torso {
    private static final int COLUMNS = 28;
    private static final double HALF_WIDTH_MILLIMETRES = 165;
    private static final double HALF_DEPTH_MILLIMETRES = 110;

    /** The exponent of the section's superellipse: 2 would be an ellipse. */
    private static final double SQUARENESS = 2.6;

    /** The columns are this much closer together on the chest, and further apart on the back. */
    private static final double CROWDING = 0.35;

    private record Ring(double upMillimetres, double width, double depth) {}

    private static final List<Ring> RINGS = List.of(
            new Ring(-312, 0.55, 0.55),
            new Ring(-295, 0.95, 0.93),
            new Ring(-250, 0.94, 0.95),
            new Ring(-205, 0.91, 0.95),
            new Ring(-165, 0.91, 0.96),
            new Ring(-130, 0.94, 0.98),
            new Ring(-100, 0.96, 0.99),
            new Ring(-72, 0.98, 1),
            new Ring(-46, 0.99, 1),
            new Ring(-22, 1, 1),
            new Ring(0, 1, 1),
            new Ring(24, 1.01, 0.98),
            new Ring(50, 1.02, 0.94),
            new Ring(80, 1.04, 0.86),
            new Ring(112, 1.05, 0.74),
            new Ring(140, 1, 0.6),
            new Ring(165, 0.55, 0.42));
    private static final double BOTTOM_MILLIMETRES = -316;
    private static final double TOP_MILLIMETRES = 182;
    private static final double WAIST_MILLIMETRES = -200;
    private static final double WAIST_SPREAD_MILLIMETRES = 110;

    /** The torso on which a {@link Site} is measured. */
    public static final Torso AVERAGE = new Torso(new Vector(1, 1, 1), 1);

    private final Surface surface;

    /**
     * Generates a torso.
     *
     * @param build its width, depth and height, as multiples of the average
     * @param girth a further factor on the width and depth at the waist
     */
    public Torso(Vector build, double girth) {
        List<Vector> nodes = new ArrayList<>();
        for (Ring ring : RINGS) {
            double fromWaist = (ring.upMillimetres - WAIST_MILLIMETRES) / WAIST_SPREAD_MILLIMETRES;
            double swell = 1 + (girth - 1) * Math.exp(-fromWaist * fromWaist);
            for (int column = 0; column < COLUMNS; column++) {
                double even = 2 * Math.PI * column / COLUMNS;
                double angle = even - CROWDING * Math.sin(even);
                double left = Math.sin(angle);
                double back = -Math.cos(angle);
                double radius = swell
                        * Math.pow(
                                Math.pow(Math.abs(left), SQUARENESS) + Math.pow(Math.abs(back), SQUARENESS),
                                -1 / SQUARENESS);
                nodes.add(new Vector(
                        left * radius * ring.width * HALF_WIDTH_MILLIMETRES * build.x(),
                        back * radius * ring.depth * HALF_DEPTH_MILLIMETRES * build.y(),
                        ring.upMillimetres * build.z()));
            }
        }
        nodes.add(new Vector(0, 0, BOTTOM_MILLIMETRES * build.z()));
        nodes.add(new Vector(0, 0, TOP_MILLIMETRES * build.z()));
        surface = Surface.ofRings(nodes, COLUMNS);
    }

    public Surface surface() {
        return surface;
    }

    /** The share of each node in the value at a site. It is the same on every torso, and sums to 1. */
    public static double[] weights(Site site) {
        int ring = 1;
        while (ring < RINGS.size() - 2 && RINGS.get(ring + 1).upMillimetres < site.upMillimetres()) {
            ring++;
        }
        double upper = share(site.upMillimetres(), RINGS.get(ring).upMillimetres, RINGS.get(ring + 1).upMillimetres);
        double[] weights = new double[AVERAGE.surface.nodes().size()];
        addAlongRing(weights, site, ring, 1 - upper);
        addAlongRing(weights, site, ring + 1, upper);
        return weights;
    }

    /** Walks from the midline toward the site's flank, until it has passed the site or the flank. */
    private static void addAlongRing(double[] weights, Site site, int ring, double weight) {
        int step = (site.leftMillimetres() >= 0) == site.front() ? 1 : -1;
        int column = site.front() ? 0 : COLUMNS / 2;
        double wanted = Math.abs(site.leftMillimetres());
        while (outward(ring, column + step) < wanted
                && outward(ring, column + 2 * step) > outward(ring, column + step)) {
            column += step;
        }
        double outer = share(wanted, outward(ring, column), outward(ring, column + step));
        weights[node(ring, column)] += weight * (1 - outer);
        weights[node(ring, column + step)] += weight * outer;
    }

    private static double outward(int ring, int column) {
        return Math.abs(AVERAGE.surface.nodes().get(node(ring, column)).x());
    }

    private static int node(int ring, int column) {
        return ring * COLUMNS + Math.floorMod(column, COLUMNS);
    }

    private static double share(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
