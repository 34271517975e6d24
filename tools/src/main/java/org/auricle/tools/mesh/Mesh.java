package org.auricle.tools.mesh;

import java.util.List;
import java.util.function.UnaryOperator;

/** A surface of triangles. Nodes count from 0 in code, and from 1 in files, flags and output. */
public record Mesh(List<Point> nodes, List<Triangle> triangles) {
    /** Three nodes. */
    public record Triangle(int a, int b, int c) {}

    public Mesh {
        nodes = List.copyOf(nodes);
        triangles = List.copyOf(triangles);
    }

    /** Where an electrode lies. */
    public Point position(NodeWeights electrode) {
        return new Point(
                electrode.apply(node -> nodes.get(node).x()),
                electrode.apply(node -> nodes.get(node).y()),
                electrode.apply(node -> nodes.get(node).z()));
    }

    /** An electrode on the point of the surface nearest to {@code target}. */
    NodeWeights nearest(Point target) {
        Foot best = Foot.NOWHERE;
        for (Triangle triangle : triangles) {
            best = best.orNearer(footOn(triangle, target));
        }
        return best.weights();
    }

    /**
     * The electrode seen at (x, y) from the front or the back, or the nearest one where that lies outside the
     * outline.
     */
    public NodeWeights seenAt(double x, double y, boolean front) {
        Foot best = Foot.NOWHERE;
        Point flat = new Point(x, y, 0);
        for (Triangle triangle : triangles) {
            Point a = nodes.get(triangle.a);
            Point b = nodes.get(triangle.b);
            Point c = nodes.get(triangle.c);
            Foot hit = inside(triangle, flatten(a), flatten(b), flatten(c), flat);
            if (Double.isFinite(hit.distance)) {
                double z = a.z() + hit.towardsB * (b.z() - a.z()) + hit.towardsC * (c.z() - a.z());
                best = best.orNearer(new Foot(triangle, hit.towardsB, hit.towardsC, front ? -z : z));
            }
        }
        return Double.isFinite(best.distance) ? best.weights() : nearest(new Point(x, y, centre().z()));
    }

    /** The middle of the bounding box. */
    public Point centre() {
        return corner(-1).plus(corner(1)).times(0.5);
    }

    /** The sides of the bounding box. */
    public Point size() {
        return corner(1).minus(corner(-1));
    }

    /** A triangle's normal, twice its area long; it points in or out as the corners turn. */
    public Point normal(Triangle triangle) {
        Point a = nodes.get(triangle.a);
        return nodes.get(triangle.b).minus(a).cross(nodes.get(triangle.c).minus(a));
    }

    Mesh moved(UnaryOperator<Point> move) {
        return new Mesh(nodes.stream().map(move).toList(), triangles);
    }

    private Point corner(int sign) {
        double x = Double.NEGATIVE_INFINITY;
        double y = x;
        double z = x;
        for (Point node : nodes) {
            x = Math.max(x, sign * node.x());
            y = Math.max(y, sign * node.y());
            z = Math.max(z, sign * node.z());
        }
        return new Point(x, y, z).times(sign);
    }

    private static Point flatten(Point point) {
        return new Point(point.x(), point.y(), 0);
    }

    private Foot footOn(Triangle triangle, Point target) {
        Point a = nodes.get(triangle.a);
        Point b = nodes.get(triangle.b);
        Point c = nodes.get(triangle.c);
        Foot foot = inside(triangle, a, b, c, target);
        if (Double.isFinite(foot.distance)) {
            return foot;
        }
        double ab = along(a, b, target);
        double ac = along(a, c, target);
        double bc = along(b, c, target);
        return foot(triangle, a, b, c, ab, 0, target)
                .orNearer(foot(triangle, a, b, c, 0, ac, target))
                .orNearer(foot(triangle, a, b, c, 1 - bc, bc, target));
    }

    private static Foot inside(Triangle triangle, Point a, Point b, Point c, Point target) {
        Point ab = b.minus(a);
        Point ac = c.minus(a);
        Point offset = target.minus(a);
        Point normal = ab.cross(ac);
        double square = normal.dot(normal);
        double towardsB = offset.cross(ac).dot(normal) / square;
        double towardsC = ab.cross(offset).dot(normal) / square;
        boolean within = square > 1e-9 && towardsB >= -1e-9 && towardsC >= -1e-9 && towardsB + towardsC <= 1 + 1e-9;
        return within ? foot(triangle, a, b, c, towardsB, towardsC, target) : Foot.NOWHERE;
    }

    private static Foot foot(
            Triangle triangle, Point a, Point b, Point c, double towardsB, double towardsC, Point target) {
        Point point = a.plus(b.minus(a).times(towardsB)).plus(c.minus(a).times(towardsC));
        return new Foot(triangle, towardsB, towardsC, point.distanceTo(target));
    }

    private static double along(Point from, Point to, Point target) {
        Point edge = to.minus(from);
        return Math.max(0, Math.min(1, target.minus(from).dot(edge) / edge.dot(edge)));
    }

    /** A point of a triangle in barycentric coordinates. */
    private record Foot(Triangle triangle, double towardsB, double towardsC, double distance) {
        static final Foot NOWHERE = new Foot(new Triangle(0, 0, 0), 0, 0, Double.POSITIVE_INFINITY);

        Foot orNearer(Foot other) {
            return other.distance < distance ? other : this;
        }

        NodeWeights weights() {
            return NodeWeights.NONE
                    .plus(1 - towardsB - towardsC, NodeWeights.node(triangle.a))
                    .plus(towardsB, NodeWeights.node(triangle.b))
                    .plus(towardsC, NodeWeights.node(triangle.c));
        }
    }
}
