package org.auricle.tools.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.config.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshTest {
    private static final double RADIUS = 150;
    private static final Mesh CYLINDER = cylinder();
    private static final String TRI = "3\n1 0 0 0\n2 1 0 0\n3 0 1.5 0\n1\n1 1 2 3\n";

    @TempDir
    Path folder;

    @Property(tries = 50, seed = "1")
    void electrodeBetweenNodesLiesWhereItWasPut(
            @ForAll @IntRange(min = -140, max = 140) int x, @ForAll @IntRange(max = 400) int y, @ForAll boolean front) {
        NodeWeights electrode = CYLINDER.seenAt(x, y, front);
        Point at = CYLINDER.position(electrode);
        assertThat(electrode.apply(node -> 1.0)).isCloseTo(1, within(1e-9));
        assertThat(at.distanceTo(new Point(x, y, (front ? 1 : -1) * Math.sqrt(RADIUS * RADIUS - x * x))))
                .isLessThan(1.5);
        assertThat(CYLINDER.position(CYLINDER.nearest(at)).distanceTo(at)).isLessThan(1e-6);
    }

    @Test
    void misplacementIsMeasuredAlongTheSkin() {
        NodeWeights start = CYLINDER.seenAt(0, 200, true);
        assertThat(walk(SurfaceWalk.LEFT, start, RADIUS * Math.PI / 2).distanceTo(new Point(RADIUS, 200, 0)))
                .isLessThan(1);
        assertThat(walk(SurfaceWalk.RIGHT, start, 12.7).x()).isCloseTo(-12.7, within(0.1));
        assertThat(walk(SurfaceWalk.UP, start, 12.7).y()).isCloseTo(212.7, within(0.1));
        assertThat(walk(SurfaceWalk.DOWN, start, 300).y())
                .as("stops at the edge")
                .isCloseTo(0, within(0.1));
        assertThat(walk(SurfaceWalk.LEFT, CYLINDER.seenAt(0, 200, false), 10).x())
                .isCloseTo(10, within(0.1));
    }

    @Test
    void everyLeadIgnoresACommonOffset() {
        for (Lead lead : Lead.values()) {
            assertThat(lead.terms().values().stream()
                            .mapToDouble(weight -> weight)
                            .sum())
                    .isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void bothFormatsGiveTheSameMesh() throws IOException {
        Files.writeString(folder.resolve("a.fac"), "1;2;3\r\n");
        Mesh pair = MeshFiles.read(Files.writeString(folder.resolve("a.pts"), "x;y;z\n0;0;0\n1;0;0\n0;1,5;0\n"));
        assertThat(MeshFiles.read(Files.writeString(folder.resolve("a.tri"), TRI)))
                .isEqualTo(pair);
        assertThat(pair.triangles()).containsExactly(new Mesh.Triangle(0, 1, 2));
    }

    @Test
    void fourthNumberOfAPointIsItsOwnOrItsGroup() throws IOException {
        Mesh plain = MeshFiles.read(Files.writeString(folder.resolve("a.tri"), TRI));
        Files.writeString(folder.resolve("a.fac"), "1 2 3\n");
        for (String points : List.of("1 0 0 0\n2 1 0 0\n3 0 1.5 0\n", "0 0 0 1\n1 0 0 1\n0 1.5 0 1\n")) {
            assertThat(MeshFiles.read(Files.writeString(folder.resolve("a.pts"), points)))
                    .isEqualTo(plain);
        }
    }

    @Test
    void meshAsTallAsAPersonKeepsItsScale() throws IOException {
        Mesh tall = CYLINDER.moved(at -> new Point(at.x(), 4.5 * at.y(), at.z()).times(0.001));
        assertThat(torso(tall, "V1 192\nV2 146\nLL 98\n").mesh().size().y()).isCloseTo(1800, within(1e-6));
    }

    @Test
    void electrodeIsNeitherSkippedNorPlacedBetweenDistantNodes() throws IOException {
        String needed = "V1 192\nV2 146\nLL 98\n";
        assertThat(torso(CYLINDER, "Electrodes of case 7\nV3 147 148\n" + needed)
                        .electrode(Electrode.V3)
                        .nodes())
                .containsExactly(146, 147);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> torso(CYLINDER, "V33 147 148\n" + needed))
                .withMessageContaining("line 1: does not begin with an electrode");
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> torso(CYLINDER, "V3 3 147\n" + needed))
                .withMessageContaining("line 1: names nodes that lie far apart");
    }

    @Test
    void faultsAreNamed() {
        assertRefused("a.tri", TRI.replace("2 1 0 0\n3 0 1.5 0", "3 0 1.5 0\n2 1 0 0"), "line 3: is not the next node");
        assertRefused("a.tri", TRI + "2 3 2 1\n", "line 7: follows the last triangle");
        assertRefused("a.tri", TRI.replace("1 1 2 3", "1 0 1 2"), "line 6: names node 0");
        assertRefused("a.tri", TRI.substring(0, 18), "number of nodes");
        assertRefused("b.pts", "0 0 0\n", "b.fac, is missing");
    }

    @Test
    void damagedMeshIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder text = new StringBuilder(TRI);
            text.setCharAt(random.nextInt(text.length()), "09-. \nx".charAt(random.nextInt(7)));
            try {
                Mesh mesh = MeshFiles.read(Files.writeString(folder.resolve("a.tri"), text));
                assertThat(mesh.triangles())
                        .allMatch(one -> Double.isFinite(mesh.normal(one).length()));
            } catch (BadInputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void nodeListFollowsItsSignalNumbers() throws IOException {
        Path list = Files.writeString(folder.resolve("nodes.txt"), "# signal, node\n2 7\n1 9\n");
        assertThat(MeshFiles.readNodeList(list, 9)).containsExactly(8, 6);
        assertThat(MeshFiles.readNodeList(Files.writeString(list, "Node,Signal\n7,2\n9,1\n"), 9))
                .containsExactly(8, 6);
        assertThat(MeshFiles.readNodeList(Files.writeString(list, " 2 leads\n 1 9\n 2 7\n"), 9))
                .containsExactly(8, 6);
        Files.writeString(list, "7\n7\n");
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> MeshFiles.readNodeList(list, 9))
                .withMessageContaining("repeats");
    }

    private Torso torso(Mesh mesh, String electrodes) throws IOException {
        return Landmarks.torso(Path.of("mesh"), mesh, Files.writeString(folder.resolve("electrodes.txt"), electrodes));
    }

    private void assertRefused(String name, String text, String cause) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> MeshFiles.read(Files.writeString(folder.resolve(name), text)))
                .withMessageContaining(cause);
    }

    private static Point walk(SurfaceWalk way, NodeWeights start, double millimetres) {
        return CYLINDER.position(way.move(CYLINDER, start, millimetres));
    }

    private static Mesh cylinder() {
        int around = 48;
        List<Point> nodes = new ArrayList<>();
        List<Mesh.Triangle> triangles = new ArrayList<>();
        for (int ring = 0; ring <= 4; ring++) {
            for (int step = 0; step < around; step++) {
                double angle = 2 * Math.PI * step / around;
                nodes.add(new Point(RADIUS * Math.sin(angle), 100.0 * ring, RADIUS * Math.cos(angle)));
                int node = ring * around + step;
                int next = ring * around + (step + 1) % around;
                if (ring < 4) {
                    triangles.add(new Mesh.Triangle(node, next, next + around));
                    triangles.add(new Mesh.Triangle(node, next + around, node + around));
                }
            }
        }
        return new Mesh(nodes, triangles);
    }
}
