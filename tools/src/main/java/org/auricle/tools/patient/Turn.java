package org.auricle.tools.patient;

import org.auricle.tools.mesh.Point;

/** Rotations, each written as a vector: about its direction, by as many radians as it is long. */
final class Turn {
    static final Point NONE = new Point(0, 0, 0);

    private Turn() {}

    static Point apply(Point turn, Point vector) {
        double angle = turn.length();
        if (angle == 0) {
            return vector;
        }
        Point axis = turn.times(1 / angle);
        double cosine = Math.cos(angle);
        return vector.times(cosine)
                .plus(axis.cross(vector).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(vector) * (1 - cosine)));
    }
}
