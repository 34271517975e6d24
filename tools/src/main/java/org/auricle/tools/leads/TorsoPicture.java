package org.auricle.tools.leads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.mesh.Point;
import org.auricle.tools.mesh.Torso;

/** A torso from the front and from the back, with a value in bands of colour and electrodes marked. */
final class TorsoPicture {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 450;
    private static final int VIEW_PIXELS = 390;
    private static final String SKIN = "#dfe3e7";
    private static final String NO_VALUE = "#9aa1a8";

    private record Mark(String label, Point position, String fill, double radius) {}

    private final Torso torso;
    private final Mesh mesh;
    private final Point centre;
    private final double pixelsPerMillimetre;
    private final List<Mark> marks = new ArrayList<>();

    TorsoPicture(Torso torso) {
        this.torso = torso;
        mesh = torso.mesh();
        centre = mesh.centre();
        pixelsPerMillimetre =
                VIEW_PIXELS / Math.max(mesh.size().x(), mesh.size().y());
    }

    /** Marks the electrodes of the 12-lead ECG, for bearings. */
    TorsoPicture withStandardElectrodes() {
        List.of(Electrode.RA, Electrode.LA, Electrode.LL).forEach(limb -> small(limb.name(), torso.electrode(limb)));
        IntStream.rangeClosed(1, 6)
                .forEach(chest -> small("V" + chest, torso.electrode(Electrode.valueOf("V" + chest))));
        return this;
    }

    TorsoPicture small(String label, NodeWeights electrode) {
        return mark(label, electrode, Svg.INK);
    }

    TorsoPicture mark(String label, NodeWeights electrode, String fill) {
        marks.add(new Mark(label, mesh.position(electrode), fill, 3));
        return this;
    }

    TorsoPicture large(String label, NodeWeights electrode, String fill) {
        marks.add(new Mark(label, mesh.position(electrode), fill, 5.5));
        return this;
    }

    TorsoPicture lead(LeadChoice lead, String fill) {
        LeadChoice.Poles poles = lead.poles(torso);
        boolean named = lead.named() != null;
        String label = lead.label();
        return large((named ? label : label.substring(0, label.indexOf('-'))) + " +", poles.positive(), fill)
                .large((named ? label : label.substring(label.indexOf('-') + 1)) + " −", poles.negative(), fill);
    }

    /** The electrodes alone. */
    String draw(String title) {
        Svg svg = new Svg(WIDTH, HEIGHT, title);
        for (boolean front : new boolean[] {true, false}) {
            drawSkin(svg, front, SKIN);
            drawMarks(svg, front);
        }
        return svg.finish();
    }

    /** Colours the torso by {@code values[node]}; triangles that touch a NaN stay grey. */
    String draw(String title, double[] values, ColourScale scale) {
        Svg svg = new Svg(WIDTH, HEIGHT, title);
        double bandPixels = 300.0 / ColourScale.BANDS;
        for (boolean front : new boolean[] {true, false}) {
            drawSkin(svg, front, NO_VALUE);
            for (int band = 0; band < ColourScale.BANDS; band++) {
                drawBand(svg, front, values, scale, band);
            }
            drawMarks(svg, front);
        }
        for (int band = 0; band <= ColourScale.BANDS; band++) {
            double y = 380 - band * bandPixels;
            if (band > 0) {
                svg.box(822, y, 14, bandPixels + 0.5, scale.colour(band - 1));
            }
            if (band % 4 == 0) {
                svg.text(841, y + 4, "start", Svg.MUTED, scale.label().apply(scale.edge(band)));
            }
        }
        return svg.finish();
    }

    private void drawSkin(Svg svg, boolean front, String colour) {
        StringBuilder paths = new StringBuilder();
        facing(front).forEach(triangle -> paths.append(path(corners(triangle, new double[0]), front)));
        svg.area(paths, colour);
        svg.heading(middle(front), 18, "middle", front ? "Front" : "Back");
        svg.text(middle(front) - 180, HEIGHT - 6, "start", Svg.MUTED, front ? "right" : "left");
        svg.text(middle(front) + 180, HEIGHT - 6, "end", Svg.MUTED, front ? "left" : "right");
    }

    private void drawBand(Svg svg, boolean front, double[] values, ColourScale scale, int band) {
        StringBuilder paths = new StringBuilder();
        for (Mesh.Triangle triangle : facing(front)) {
            List<Point> piece = corners(triangle, values);
            if (piece.stream().allMatch(corner -> Double.isFinite(corner.z()))) {
                piece = band == 0 ? piece : clip(piece, scale.edge(band), 1);
                piece = band == ColourScale.BANDS - 1 ? piece : clip(piece, scale.edge(band + 1), -1);
                paths.append(path(piece, front));
            }
        }
        if (!paths.isEmpty()) {
            svg.area(paths, scale.colour(band));
        }
    }

