package org.auricle.tools.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.tools.edf.EdfBytes;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.Sources;
import org.auricle.tools.wfdb.WfdbWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class InputTest {
    private static final String TWELVE = "i,ii,iii,avr,avl,avf,v1,v2,v3,v4,v5,v6";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V1,r,p         |                          | 300 | 200
            Resp,MLII,V1,I |                          | 200 | 300
            ECG,ECG        |                          | 100 | 200
            ECG            |                          | 100 | 100
            I,II,V2        | --r-lead=V2-0.5*i        | 100 | 250
            ECG,ECG        | --p-lead=#2 --r-lead=ecg | 200 | 100
            EEG1,EEG2      | --p-lead=eeg2            | 200 | 200
            """)
    void choosesTheLeads(String names, String flags, double p, double r) throws IOException {
        double[][] leads = leads(table(names), flags == null ? new String[0] : flags.split(" "));
        assertThat(new double[] {leads[0][0], leads[1][0]}).containsExactly(p, r);
    }

    @Test
    void twelveLeadsGiveWhatTheTwelveLeadProfileWouldMix() throws IOException {
        Path path = table(TWELVE);
        Settings settings = Settings.defaults().with(Keys.PROFILE, "twelve-lead");
        double[][] channels = Sources.readAll(new InputOptions().open(path, settings, warnings::add));
        double[][] leads = leads(path);
        for (int lead = 0; lead < 2; lead++) {
            List<Double> weights = settings.montage().leads().get(lead).weights();
            assertThat(leads[lead][0])
                    .isCloseTo(
                            IntStream.range(0, 8)
                                    .mapToDouble(i -> weights.get(i) * channels[i][0])
                                    .sum(),
                            within(1e-9));
        }
        assertThat(leads[1][0]).isEqualTo(1100 - 800);
    }

    @Test
    void settingsChooseLeadsUnlessAFlagDoes() throws IOException {
        Settings settings = Settings.load(null, List.of("patch.back_electrode=true"))
                .with(Keys.INPUT_P_LEAD, "V3")
                .with(Keys.INPUT_R_LEAD, "V4")
                .with(Keys.INPUT_BACK_LEAD, "V6");
        double[][] channels =
                Sources.readAll(InputOptions.leads(null, "I").open(table(TWELVE), settings, warnings::add));
        assertThat(new double[] {channels[0][0], channels[1][0], channels[2][0]})
                .containsExactly(900, 100, 1200);
    }

    @Test
    void signalsAtDifferentRatesStayInStep() throws IOException {
        byte[] bytes = new EdfBytes(2)
                .signal("ECG1", "uV", 100)
                .signal("ECG2", "uV", 500)
                .build("X", "EDF+C", "+0||", "+0.5||");
        double[][] leads = leads(Files.write(folder.resolve("named.bin"), bytes));
        assertThat(leads[0]).hasSize(500);
        assertThat(new double[] {leads[0][250], leads[1][250]})
                .containsExactly(new double[] {2 * (100 - 3), 2 * (500 - 3)}, within(0.01));
    }

    @Test
    void recordOpensByItsHeaderItsNameOrItsSignalFile() throws IOException {
        WfdbWriter.write(folder.resolve("a"), Sources.of(360, new double[720]), 16, 1, List.of());
        for (String name : List.of("a.hea", "a", "a.dat")) {
            assertThat(leads(folder.resolve(name), "--seconds=1.5")[0]).hasSize(750);
            assertThat(Input.name(folder.resolve(name))).isEqualTo("a");
        }
        assertThat(Input.name(Files.createDirectory(folder.resolve("day.1")).resolve(".")))
                .isEqualTo("day.1");
    }

    @Test
    void recordingKeepsItsGapsAndLeadOffs() throws IOException {
        long unity = 16L << 24;
        RecordingHeader header = new RecordingHeader(
                "id",
                "test",
                true,
                List.of(new RecordingHeader.Channel("A", 1), new RecordingHeader.Channel("B", 1)),
                List.of(RecordingHeader.Lead.of("P", unity, 0), RecordingHeader.Lead.of("R", unity, -unity)),
                "");
        try (JournalWriter writer = JournalWriter.create(folder, header, JournalWriter.Pace.BATCH)) {
            writer.frame(new int[] {500, 200}, 0);
            writer.gap(1, Event.Gap.OVERRUN);
            writer.frame(new int[] {700, 0}, 2);
        }
        double[][] leads = leads(folder);
        assertThat(leads[0]).isEqualTo(new double[] {500, SignalSource.MISSING, 700});
        assertThat(leads[1]).isEqualTo(new double[] {300, SignalSource.MISSING, SignalSource.LEAD_OFF});
        assertThat(leads(folder, "--p-lead=b")[0][0]).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"uV, ''", "mV, too much", "nV, too little"})
    void amplitudeThatCannotBeAnEcgIsAWarning(String unit, String warning) throws IOException {
        leads(table("ECG", unit));
        assertThat(warnings).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void whatIsNoEcgIsRefusedWithItsName() throws IOException {
        Files.write(folder.resolve("empty.csv"), new byte[0]);
        Files.write(folder.resolve("sheet.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0});
        Files.writeString(folder.resolve("year.hea"), "year/2 1 500\nsecond 500\n~ 16000000000");
        WfdbWriter.write(folder.resolve("second"), Sources.of(500, new double[500]), 16, 1, List.of());
        WfdbWriter.write(folder.resolve("slow"), Sources.of(1, new double[500]), 16, 1, List.of());
        assertRefused(folder.resolve("absent"), "no such file");
        assertRefused(folder.resolve("empty.csv"), "is empty");
        assertRefused(folder.resolve("sheet.xlsx"), "save the sheet as CSV");
        assertRefused(folder.resolve("year"), "claims to last 370 days");
        assertRefused(folder.resolve("slow"), "from 50 to 64000 Hz");
        assertRefused(folder, "not a recording");
        assertRefused(table("Pleth,Resp"), "none of its signals (Pleth, Resp) is an ECG");
        assertRefused(table("I,II"), "no signal is named 'V9'; choose among I, II", "--p-lead=V9");
    }

    private void assertRefused(Path path, String cause, String... flags) {
        assertThatThrownBy(() -> leads(path, flags))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(cause);
    }

    private Path table(String names) throws IOException {
        return table(names, "uV");
    }

    /** Signal n swings between 100 n and 0. */
    private Path table(String names, String unit) throws IOException {
        String high = IntStream.rangeClosed(1, names.split(",", -1).length)
                .mapToObj(n -> 100 * n + ".0")
                .collect(Collectors.joining(","));
        String rows = (high + "\n" + high.replaceAll("\\d+", "0") + "\n").repeat(30);
        return Files.writeString(folder.resolve("table.csv"), "Rate: 500\nUnit: " + unit + "\n" + names + "\n" + rows);
    }

    private double[][] leads(Path path, String... flags) throws IOException {
        InputOptions options = new InputOptions();
        new CommandLine(options).parseArgs(flags);
        return Sources.readAll(Input.of(path, options, warnings::add).leads());
    }
}
