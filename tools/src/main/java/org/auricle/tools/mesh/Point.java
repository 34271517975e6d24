package org.auricle.tools.mesh;

/** A position or direction in millimetres. On a {@link Torso}, x is to the person's left, y up and z to the front. */
public record Point(double x, double y, double z) {
    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distanceTo(Point other) {
        return minus(other).length();
    }

    /** The same direction with length 1. */
    public Point unit() {
        return times(1 / length());
    }
}
