package org.auricle.tools.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WfdbRecordTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8    | 01fd80                   | [1.0, -2.0, -130.0]
            16   | 0100feff0080             | [1.0, -2.0, NaN]
            16+3 | aaaaaa0100feff0080       | [1.0, -2.0, NaN]
            61   | 0001fffe8000             | [1.0, -2.0, NaN]
            24   | 010000feffff000080       | [1.0, -2.0, NaN]
            32   | 01000000feffffff00000080 | [1.0, -2.0, NaN]
            80   | 817e00                   | [1.0, -2.0, NaN]
            160  | 0180fe7f0000             | [1.0, -2.0, NaN]
            212  | 01f0fe0008               | [1.0, -2.0, NaN]
            310  | 0200fc87                 | [1.0, -2.0, NaN]
            311  | 01f80f20                 | [1.0, -2.0, NaN]
            """)
    void decodesEachFormatAndItsInvalidSample(String format, String bytes, String expected) throws IOException {
        WfdbRecord record = record("a", "a 1 250\na.dat " + format + " 1/uV", bytes);
        assertThat(Arrays.toString(Sources.readSignal(record, 0))).isEqualTo(expected);
    }

    @Test
    void appliesGainBaselineAndUnit() throws IOException {
        WfdbRecord record = record("a", """
                # first\r
                a 4 360/720(3) 1 9:05:01.5 02/03/2001\r
                a.dat 80 0 8 2\r
                a.dat 80 4(-4)/V 8 2\r
                a.dat 80 1/mmHg 8 0 0 0 0 ABP\r
                a.dat 80 1 8 0 0 0 0 Resp\r
                """, "84848484");
        SignalSource source = record.open(List.of(0, 1));
        assertThat(source.start()).contains(LocalDateTime.parse("2001-03-02T09:05:01.5"));
        assertThat(Sources.readAll(source)).isDeepEqualTo(new double[][] {{10}, {2e6}});
        assertThat(record.signals())
                .extracting(SignalInfo::kind)
                .endsWith(SignalInfo.Kind.ECG, SignalInfo.Kind.NOT_A_VOLTAGE, SignalInfo.Kind.OTHER);
    }

    @Test
    void skewShiftsASignalAndEachKeepsItsOwnRate() throws IOException {
        WfdbRecord record = record("a", "a 2 100 2\na.dat 80:1 1/uV\na.dat 80x2 1/uV", "818283848586");
        assertThat(record.signals()).extracting(SignalInfo::rateHertz).containsExactly(100.0, 200.0);
        assertThat(Arrays.toString(Sources.readSignal(record, 0))).isEqualTo("[4.0, NaN]");
        assertThat(Sources.readSignal(record, 1)).containsExactly(2, 3, 5, 6);
    }

    @Test
    void segmentsHoldALayoutsSignalsInAnyOrderAndGainOrNotAtAll() throws IOException {
        record("layout", "layout 2 100 0\n~ 0 1/uV 8 0 0 0 0 I\n~ 0 1/uV 8 0 0 0 0 II", "");
        record("x", "x 2 100 1\nx.dat 80 1/uV 8 0 0 0 0 II\nx.dat 80 1/uV 8 0 0 0 0 I", "8182");
        record("y", "y 1 100 1\ny.dat 80 2/uV 8 0 0 0 0 II", "86");
        WfdbRecord record = record("a", "a/4 2 100 4\nlayout 0\nx 1\n~ 2\ny 1", "");
        assertThat(Arrays.deepToString(Sources.readAll(record.open(List.of(0, 1)))))
                .isEqualTo("[[2.0, NaN, NaN, NaN], [1.0, NaN, NaN, 3.0]]");
    }

    @Test
    void wrongChecksumIsAWarning() throws IOException {
        Sources.readSignal(record("a", "a 1 100 2\na.dat 80 1 8 0 1 3", "8182"), 0);
        assertThat(warnings).isEmpty();
        Sources.readSignal(record("a", "a 1 100 2\na.dat 80 1 8 0 1 3", "8183"), 0);
        assertThat(warnings).singleElement().asString().contains("a.dat", "checksum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | header is empty
            a 1 360 99999999999;a.dat 16         | holds 2 of the 99999999999 frames
            a 1 360 9999999999999999999;a.dat 16 | number of samples
            a 2000000000 360                     | number of signals
            a/2000000000 1 360                   | number of segments
            a 2 360;a.dat 16                     | announces 2 signals but describes 1
            a 1 360;a.dat 16;a.dat 16            | more lines
            a 1 0;a.dat 16                       | above 0
            a 1 360;a.dat 16x99999999            | samples a frame
            a 1 360;a.dat 516                    | FLAC
            a 1 360;a.dat 17                     | not a WFDB signal format
            a 1 360;a.dat 16+4                   | is empty
            a 1 360;a.dat 16 200,5               | gain is not a number
            a 1 360;b.dat 16                     | b.dat is missing
            a 1 360;../a.dat 16                  | header's folder
            a/1 1 360;a 2                        | no segments of its own
            Dear reader                          | number of signals
            """)
    void refusesABadRecordBeforeReadingASample(String header, String cause) {
        assertThatThrownBy(
                        () -> record("a", header.replace(';', '\n'), "01000200").open(List.of(0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(folder.toString(), cause);
    }

    private WfdbRecord record(String name, String header, String hex) throws IOException {
        Files.writeString(folder.resolve(name + ".hea"), header);
        Files.write(folder.resolve(name + ".dat"), HexFormat.of().parseHex(hex));
        return WfdbRecord.of(folder.resolve(name), warnings::add);
    }
}
