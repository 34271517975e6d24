package org.auricle.tools.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextRow;
import org.auricle.tools.text.TextTable;
import org.jspecify.annotations.Nullable;

/** The electrodes that come with a mesh: published for the two known torsos, or listed by the user. */
public final class Landmarks {
    public static final int DALHOUSIE_NODES = 352;

    private static final int NIJMEGEN_NODES = 300;
    private static final List<Electrode> NEEDED = List.of(Electrode.V1, Electrode.V2, Electrode.LL);

    /** A body is from one to ten times this deep, with or without its limbs, which tells m and cm from mm. */
    private static final double SHALLOWEST_MILLIMETRES = 60;

    /** The nodes of one electrode lie within this share of the mesh's diagonal, about 100 mm on a torso. */
    private static final double WIDEST_ELECTRODE_SHARE = 0.15;

    private Landmarks() {}

    /** From the PhysioNet Challenge 2007 and the P-lead papers. */
    public static Map<Electrode, NodeWeights> dalhousie() {
        Map<Electrode, NodeWeights> landmarks = new EnumMap<>(Electrode.class);
        landmarks.put(Electrode.RA, numbered(60, 101));
        landmarks.put(Electrode.LA, numbered(50, 90));
        landmarks.put(Electrode.LL, numbered(343, 343, 343, 344, 344));
        landmarks.put(Electrode.V1, numbered(169));
        landmarks.put(Electrode.V2, numbered(171));
        landmarks.put(Electrode.V3, numbered(192, 193));
        landmarks.put(Electrode.V4, numbered(216));
        landmarks.put(Electrode.V5, numbered(217, 218, 218));
        landmarks.put(Electrode.V6, numbered(219));
        landmarks.put(Electrode.V7, numbered(220));
        landmarks.put(Electrode.V8, numbered(221));
        landmarks.put(Electrode.V9, numbered(222));
        landmarks.put(Electrode.E, numbered(190));
        landmarks.put(Electrode.S, numbered(84));
        landmarks.put(Electrode.P_NEG, numbered(43));
        landmarks.put(Electrode.P_POS, numbered(255));
        landmarks.put(Electrode.P2014_NEG, numbered(24));
        landmarks.put(Electrode.P2014_POS, numbered(257));
        return landmarks;
    }

    /** Turns a mesh as read into body axes and millimetres, and places every electrode; the list overrules the rest. */
    public static Torso torso(Path meshPath, Mesh mesh, @Nullable Path list) throws IOException {
        Map<Electrode, NodeWeights> landmarks = published(mesh);
        if (list != null) {
            landmarks.putAll(read(list, mesh));
        }
        if (!landmarks.keySet().containsAll(NEEDED)) {
            throw new BadInputException(
                    meshPath + ": is neither the Dalhousie nor the Nijmegen torso, so its electrodes"
                            + " are not known; give --electrodes, a file with lines such as 'V1 169' for V1, V2 and LL at least");
        }
        return new Torso(inBodyAxes(list == null ? meshPath : list, mesh, landmarks), landmarks);
    }

    /** A torso is known by its numbering, so that one reshaped to a subject is known too. */
    private static Map<Electrode, NodeWeights> published(Mesh mesh) {
        if (mesh.nodes().size() == DALHOUSIE_NODES && hasTriangle(mesh, 1, 2, 12)) {
            return dalhousie();
        }
        Map<Electrode, NodeWeights> landmarks = new EnumMap<>(Electrode.class);
        if (mesh.nodes().size() == NIJMEGEN_NODES && hasTriangle(mesh, 49, 50, 201)) {
            landmarks.put(Electrode.RA, numbered(1));
            landmarks.put(Electrode.LA, numbered(2));
            landmarks.put(Electrode.LL, numbered(65));
            landmarks.put(Electrode.V1, numbered(19));
            landmarks.put(Electrode.V2, numbered(26));
            landmarks.put(Electrode.V3, numbered(252));
            landmarks.put(Electrode.V4, numbered(41));
            landmarks.put(Electrode.V5, numbered(48));
            landmarks.put(Electrode.V6, numbered(54));
        }
        return landmarks;
    }

