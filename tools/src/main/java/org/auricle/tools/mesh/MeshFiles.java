package org.auricle.tools.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.text.TextRow;
import org.auricle.tools.text.TextTable;

/** Reads meshes, as map3d's pair of .pts and .fac files or ECGSIM's .tri file, and lists of their nodes. */
public final class MeshFiles {
    private static final int MOST_NODES = 20_000;
    private static final int MOST_ROWS = 4 * MOST_NODES;

    private MeshFiles() {}

    /** Whether the name is that of a mesh's main file. */
    public static boolean isMesh(Path path) {
        return extension(path).equals("pts") || extension(path).equals("tri");
    }

    /** The mesh in the file's own axes and unit. */
    public static Mesh read(Path path) throws IOException {
        Mesh mesh =
                switch (extension(path)) {
                    case "tri" -> readTri(path);
                    case "pts" -> readPair(path, partner(path, "fac"));
                    case "fac" -> readPair(partner(path, "pts"), path);
                    default ->
                        throw new BadInputException(path
                                + ": is not a mesh; give a .pts file with its .fac file beside it, or a .tri file");
                };
        if (mesh.nodes().size() > MOST_NODES) {
            throw tooLarge(path);
        }
        return mesh;
    }

    /** The node, from 0, of each row of a list that holds a node a line, with or without the row's number first. */
    public static int[] readNodeList(Path path, int meshNodes) throws IOException {
        List<TextRow> heading = new ArrayList<>();
        List<TextRow> rows = numericRows(path, heading);
        List<Boolean> namesNode = heading.stream()
                .filter(row ->
                        row.size() == 2 && !row.isNumber(0) && !row.text(0).startsWith("#"))
                .flatMap(row -> Stream.of(row.text(0), row.text(1)))
                .map(name -> name.toLowerCase(Locale.ROOT).startsWith("node"))
                .toList();
        int width = namesNode.size() == 2 && namesNode.contains(true)
                ? 2
                : rows.get(0).size();
        int nodeColumn = namesNode.equals(List.of(true, false)) ? 0 : width - 1;
        int[] nodes = new int[rows.size()];
        Set<Integer> places = new HashSet<>();
        Set<Integer> used = new HashSet<>();
        for (TextRow row : rows) {
            if (row.size() != width || width > 2) {
                throw row.problem(
                        "has " + row.size() + " numbers; give each line a node, or each a signal and its node");
            }
            int place = width == 1 ? places.size() : index(row, 1 - nodeColumn, rows.size(), "signal");
            nodes[place] = index(row, nodeColumn, meshNodes, "node");
            if (!places.add(place) || !used.add(nodes[place])) {
                throw row.problem("repeats a signal or a node; give each signal a node of its own");
            }
        }
        return nodes;
    }

    /** A whole number from 1 to {@code count}, returned from 0. */
    static int index(TextRow row, int column, int count, String what) {
        double number = row.number(column);
        if (number != Math.rint(number) || number < 1 || number > count) {
            throw row.problem("names " + what + " " + row.text(column) + ", but they are numbered from 1 to " + count
                    + "; correct it, or check that the files belong together");
        }
        return (int) number - 1;
    }

    private static Mesh readPair(Path pts, Path fac) throws IOException {
        List<TextRow> rows = numericRows(pts);
        // A fourth number is the node's own if it comes first, and map3d's group if it comes last.
        boolean numbered = rows.get(0).isNumber(3)
                && rows.size() > 1
                && firstOutOfStep(rows).isEmpty();
        List<Point> nodes =
                rows.stream().map(row -> point(row, numbered ? 1 : 0)).toList();
        return new Mesh(nodes, triangles(numericRows(fac), 0, nodes.size()));
    }

    private static Mesh readTri(Path path) throws IOException {
        List<TextRow> rows = numericRows(path);
        List<TextRow> nodes = counted(path, rows, 0, "nodes");
        List<TextRow> triangles = counted(path, rows, nodes.size() + 1, "triangles");
        Optional<TextRow> misplaced = firstOutOfStep(nodes);
        if (misplaced.isPresent()) {
            throw misplaced.get().problem("is not the next node; list the nodes in the order of their numbers");
        }
        int end = nodes.size() + triangles.size() + 2;
        if (end < rows.size()) {
            throw rows.get(end).problem("follows the last triangle that the file counts; correct their number");
        }
        return new Mesh(nodes.stream().map(row -> point(row, 1)).toList(), triangles(triangles, 1, nodes.size()));
    }

    /** The first row that does not begin with its own number, counted from 1 or, if the first row does so, from 0. */
    private static Optional<TextRow> firstOutOfStep(List<TextRow> rows) {
        int first = rows.get(0).number(0) == 0 ? 0 : 1;
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).number(0) != first + row)
                .mapToObj(rows::get)
                .findFirst();
    }

    private static List<TextRow> counted(Path path, List<TextRow> rows, int at, String what) {
        if (at >= rows.size()) {
            throw new BadInputException(path + ": ends before its " + what + "; copy the whole file again");
        }
        TextRow head = rows.get(at);
        double count = head.number(0);
        if (head.size() > 2 || count < 1 || count > rows.size() - at - 1) {
            throw head.problem("should give the number of " + what + " that follow; check that the file is complete");
        }
        return rows.subList(at + 1, at + 1 + (int) count);
    }

    private static Point point(TextRow row, int column) {
        return new Point(row.number(column), row.number(column + 1), row.number(column + 2));
    }

    private static List<Mesh.Triangle> triangles(List<TextRow> rows, int column, int nodes) {
        return rows.stream()
                .map(row -> new Mesh.Triangle(
                        index(row, column, nodes, "node"),
                        index(row, column + 1, nodes, "node"),
                        index(row, column + 2, nodes, "node")))
                .toList();
    }

    private static List<TextRow> numericRows(Path path) throws IOException {
        return numericRows(path, new ArrayList<>());
    }

    /** The rows from the first of numbers, less those that begin with #; the rows above it go into {@code heading}. */
    private static List<TextRow> numericRows(Path path, List<TextRow> heading) throws IOException {
        List<TextRow> rows = new ArrayList<>();
        try (TextTable table = TextTable.open(path)) {
            for (TextRow row = table.next(); row != null; row = table.next()) {
                // map3d opens its lists with a line such as "117 leads".
                if (rows.isEmpty() && (!row.isNumber(0) || row.text(1).matches("(?i)leads|channels|nodes"))) {
                    heading.add(row);
                } else if (!row.text(0).startsWith("#")) {
                    rows.add(row);
                }
                if (heading.size() + rows.size() > MOST_ROWS) {
                    throw tooLarge(path);
                }
            }
        }
        if (rows.isEmpty()) {
            throw new BadInputException(path + ": holds no rows of numbers; check that it is the right file");
        }
        return rows;
    }

    private static BadInputException tooLarge(Path path) {
        return new BadInputException(path + ": is for more than " + MOST_NODES + " nodes; use a coarser mesh");
    }

    private static Path partner(Path path, String extension) {
        if (!Files.exists(path)) {
            throw new BadInputException(path + ": no such file; check the path");
        }
        String stem = String.valueOf(path.getFileName()).replaceFirst("[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> path.resolveSibling(stem + ending))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new BadInputException(path + ": the other half of this mesh, " + stem + extension
                        + ", is missing; put it beside it"));
    }

    private static String extension(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    }
}
