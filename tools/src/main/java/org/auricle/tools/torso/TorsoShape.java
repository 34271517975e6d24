package org.auricle.tools.torso;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.Mesh.Triangle;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;

/**
 * A trunk from the hips to the base of the neck, as rings of rounded-oblong section. Every torso has the same nodes and
 * triangles, closest together over the heart. The origin is on the long axis, level with the fourth intercostal space.
 */
public final class TorsoShape {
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

    /** The sternoclavicular junctions lie this far above the fourth intercostal space. */
    private static final double STERNUM_MILLIMETRES = 122;

    private static final double STERNAL_BORDER_MILLIMETRES = 23;

    private TorsoShape() {}

    /**
     * Generates a torso, with its triangles counter-clockwise when seen from outside.
     *
     * @param build its width, height and depth, as multiples of the average
     * @param girth a further factor on the width and depth at the waist
     */
    public static Torso generate(Point build, double girth) {
        Mesh mesh = joinRings(nodes(build, girth), COLUMNS);
        double border = STERNAL_BORDER_MILLIMETRES * build.x();
        return new Torso(
                mesh,
                Map.of(
                        Electrode.V1, mesh.seenAt(-border, 0, true),
                        Electrode.V2, mesh.seenAt(border, 0, true),
                        Electrode.P_NEG, mesh.seenAt(-border, STERNUM_MILLIMETRES * build.y(), true)));
    }

    /**
     * Joins rings of {@code columns} nodes each and closes the ends. The nodes run ring by ring from the bottom,
     * counter-clockwise when seen from above; the last two are the bottom pole and the top pole.
     */
    static Mesh joinRings(List<Point> nodes, int columns) {
        int bottom = nodes.size() - 2;
        int lastRing = bottom - columns;
        List<Triangle> triangles = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            int next = (column + 1) % columns;
            triangles.add(new Triangle(bottom, next, column));
            triangles.add(new Triangle(bottom + 1, lastRing + column, lastRing + next));
            for (int ring = 0; ring < lastRing; ring += columns) {
                int above = ring + columns;
                triangles.add(new Triangle(ring + column, ring + next, above + next));
                triangles.add(new Triangle(ring + column, above + next, above + column));
            }
        }
        return new Mesh(nodes, triangles);
    }

    private static List<Point> nodes(Point build, double girth) {
        List<Point> nodes = new ArrayList<>();
        for (Ring ring : RINGS) {
            double fromWaist = (ring.upMillimetres - WAIST_MILLIMETRES) / WAIST_SPREAD_MILLIMETRES;
            double swell = 1 + (girth - 1) * Math.exp(-fromWaist * fromWaist);
            for (int column = 0; column < COLUMNS; column++) {
                double even = 2 * Math.PI * column / COLUMNS;
                double angle = even - CROWDING * Math.sin(even);
                double left = Math.sin(angle);
                double front = Math.cos(angle);
                double radius = swell
                        * Math.pow(
                                Math.pow(Math.abs(left), SQUARENESS) + Math.pow(Math.abs(front), SQUARENESS),
                                -1 / SQUARENESS);
                nodes.add(new Point(
                        left * radius * ring.width * HALF_WIDTH_MILLIMETRES * build.x(),
                        ring.upMillimetres * build.y(),
                        front * radius * ring.depth * HALF_DEPTH_MILLIMETRES * build.z()));
            }
        }
        nodes.add(new Point(0, BOTTOM_MILLIMETRES * build.y(), 0));
        nodes.add(new Point(0, TOP_MILLIMETRES * build.y(), 0));
        return nodes;
    }
}
