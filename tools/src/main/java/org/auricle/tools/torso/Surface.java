package org.auricle.tools.torso;

import java.util.ArrayList;
import java.util.List;

/** A closed surface of triangles, each counter-clockwise when seen from outside. Positions are in millimetres. */
public record Surface(List<Vector> nodes, List<Triangle> triangles) {
    /** Three nodes, counted from 0. */
    public record Triangle(int a, int b, int c) {}

    /**
     * Joins rings of {@code columns} nodes each and closes the ends. The nodes run ring by ring from the bottom,
     * counter-clockwise when seen from above; the last two are the bottom pole and the top pole.
     */
    static Surface ofRings(List<Vector> nodes, int columns) {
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
        return new Surface(List.copyOf(nodes), List.copyOf(triangles));
    }
}
