package org.auricle.tools.torso;

/** A position or a direction in the body: x to the left, y to the back, z to the head. */
public record Vector(double x, double y, double z) {
    /** The null vector. */
    public static final Vector ZERO = new Vector(0, 0, 0);

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This vector turned about {@code turn}, by as many radians as that is long. */
    public Vector turned(Vector turn) {
        double angle = turn.length();
        if (angle == 0) {
            return this;
        }
        Vector axis = turn.times(1 / angle);
        double cosine = Math.cos(angle);
        return times(cosine)
                .plus(axis.cross(this).times(Math.sin(angle)))
                .plus(axis.times(axis.dot(this) * (1 - cosine)));
    }
}
