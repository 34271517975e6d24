package org.auricle.tools.mesh;

import java.util.BitSet;

/** The four ways to move an electrode along the skin. Left and right are the person's own. */
public enum SurfaceWalk {
    LEFT,
    UP,
    RIGHT,
    DOWN;

    /** Short against the torso's curvature, so that each step stays close to the surface. */
    private static final double STEP_MILLIMETRES = 3;

    /** The electrode moved this way, with the distance measured along the surface of a {@link Torso}'s mesh. */
    public NodeWeights move(Mesh mesh, NodeWeights start, double millimetres) {
        NodeWeights electrode = start;
        Point at = mesh.position(start);
        Point heading = heading(normal(mesh, start));
        double left = millimetres;
        // A step that meets a fold comes out short; the count stops a walk that is stuck at the mesh's edge.
        for (int step = 0; left > 1e-3 && step < 20 + 2 * millimetres; step++) {
            electrode = mesh.nearest(at.plus(heading.times(Math.min(STEP_MILLIMETRES, left))));
            Point next = mesh.position(electrode);
            double walked = next.distanceTo(at);
            if (walked < 1e-6) {
                break;
            }
            heading = next.minus(at).unit();
            left -= walked;
            at = next;
        }
        return electrode;
    }

    private Point heading(Point normal) {
        Point across = new Point(0, 1, 0).cross(normal);
        across = across.length() < 1e-6 ? new Point(1, 0, 0) : across.unit();
        Point up = normal.cross(across);
        Point left = across.x() < 0 ? across.times(-1) : across;
        return switch (this) {
            case LEFT -> left;
            case RIGHT -> left.times(-1);
            case UP -> up;
            case DOWN -> up.times(-1);
        };
    }

    private static Point normal(Mesh mesh, NodeWeights electrode) {
        BitSet nodes = new BitSet();
        electrode.nodes().forEach(nodes::set);
        Point outwards = mesh.position(electrode).minus(mesh.centre());
        Point sum = outwards.times(1e-9);
        for (Mesh.Triangle triangle : mesh.triangles()) {
            if (nodes.get(triangle.a()) || nodes.get(triangle.b()) || nodes.get(triangle.c())) {
                Point normal = mesh.normal(triangle);
                sum = sum.plus(normal.times(Math.signum(normal.dot(outwards))));
            }
        }
        return sum.unit();
    }
}
