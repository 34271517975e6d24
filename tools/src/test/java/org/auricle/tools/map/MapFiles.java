package org.auricle.tools.map;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Mesh;
import org.auricle.tools.mesh.NodeWeights;
import org.auricle.tools.patient.Cohort;

/** A simulated subject written in each format. */
public final class MapFiles {
    public static final BodyMap SUBJECT = Cohort.subject(1, 0);

    private MapFiles() {}

    /** Writes torso.pts, torso.fac and electrodes.txt, in centimetres with x to the front, y left and z up. */
    public static List<String> torso(Path folder) throws IOException {
        Mesh mesh = SUBJECT.torso().mesh();
        Files.write(
                folder.resolve("torso.pts"),
                mesh.nodes().stream()
                        .map(at -> String.format(Locale.ROOT, "%.3f %.3f %.3f", at.z() / 10, at.x() / 10, at.y() / 10))
                        .toList());
        Files.write(
                folder.resolve("torso.fac"),
                mesh.triangles().stream()
                        .map(one -> (one.a() + 1) + " " + (one.b() + 1) + " " + (one.c() + 1))
                        .toList());
        Files.write(
                folder.resolve("electrodes.txt"),
                Stream.of(Electrode.V1, Electrode.V2, Electrode.LL)
                        .map(electrode -> electrode
                                + SUBJECT.torso()
                                        .electrode(electrode)
                                        .nodes()
                                        .mapToObj(node -> " " + (node + 1))
                                        .collect(Collectors.joining()))
                        .toList());
        return List.of(
                "--torso",
                folder.resolve("torso.pts").toString(),
                "--electrodes",
                folder.resolve("electrodes.txt").toString());
    }

    public static double[][] microvolts(BodyMap map) {
        return IntStream.range(0, map.nodes())
                .mapToObj(node -> map.signal(NodeWeights.node(node)))
                .toArray(double[][]::new);
    }

    /** The same signals with one of them as the reference. */
    public static double[][] against(double[][] microvolts, int reference) {
        return Arrays.stream(microvolts)
                .map(signal -> IntStream.range(0, signal.length)
                        .mapToDouble(sample -> signal[sample] - microvolts[reference][sample])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A table at 500 Hz, with names, times and a unit. */
    public static String table(double[][] microvolts) {
        String names = IntStream.rangeClosed(1, microvolts.length)
                .mapToObj(signal -> ",e" + signal + " (uV)")
                .collect(Collectors.joining());
        return "time_ms" + names + "\n" + rows(microvolts, sample -> Integer.toString(2 * sample), ",");
    }

    /** The subject as a Dalhousie map whose header gives this P onset and offset. */
    public static String dalhousie(String pWindow) {
        Waves waves = SUBJECT.waves();
        return String.format(
                        Locale.ROOT,
                        "2.0 %s %d.0 %d.0 %d.0 %d\n 1 someone M 40\nname.map\n \n",
                        pWindow,
                        2 * waves.qrs().first() + 2,
                        2 * waves.qrs().last() + 2,
                        2 * waves.stt().last() + 2,
                        SUBJECT.samples())
                + rows(microvolts(SUBJECT), sample -> (sample + 1) + " " + (2 * sample + 2) + ".0 0000 0 0 0", " ");
    }

    static byte[] ecgsim(double[][] microvolts) {
        ByteBuffer bytes = ByteBuffer.allocate(8 + 4 * microvolts.length * microvolts[0].length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(microvolts.length)
                .putInt(microvolts[0].length);
        for (double[] signal : microvolts) {
            for (double value : signal) {
                bytes.putFloat((float) (value / 1000));
            }
        }
        return bytes.array();
    }

    static String rows(double[][] columns, IntFunction<String> start, String separator) {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < columns[0].length; row++) {
            text.append(start.apply(row));
            for (double[] column : columns) {
                text.append(separator).append(Math.round(column[row]));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
