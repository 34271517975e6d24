package org.auricle.tools.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.auricle.tools.signal.VoltageUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedFileTest {
    private static final int ROWS = 200;
    private static final LocalDateTime START = LocalDateTime.parse("2026-01-05T23:59:59.8");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();
    private OptionalDouble rateFlag = OptionalDouble.empty();
    private Optional<VoltageUnit> unitFlag = Optional.empty();

    /** The same samples at 250 Hz, each file telling both the rate and the unit. */
    static Stream<String> layouts() {
        return Stream.of(
                table("time_s,P_mV", i -> String.format(Locale.ROOT, "%.3f,%.3f", i / 250.0, uv(i) / 1e3)),
                table(
                        "Ward 3\n2026\n\nTIME (S);ECG (MV)\n;",
                        i -> String.format(Locale.GERMANY, "%.3f;%.3f\n", i / 250.0, uv(i) / 1e3)),
                table("Zeit [ms]\tEKG [µV]", i -> 4 * i + "\t" + uv(i)) + "End of data\n",
                table("# t (s) lead (V)", i -> String.format(Locale.ROOT, "%e %e", i / 250.0, uv(i) / 1e6)),
                table(
                        "'Elapsed time','MLII'\n'hh:mm:ss.mmm','uV'",
                        i -> String.format(Locale.ROOT, "'0:%06.3f',%d", i / 250.0, uv(i))),
                table("t,ax,ECG\nCAL,CAL,CAL\nms,m/s^2,uV", i -> 4 * i + ",9.8," + uv(i)),
                table(
                        "Name,A\nSample Rate,250 hertz\nUnit,µV\n",
                        i -> String.format(Locale.ROOT, "%.3f", (double) uv(i))),
                table(
                        "Name;A\nMessrate;250,0 Hertz\nEinheit;mV\n",
                        i -> String.format(Locale.GERMANY, "%.3f", uv(i) / 1e3)),
                table("# Sampling rate (kHz): 0.25\n# Units: uV", i -> i + "," + uv(i)),
                table("Sample interval: 4 ms\nMicrovolts Data\nstatus,CH1", i -> "192," + uv(i)),
                table("fs=250\nuV", i -> uv(i) + (i == 90 ? "\n# a comment" : "")),
                table(
                        ",time,ecg_uV,marker",
                        i -> String.format(Locale.ROOT, "%d,%.3f,%d,%s", i, i / 250.0, uv(i), i == 150 ? "R" : "")),
                table("stamp,kind,value in uV", i -> time(i, "uuuu-MM-dd'T'HH:mm:ss.SSS'+01:00'") + ",ECG," + uv(i)),
                table("date,P m V", i -> time(i, "d MMM uuuu HH:mm:ss.SSS,") + uv(i) / 1e3),
                table("when,uV", i -> time(i, "M/d/uuuu h:mm:ss.SSS a") + "," + uv(i)),
                table("day;clock;II/uV", i -> time(i, "dd.MM.uuuu;HH:mm:ss,SSS;") + uv(i)),
                table(
                        "Phone timestamp;sensor timestamp [ns];ecg [uV]",
                        i -> time(i / 50 * 50, "HH:mm:ss.SSS;") + (599_000_000_000_000_000L + 4_000_000L * i) + ";"
                                + uv(i)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutDoesNotChangeTheSamples(String text) throws IOException {
        DelimitedFile file = open(text);
        List<SignalInfo> ecg = file.signals().stream()
                .filter(signal -> signal.kind() == SignalInfo.Kind.ECG)
                .toList();
        assertThat(ecg).extracting(SignalInfo::rateHertz).containsExactly(250.0);
        double[] samples = Sources.readSignal(file, file.signals().indexOf(ecg.get(0)));
        assertThat(samples).hasSize(ROWS);
        assertThat(IntStream.range(0, ROWS).allMatch(i -> Math.abs(samples[i] - uv(i)) < 1e-6))
                .isTrue();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 360, 512, 800, 1000, 1024})
    void timesRoundedToMillisecondsGiveTheExactRateAndTheRealGap(int rate) throws IOException {
        DelimitedFile file = open(table(
                "time,uV",
                4000,
                i -> String.format(Locale.ROOT, "%.3f,%d", (i < 3000 ? i : i + 40) / (double) rate, uv(i))));
        assertThat(file.signals().get(0).rateHertz()).isEqualTo(rate);
        assertThat(Sources.missing(Sources.readSignal(file, 0)))
                .startsWith(3000)
                .hasSizeBetween(39, 41);
    }

    @Test
    void jitterIsNoGap() throws IOException {
        Random random = new Random(7);
        DelimitedFile file = open(table(
                "ms,uV",
                3000,
                i -> String.format(Locale.ROOT, "%.3f,%d", 4 * i + random.nextDouble(-1.5, 1.5), uv(i))));
        assertThat(file.signals().get(0).rateHertz()).isEqualTo(250);
        assertThat(Sources.readSignal(file, 0)).hasSize(3000);
    }

    @Test
    void packetsThatShareATimeGiveTheRateAndALostPacket() throws IOException {
        DelimitedFile file = open(table("ms,uV", 2990, i -> ((i + 10) / 25 + (i < 1990 ? 0 : 1)) * 200 + "," + uv(i)));
        assertThat(file.signals().get(0).rateHertz()).isEqualTo(125);
        assertThat(Sources.missing(Sources.readSignal(file, 0)))
                .startsWith(1990)
                .hasSize(25);
    }

    @Test
    void sampleNumbersShowALossButMayStartAgain() throws IOException {
        DelimitedFile file = open(table("Rate: 250\nn,uV", i -> (i < 20 ? i : i + 2) % 128 + "," + uv(i)));
        assertThat(Sources.missing(Sources.readSignal(file, 0))).containsExactly(20, 21);
        assertThat(warnings).singleElement().asString().contains("2 samples are missing", "line 23");
    }

    @Test
    void emptyCellsAreMissingEvenInTheFirstRows() throws IOException {
        String timed = table("ms,uV", i -> 4 * i + "," + (i == 0 ? "" : i == 9 ? "#N/A" : uv(i)));
        assertThat(Sources.missing(Sources.readSignal(open(timed), 0))).containsExactly(0, 9);
        String bare = table("fs=250\nuV", i -> i < 2 || i == 50 ? "NaN" : "" + uv(i));
        assertThat(Sources.missing(Sources.readSignal(open(bare), 0))).containsExactly(0, 1, 50);
    }

    @Test
    void startComesFromTheFirstTime() throws IOException {
        try (SignalSource source = open(table("t,uV", i -> time(i, "uuuu-MM-dd HH:mm:ss.SSS,") + uv(i)))
                .open(List.of(0))) {
            assertThat(source.start()).contains(START);
        }
    }

    @Test
    void flagsSupplyOnlyWhatTheFileLacks() throws IOException {
        rateFlag = OptionalDouble.of(300);
        unitFlag = Optional.of(VoltageUnit.MILLIVOLT);
        DelimitedFile bare = open(table("", i -> "" + uv(i)));
        assertThat(bare.signals().get(0).rateHertz()).isEqualTo(300);
        assertThat(Sources.readSignal(bare, 0)).startsWith(1000.0 * uv(0));
        assertThat(warnings).isEmpty();

        DelimitedFile stated = open(table("ms,uV", i -> 4 * i + "," + uv(i)));
        assertThat(stated.signals().get(0).rateHertz()).isEqualTo(250);
        assertThat(Sources.readSignal(stated, 0)).startsWith(uv(0));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("is not used"));
    }

    @Test
    void inferredUnitOfTimeAndUnevenTimesAreReported() throws IOException {
        assertThat(open(table("time,uV", i -> 4 * i + "," + uv(i)))
                        .signals()
                        .get(0)
                        .rateHertz())
                .isEqualTo(250);
        Sources.readSignal(open(table("ms,uV", 2000, i -> (4 * i + i * i / 4000.0) + "," + uv(i))), 0);
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("times have no unit");
        assertThat(warnings.get(1)).contains("stray from an even rate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,b       |             | neither its rate nor its unit
            n,ECG_uV  |             | give it with --rate
            ms,value  |             | no unit for 'value'; give it with --unit
            ms,ECG_uV | 100,1O      | line 102: column 2 holds '1O'
            ms,ECG_uV | 50,1        | line 102: the time goes back
            ms,ECG_uV | ms,ECG_uV   | line 102: 'ms' interrupts
            """)
    void refusalNamesTheCause(String header, String oddRow, String cause) {
        String text = table(header, i -> i == 100 && oddRow != null ? oddRow : i + "," + uv(i));
        assertThatThrownBy(() -> open(text).open(List.of(0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("a.csv", cause);
    }

    @Test
    void tablesThatWouldBeMisreadAreRefused() {
        assertThatThrownBy(() -> open(table("ms,P_uV,R_uV", i -> i + ",1,2") + "200,1"))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> open(
                        table("time_s,P_mV", i -> String.format(Locale.GERMANY, "%.3f,%.3f", i / 250.0, uv(i) / 1e3))))
                .hasMessageContaining("decimal mark");
        assertThatThrownBy(() -> open(table("ms,source,uV", i -> i + (i % 2 == 0 ? ",ECG," : ",PPG,") + uv(i))))
                .hasMessageContaining("take turns");
        assertThatThrownBy(() -> open(table("ms,uV", i -> i + "," + (i == 0 ? "#DIV/0!" : uv(i)))))
                .hasMessageContaining("line 2: column 2 holds '#DIV/0!'");
        assertThatThrownBy(() -> open(table("", i -> "All work and no play"))).hasMessageContaining("not an ECG");
    }

    private DelimitedFile open(String text) throws IOException {
        return new DelimitedFile(Files.writeString(folder.resolve("a.csv"), text), rateFlag, unitFlag, warnings::add);
    }

    private static int uv(int sample) {
        return (int) Math.round(900 * Math.sin(sample * 0.7 + 1));
    }

    private static String table(String top, IntFunction<String> row) {
        return table(top, ROWS, row);
    }

    private static String table(String top, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", top + "\n", "\n"));
    }

    private static String time(int sample, String pattern) {
        return START.plusNanos(4_000_000L * sample).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
    }
}