    private static Map<Electrode, NodeWeights> read(Path list, Mesh mesh) throws IOException {
        Map<Electrode, NodeWeights> landmarks = new EnumMap<>(Electrode.class);
        try (TextTable table = TextTable.open(list)) {
            for (TextRow row = table.next(); row != null; row = table.next()) {
                Optional<Electrode> electrode = Electrode.named(row.text(0).replaceFirst("[,;:]$", ""));
                if (electrode.isPresent()) {
                    if (landmarks.put(electrode.get(), place(row, mesh)) != null) {
                        throw row.problem("places " + electrode.get() + " a second time; keep one of the lines");
                    }
                } else if (!row.text(0).startsWith("#") && (!landmarks.isEmpty() || listsNodes(row))) {
                    throw row.problem("does not begin with an electrode; use one of " + List.of(Electrode.values()));
                }
            }
        }
        if (landmarks.isEmpty()) {
            throw new BadInputException(list + ": places no electrode; write lines such as 'V1 169'");
        }
        return landmarks;
    }

    /** Whether numbers alone follow the first word, which in a title they seldom do. */
    private static boolean listsNodes(TextRow row) {
        return row.size() > 1 && IntStream.range(1, row.size()).allMatch(row::isNumber);
    }

    private static NodeWeights place(TextRow row, Mesh mesh) {
        int[] nodes = IntStream.range(1, Math.max(2, row.size()))
                .map(column -> MeshFiles.index(row, column, mesh.nodes().size(), "node"))
                .toArray();
        Point first = mesh.nodes().get(nodes[0]);
        double widest = WIDEST_ELECTRODE_SHARE * mesh.size().length();
        if (Arrays.stream(nodes).anyMatch(node -> mesh.nodes().get(node).distanceTo(first) > widest)) {
            throw row.problem("names nodes that lie far apart; give the electrode's node, or the nodes around it");
        }
        return NodeWeights.mean(nodes);
    }

    /** Each body axis is the file's axis nearest to it: left from V1 to V2, up from LL, front from the centre. */
    private static Mesh inBodyAxes(Path source, Mesh mesh, Map<Electrode, NodeWeights> landmarks) {
        List<Point> at = NEEDED.stream()
                .map(electrode -> mesh.position(landmarks.getOrDefault(electrode, NodeWeights.NONE)))
                .toList();
        Point left = nearestAxis(at.get(1).minus(at.get(0)));
        Point rising = at.get(1).minus(at.get(2));
        Point up = nearestAxis(rising.minus(left.times(rising.dot(left))));
        Point depth = left.cross(up);
        Point front = depth.times(Math.signum(depth.dot(at.get(0).minus(mesh.centre()))));
        if (front.length() == 0 || at.get(0).equals(at.get(1))) {
            throw new BadInputException(source + ": V1, V2 and LL do not lie on a solid torso, V1 and V2 side by side"
                    + " and LL below; check their nodes and the mesh");
        }
        double extent = Math.abs(mesh.size().dot(front));
        double scale = Math.pow(10, Math.ceil(Math.log10(SHALLOWEST_MILLIMETRES / extent)));
        return mesh.moved(point -> new Point(point.dot(left), point.dot(up), point.dot(front)).times(scale));
    }

    private static Point nearestAxis(Point direction) {
        return Stream.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1))
                .flatMap(axis -> Stream.of(axis, axis.times(-1)))
                .reduce((best, axis) -> axis.dot(direction) > best.dot(direction) ? axis : best)
                .orElseThrow();
    }

    private static boolean hasTriangle(Mesh mesh, int... risingNumbers) {
        return mesh.triangles().stream()
                .map(triangle -> IntStream.of(triangle.a() + 1, triangle.b() + 1, triangle.c() + 1))
                .anyMatch(corners -> Arrays.equals(corners.sorted().toArray(), risingNumbers));
    }

    private static NodeWeights numbered(int... fromOne) {
        return NodeWeights.mean(Arrays.stream(fromOne).map(node -> node - 1).toArray());
    }
}