    /** Draws each mark, with its label above it or, where that is taken, in the first free place near it. */
    private void drawMarks(Svg svg, boolean front) {
        List<Mark> visible = marks.stream()
                .filter(mark -> isInFront(mark.position) == front)
                .sorted((first, second) -> Double.compare(second.radius, first.radius))
                .toList();
        List<Point> taken = new ArrayList<>();
        for (Mark mark : visible) {
            String outline = mark.fill.equals(Svg.INK) ? "#fff" : Svg.INK;
            svg.dot(x(mark.position, front), y(mark.position), mark.radius, mark.fill, outline);
            taken.add(new Point(x(mark.position, front), y(mark.position) + 4, 2));
        }
        for (Mark mark : visible) {
            if (mark.label.isEmpty()) {
                continue;
            }
            double halfWidth = 3.2 * mark.label.length();
            double beside = halfWidth + mark.radius + 3;
            Point at = new Point(x(mark.position, front), y(mark.position), halfWidth);
            List<Point> places = List.of(
                    at.plus(new Point(0, -mark.radius - 4, 0)),
                    at.plus(new Point(0, mark.radius + 11, 0)),
                    at.plus(new Point(Math.signum(at.x() - middle(front) + 0.1) * beside, 4, 0)),
                    at.plus(new Point(-Math.signum(at.x() - middle(front) + 0.1) * beside, 4, 0)),
                    at.plus(new Point(0, -mark.radius - 16, 0)));
            Point place = places.stream()
                    .filter(free -> taken.stream()
                            .noneMatch(other -> Math.abs(other.x() - free.x()) < other.z() + free.z()
                                    && Math.abs(other.y() - free.y()) < 9.5))
                    .findFirst()
                    .orElse(places.get(0));
            taken.add(place);
            svg.tag(place.x(), place.y(), mark.label);
        }
    }

    /** Marks at the flanks, which both views show edge on, go to the front. */
    private boolean isInFront(Point position) {
        return position.z() >= centre.z() - 0.2 * mesh.size().z();
    }

    private List<Mesh.Triangle> facing(boolean front) {
        return mesh.triangles().stream()
                .filter(triangle -> {
                    Point normal = mesh.normal(triangle);
                    double outwards = normal.dot(mesh.nodes().get(triangle.a()).minus(centre));
                    return normal.z() * outwards * (front ? 1 : -1) > 0;
                })
                .toList();
    }

    /** A triangle's corners, with the value in place of the depth. */
    private List<Point> corners(Mesh.Triangle triangle, double[] values) {
        return IntStream.of(triangle.a(), triangle.b(), triangle.c())
                .mapToObj(node -> {
                    Point point = mesh.nodes().get(node);
                    return new Point(point.x(), point.y(), node < values.length ? values[node] : 0);
                })
                .toList();
    }

    /** The part of a polygon whose value is above ({@code side} 1) or below (-1) a level. */
    private static List<Point> clip(List<Point> polygon, double level, int side) {
        List<Point> kept = new ArrayList<>();
        for (int corner = 0; corner < polygon.size(); corner++) {
            Point from = polygon.get(corner);
            Point to = polygon.get((corner + 1) % polygon.size());
            boolean fromInside = side * (from.z() - level) >= 0;
            boolean toInside = side * (to.z() - level) >= 0;
            if (fromInside) {
                kept.add(from);
            }
            if (fromInside != toInside) {
                kept.add(from.plus(to.minus(from).times((level - from.z()) / (to.z() - from.z()))));
            }
        }
        return kept;
    }

    private String path(List<Point> polygon, boolean front) {
        return polygon.size() < 3
                ? ""
                : Svg.path(
                                polygon.stream()
                                        .mapToDouble(point -> x(point, front))
                                        .toArray(),
                                polygon.stream().mapToDouble(this::y).toArray())
                        + "Z";
    }

    private static double middle(boolean front) {
        return front ? 205 : 612;
    }

    private double x(Point point, boolean front) {
        return middle(front) + (front ? 1 : -1) * (point.x() - centre.x()) * pixelsPerMillimetre;
    }

    private double y(Point point) {
        return 234 - (point.y() - centre.y()) * pixelsPerMillimetre;
    }
}
