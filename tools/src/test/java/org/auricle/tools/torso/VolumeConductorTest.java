package org.auricle.tools.torso;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeConductorTest {
    private static final double RADIUS_MILLIMETRES = 120;
    private static final Mesh SPHERE = sphere(17, 28);
    private static final VolumeConductor CONDUCTOR = new VolumeConductor(SPHERE);

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0,   0, 1, 0",
        "0, 0, 0,   1, 0, 0",
        "0, 0, 60,  0, 0, 1",
        "0, 0, 60,  1, 0, 0",
        "40, 30, 50, 1, -2, 1"
    })
    void dipoleInASphereGivesTheAnalyticPotentials(double x, double y, double z, double mx, double my, double mz) {
        double error = error(SPHERE, CONDUCTOR, new Point(x, y, z), new Point(mx, my, mz));
        assertThat(error).isLessThan(0.01);
    }

    @Test
    void errorShrinksAsTheMeshIsRefined() {
        Mesh coarse = sphere(8, 14);
        Point position = new Point(20, 10, 40);
        Point moment = new Point(1, 1, 1);
        assertThat(error(SPHERE, CONDUCTOR, position, moment))
                .isLessThan(0.6 * error(coarse, new VolumeConductor(coarse), position, moment));
    }

    @Test
    void generatedTorsoIsClosedAndFacesOutward() {
        Mesh mesh = TorsoShape.generate(new Point(1.1, 0.9, 1), 1.2).mesh();
        Point area = new Point(0, 0, 0);
        for (Mesh.Triangle triangle : mesh.triangles()) {
            area = area.plus(mesh.normal(triangle));
            assertThat(mesh.normal(triangle).dot(mesh.nodes().get(triangle.a())))
                    .isPositive();
        }
        assertThat(area.length()).isLessThan(1e-6);
    }

    /** The RMS difference from Frank's closed form, as a share of its RMS. */
    private static double error(Mesh sphere, VolumeConductor conductor, Point position, Point moment) {
        double[] exact = sphere.nodes().stream()
                .mapToDouble(node -> analytic(node.times(1e-3), position.times(1e-3), moment))
                .toArray();
        double mean = Arrays.stream(exact).average().orElseThrow();
        double[] computed = conductor.potentials(position, moment);
        double difference = 0;
        double size = 0;
        for (int node = 0; node < exact.length; node++) {
            difference += Math.pow(computed[node] - (exact[node] - mean), 2);
            size += Math.pow(exact[node] - mean, 2);
        }
        return Math.sqrt(difference / size);
    }

    private static double analytic(Point node, Point position, Point moment) {
        Point ray = node.minus(position);
        double d = ray.length();
        double r = node.length();
        Point image = node.times(d).plus(ray.times(r)).times(1 / (r * d * (r * d + node.dot(ray))));
        return moment.dot(ray.times(2 / (d * d * d)).plus(image)) / (4 * Math.PI * VolumeConductor.SIEMENS_PER_METRE);
    }

    private static Mesh sphere(int rings, int columns) {
        List<Point> nodes = new ArrayList<>();
        for (int ring = 1; ring <= rings; ring++) {
            double polar = Math.PI * ring / (rings + 1);
            for (int column = 0; column < columns; column++) {
                double angle = 2 * Math.PI * column / columns;
                nodes.add(new Point(
                                Math.sin(polar) * Math.sin(angle), -Math.cos(polar), Math.sin(polar) * Math.cos(angle))
                        .times(RADIUS_MILLIMETRES));
            }
        }
        nodes.add(new Point(0, -RADIUS_MILLIMETRES, 0));
        nodes.add(new Point(0, RADIUS_MILLIMETRES, 0));
        return TorsoShape.joinRings(nodes, columns);
    }
}
