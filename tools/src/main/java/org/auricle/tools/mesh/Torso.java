package org.auricle.tools.mesh;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** A mesh in body axes (see {@link Point}) with every {@link Electrode} on it. */
public final class Torso {
    /** Half the width of the reference chest of {@link Electrode}, at the level of V4. */
    private static final double REFERENCE_HALF_WIDTH_MILLIMETRES = 153;

    private final Mesh mesh;
    private final Map<Electrode, NodeWeights> electrodes = new EnumMap<>(Electrode.class);
    private final Set<Electrode> given = EnumSet.noneOf(Electrode.class);

    /**
     * Places the electrodes that are not given by stretching the reference chest: sideways to this chest's width, and
     * upwards so that {@link Electrode#P_NEG} fits, if that is given.
     *
     * @param landmarks V1 and V2 at least
     */
    public Torso(Mesh mesh, Map<Electrode, NodeWeights> landmarks) {
        this.mesh = mesh;
        electrodes.putAll(landmarks);
        given.addAll(landmarks.keySet());
        Point origin = origin();
        double tall = given.contains(Electrode.P_NEG)
                ? (position(Electrode.P_NEG).y() - origin.y()) / Electrode.P_NEG.upMillimetres
                : 1;
        double wide = halfWidthAt(origin.y() + tall * Electrode.V4.upMillimetres) / REFERENCE_HALF_WIDTH_MILLIMETRES;
        for (Electrode electrode : EnumSet.complementOf(EnumSet.copyOf(given))) {
            double x = origin.x() + wide * electrode.leftMillimetres;
            double y = origin.y() + tall * electrode.upMillimetres;
            electrodes.put(electrode, mesh.seenAt(x, y, electrode.front));
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public NodeWeights electrode(Electrode electrode) {
        NodeWeights weights = electrodes.get(electrode);
        if (weights == null) {
            throw new IllegalArgumentException("the landmarks lack " + electrode);
        }
        return weights;
    }

    public Point position(Electrode electrode) {
        return mesh.position(electrode(electrode));
    }

    public NodeWeights lead(Lead lead) {
        return lead.weights(electrodes);
    }

    public NodeWeights centralTerminal() {
        return Lead.centralTerminal(electrodes);
    }

    /** Midway between V1 and V2, from where places on the chest are measured. */
    public Point origin() {
        return position(Electrode.V1).plus(position(Electrode.V2)).times(0.5);
    }

    /** Whether the electrode came with the torso, and is not placed by us. */
    public boolean isGiven(Electrode electrode) {
        return given.contains(electrode);
    }

    /** Whether every electrode of the lead came with the torso, so that none is placed by us. */
    public boolean isGiven(Lead lead) {
        return given.containsAll(lead.terms().keySet());
    }

    private double halfWidthAt(double y) {
        double right = Double.POSITIVE_INFINITY;
        double left = Double.NEGATIVE_INFINITY;
        for (Mesh.Triangle triangle : mesh.triangles()) {
            int[] corners = {triangle.a(), triangle.b(), triangle.c()};
            for (int corner = 0; corner < 3; corner++) {
                Point from = mesh.nodes().get(corners[corner]);
                Point to = mesh.nodes().get(corners[(corner + 1) % 3]);
                double along = (y - from.y()) / (to.y() - from.y());
                if (along >= 0 && along <= 1) {
                    double x = from.x() + along * (to.x() - from.x());
                    right = Math.min(right, x);
                    left = Math.max(left, x);
                }
            }
        }
        return left > right ? (left - right) / 2 : REFERENCE_HALF_WIDTH_MILLIMETRES;
    }
}
