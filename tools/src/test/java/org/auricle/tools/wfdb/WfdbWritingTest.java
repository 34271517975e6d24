package org.auricle.tools.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.auricle.config.BadInputException;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WfdbWritingTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32})
    void samplesReadBackWithRightChecksums(int bits, @TempDir Path folder) throws IOException {
        long largest = (1L << (bits - 1)) - 1;
        double[][] signals = new double[3][];
        Arrays.setAll(
                signals,
                seed -> new Random(seed)
                        .longs(9000, -largest, largest + 1)
                        .mapToDouble(steps -> steps / 2.0)
                        .toArray());
        assertThat(WfdbWriter.write(folder.resolve("a.hea"), Sources.of(511.75, signals), bits, 0.5, List.of("x\ny")))
                .isZero();

        List<String> warnings = new ArrayList<>();
        WfdbRecord record = WfdbRecord.of(folder.resolve("a"), warnings::add);
        assertThat(Sources.readAll(record.open(List.of(0, 1, 2)))).isDeepEqualTo(signals);
        assertThat(record.rateHertz()).isEqualTo(511.75);
        assertThat(record.comments()).containsExactly("x y");
        assertThat(warnings).isEmpty();
    }

    @Test
    void holesBecomeInvalidAndClippingIsCounted(@TempDir Path folder) throws IOException {
        SignalSource source = Sources.of(500, new double[] {SignalSource.MISSING, SignalSource.LEAD_OFF, -1e9, 1e9});
        assertThat(WfdbWriter.write(folder.resolve("a"), source, 16, 1, List.of()))
                .isEqualTo(2);
        assertThat(Arrays.toString(Sources.readSignal(WfdbRecord.of(folder.resolve("a")), 0)))
                .isEqualTo("[NaN, NaN, -32767.0, 32767.0]");
    }

    @Test
    void annotationsHaveTheBytesOfTheMitFormat(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.atr");
        write(path, List.of(Annotation.beat(0.01, BeatClass.V), new Annotation(140.01, Annotation.RHYTHM, "(VT")));
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(path)))
                .isEqualTo("0514" + "00ec01007011" + "0070" + "03fc28565400" + "0000");
    }

    @Property(tries = 30, seed = "4")
    void annotationsReadBack(@ForAll long seed, @ForAll @IntRange(max = 33) int stepBits) throws IOException {
        Random random = new Random(seed);
        List<Annotation> marks = new ArrayList<>();
        for (long sample = 0; marks.size() < 50; sample += random.nextLong(1L << stepBits)) {
            marks.add(new Annotation(
                    sample / 500.0,
                    random.nextInt(1, 50),
                    random.nextInt(-1, 2),
                    random.nextInt(2),
                    "µ(AFIB".substring(random.nextInt(7))));
        }
        Path path = Files.createTempFile("marks", ".atr");
        try {
            write(path, marks);
            assertThat(AnnotationReader.read(path, 500)).isEqualTo(marks);
        } finally {
            Files.delete(path);
        }
    }

    @Test
    void statedTimeResolutionOverridesTheRecordsRate(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("a.atr");
        write(
                path,
                List.of(
                        new Annotation(0, Annotation.NOTE, "## time resolution: 1000"),
                        Annotation.beat(4, BeatClass.N)));
        assertThat(AnnotationReader.read(path, 250)).containsExactly(Annotation.beat(2, BeatClass.N));
    }

    @Test
    void annotationsCutShortAreRefused(@TempDir Path folder) throws IOException {
        Path path = Files.write(folder.resolve("a.atr"), HexFormat.of().parseHex("05140514"));
        assertThatThrownBy(() -> AnnotationReader.read(path, 500))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut short");
    }

    private static void write(Path path, List<Annotation> marks) throws IOException {
        try (AnnotationWriter writer = AnnotationWriter.create(path, 500)) {
            for (Annotation mark : marks) {
                writer.write(mark);
            }
        }
    }
}
