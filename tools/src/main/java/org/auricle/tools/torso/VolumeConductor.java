package org.auricle.tools.torso;

import java.util.Arrays;
import java.util.List;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.Point;

/**
 * A homogeneous conductor in air, inside a closed mesh whose triangles turn counter-clockwise seen from outside, by the boundary element method.
 *
 * <p>At node i, sum(W[i][j]) * v[i] = sum(W[i][j] * v[j]) + 4 pi u[i]. Here u is the dipole's potential in an unbounded
 * medium, and W[i][j] is a third of the solid angles that the triangles around node j subtend at node i. With the
 * undetermined mean taken out, iterating this equation converges in a dozen or two steps.
 */
public final class VolumeConductor {
    /** A usual figure for the thorax as a whole. */
    static final double SIEMENS_PER_METRE = 0.2;

    private static final double SQUARE_MILLIMETRES_PER_SQUARE_METRE = 1e6;
    private static final double TOLERANCE = 1e-5;
    private static final int MOST_STEPS = 200;

    /** Below this, t - t^3/3 is the arc tangent to two parts in a million, and much quicker. */
    private static final double SMALL_TANGENT = 0.05;

    private final List<Point> nodes;
    private final double[] enclosedAngle;

    /** W by columns, each row divided by its sum; single precision, so that twice as many fit a vector register. */
    private final float[][] columns;

    public VolumeConductor(Mesh surface) {
        nodes = surface.nodes();
        enclosedAngle = new double[nodes.size()];
        columns = new float[nodes.size()][nodes.size()];
        for (int i = 0; i < nodes.size(); i++) {
            double[] row = solidAngles(surface, i);
            enclosedAngle[i] = Arrays.stream(row).sum();
            for (int j = 0; j < row.length; j++) {
                columns[j][i] = (float) (row[j] / enclosedAngle[i]);
            }
        }
    }

    /**
     * The potential of each node against the mean of all, in microvolts.
     *
     * @param position of the dipole, inside the surface, in millimetres
     * @param moment of the dipole, in microampere metres
     */
    public double[] potentials(Point position, Point moment) {
        int count = nodes.size();
        float[] source = new float[count];
        for (int i = 0; i < count; i++) {
            Point ray = nodes.get(i).minus(position);
            double distance = ray.length();
            source[i] = (float) (SQUARE_MILLIMETRES_PER_SQUARE_METRE
                    * moment.dot(ray)
                    / (SIEMENS_PER_METRE * distance * distance * distance * enclosedAngle[i]));
        }
        double[] potentials = new double[count];
        for (int step = 0; step < MOST_STEPS; step++) {
            if (improve(potentials, source)) {
                return potentials;
            }
        }
        throw new IllegalStateException("the potentials do not settle: is the surface closed and outward-facing?");
    }

    /** Takes one step and tells whether the potentials have settled. */
    private boolean improve(double[] potentials, float[] source) {
        float[] next = source.clone();
        for (int j = 0; j < next.length; j++) {
            addScaled(next, columns[j], (float) potentials[j]);
        }
        double mean = 0;
        for (float value : next) {
            mean += value / (double) next.length;
        }
        double change = 0;
        double size = 0;
        for (int i = 0; i < next.length; i++) {
            double value = next[i] - mean;
            change = Math.max(change, Math.abs(value - potentials[i]));
            size = Math.max(size, Math.abs(value));
            potentials[i] = value;
        }
        return change <= TOLERANCE * size;
    }

    private static void addScaled(float[] sum, float[] column, float factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += column[i] * factor;
        }
    }

    /** One row of W, by the formula of van Oosterom and Strackee for a triangle's solid angle. */
    private static double[] solidAngles(Mesh surface, int node) {
        Point eye = surface.nodes().get(node);
        Point[] rays = new Point[surface.nodes().size()];
        for (int j = 0; j < rays.length; j++) {
            Point ray = surface.nodes().get(j).minus(eye);
            rays[j] = j == node ? ray : ray.times(1 / ray.length());
        }
        double[] row = new double[rays.length];
        for (Mesh.Triangle triangle : surface.triangles()) {
            if (triangle.a() == node || triangle.b() == node || triangle.c() == node) {
                continue;
            }
            Point a = rays[triangle.a()];
            Point b = rays[triangle.b()];
            Point c = rays[triangle.c()];
            double third = 2 * arcTangent(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a)) / 3;
            row[triangle.a()] += third;
            row[triangle.b()] += third;
            row[triangle.c()] += third;
        }
        return row;
    }

    private static double arcTangent(double opposite, double adjacent) {
        if (Math.abs(opposite) < SMALL_TANGENT * adjacent) {
            double tangent = opposite / adjacent;
            return tangent - tangent * tangent * tangent / 3;
        }
        return Math.atan2(opposite, adjacent);
    }
}
