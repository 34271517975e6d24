package org.auricle.tools.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.auricle.tools.signal.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WfdbSamplesIT {
    private static final Path SAMPLES = Path.of(System.getProperty("auricle.shared"), "data/formats/wfdb");

    /** rdsamp prints the mean of a frame's samples, cut to a whole number, and stops where a skewed signal ends. */
    @ParameterizedTest
    @CsvSource({
        "100_3chan, 100_3chan.mv.tsv, 1000",
        "binformats, binformats.tsv, 5",
        "test01_00s, test01_00s.tsv, 10",
        "test01_00s_skewframe, test01_00s_skewframe.tsv, 10"
    })
    void decodesAsRdsampDoes(String name, String table, double microvoltsPerUnit) throws IOException {
        WfdbRecord record = WfdbRecord.of(SAMPLES.resolve(name));
        List<String[]> rows = Files.readAllLines(SAMPLES.resolve("expected").resolve(table)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(record.signals()).hasSameSizeAs(rows.get(0));
        int complete = Integer.MAX_VALUE;
        for (int signal = 0; signal < record.signals().size(); signal++) {
            double[] samples = Sources.readSignal(record, signal);
            int perFrame = (int) (record.signals().get(signal).rateHertz() / record.rateHertz());
            complete = Math.min(complete, (samples.length - Sources.missing(samples).length) / perFrame);
            for (int frame = 0; frame < rows.size(); frame++) {
                double mean = Arrays.stream(samples, frame * perFrame, (frame + 1) * perFrame)
                                .sum()
                        / perFrame
                        / microvoltsPerUnit;
                assertThat(perFrame > 1 ? (double) (long) mean : mean)
                        .isCloseTo(Double.parseDouble(rows.get(frame)[signal]), within(1e-9));
            }
        }
        assertThat(complete).isEqualTo(rows.size());
    }

    @Test
    void missingLengthIsTakenFromTheSignalFile() throws IOException {
        assertThat(Sources.readSignal(WfdbRecord.of(SAMPLES.resolve("a103l-no-len")), 1))
                .hasSize(82_500)
                .isEqualTo(Sources.readSignal(WfdbRecord.of(SAMPLES.resolve("a103l")), 1));
    }

    @Test
    void segmentsFollowEachOther() throws IOException {
        double[] whole = Sources.readSignal(WfdbRecord.of(SAMPLES.resolve("041s/041s")), 2);
        assertThat(whole)
                .hasSize(8000)
                .startsWith(Sources.readSignal(WfdbRecord.of(SAMPLES.resolve("041s/041s01")), 2))
                .endsWith(Sources.readSignal(WfdbRecord.of(SAMPLES.resolve("041s/041s02")), 2));
    }

    @Test
    void annotationTimesGoBeyondThirtyTwoBits() throws IOException {
        assertThat(AnnotationReader.read(SAMPLES.resolve("huge.qrs"), 1)).containsExactly(new Annotation(1e10, 1, ""));
    }
}
