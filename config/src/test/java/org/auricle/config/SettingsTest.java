package org.auricle.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private Settings load(byte[] content, String... flags) throws IOException {
        return Settings.load(Files.write(folder.resolve("my.toml"), content), List.of(flags));
    }

    private static Settings set(String... flags) {
        return Settings.load(null, List.of(flags));
    }

    @Test
    void versionOneFileLoadsAndIsWrittenBackTheSame() throws IOException {
        Settings settings =
                load(getClass().getResourceAsStream("version-1.toml").readAllBytes());

        assertThat(settings.get(Keys.PAUSE_MILLIS)).isEqualTo(3000);
        assertThat(settings.get(Keys.BLE_NAME)).isEqualTo("Bench 2");
        assertThat(settings.montage().leads().get(0))
                .isEqualTo(
                        new Montage.Lead("P", List.of(0.0, 0.0, 1.25, 0.0, 0.0, 0.0, 0.0, -0.5), "fitted on two maps"));
        assertThat(load(settings.toToml().getBytes(UTF_8)).toFullToml()).isEqualTo(settings.toFullToml());
    }

    @Test
    void printedDefaultsLoadAsTheDefaults() throws IOException {
        assertThat(load(Settings.defaults().toFullToml().getBytes(UTF_8)).toToml())
                .isEqualTo(Settings.defaults().toToml());
    }

    @Test
    void flagsOverrideTheFile() throws IOException {
        Settings settings = load("serial.baud = 9600\nchip.gain = 4".getBytes(UTF_8), "Serial.Baud = 19200");

        assertThat(settings.get(Keys.SERIAL_BAUD)).isEqualTo(19_200);
        assertThat(settings.get(Keys.GAIN)).isEqualTo(4);
    }

    @Test
    void profilesGiveTheirChannelsAndLeads() {
        assertThat(set().montage().channelNames()).containsExactly("P", "R");
        assertThat(set("patch.back_electrode=true").montage().channelNames()).containsExactly("P", "R", "BACK");
        assertThat(set("profile=single").montage().leads())
                .extracting(Montage.Lead::weights)
                .containsExactly(List.of(1.0), List.of(1.0));

        Montage twelve = set("profile=twelve-lead").montage();
        assertThat(twelve.channelNames()).containsExactly("V6", "I", "II", "V2", "V3", "V4", "V5", "V1");
        assertThat(twelve.leads().get(1).weights()).containsExactly(0.0, 0.0, 0.0, -1.0, 0.0, 0.0, 1.0, 0.0);
        assertThat(twelve.leads().get(2).weights()).containsExactly(0.31, 0.17, 0.38, -0.64, -0.42, -0.15, 0.06, -0.34);
    }

    @Test
    void swappedLeadsCanBeCorrectedByFlag() {
        assertThat(set("leads.p={r=-1}").get(Keys.P_WEIGHTS)).isEqualTo(Map.of("R", -1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analysis.pause_millis = 10        | line 2: analysis.pause_millis must be a whole number from 1500 to 10000, not 10
            analysis.vt_beats = 3.5           | analysis.vt_beats must be a whole number from 3 to 100, not 3.5
            analysis.vt_beats = nan           | analysis.vt_beats must be a whole number
            chip.gain = 5                     | chip.gain must be one of 1, 2, 3, 4, 6, 8, 12, not 5
            profile = "holter"                | profile must be one of patch, single, twelve-lead
            ble.enabled = [1]                 | ble.enabled must be true or false
            serial.boud = 9600                | no setting "serial.boud". Allowed: serial.port, serial.baud, serial.format.
            ble.profile = "single"            | Did you mean profile?
            version = 2                       | Upgrade Auricle
            pins.led = 17                     | pins.led is GPIO 17, as is pins.data_ready
            leads.p = { V5 = 1 }              | names the channel "V5", but the profile patch has P, R
            leads.p = { P = 0 }               | only weights of 0
            leads.p = { P = 17 }              | weights from -16 to 16
            leads.p = { P = 0,5 }             | a decimal point
            chip = { gain = 4, Gain = 6 }     | chip.gain is given twice
            """)
    void refusalNamesFileSettingAndWhatIsAllowed(String line, String message) {
        assertThatThrownBy(() -> load(("# a title\n" + line).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("my.toml", message);
    }

    @Test
    void backElectrodeNeedsThePatch() {
        assertThatThrownBy(() -> set("profile=single", "patch.back_electrode=true"))
                .hasMessageContaining("needs the profile patch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingGivesTheSameSettings(String encoding) throws IOException {
        String text = "Profile = 'Single'\r\n[LEADS]\rorigin\u00A0= \"50 µV\"\r\n";
        for (String mark : List.of("", "\uFEFF")) {
            Settings settings = load((mark + text).getBytes(Charset.forName(encoding)));

            assertThat(settings.get(Keys.PROFILE)).isEqualTo("single");
            assertThat(settings.get(Keys.LEADS_ORIGIN)).isEqualTo("50 µV");
        }
    }

    @Test
    void legacyCodePageIsAcceptedInCommentsButNotGuessedInValues() throws IOException {
        assertThat(load("# 50 µV\nchip.gain = 4".getBytes(ISO_8859_1)).get(Keys.GAIN))
                .isEqualTo(4);
        assertThatThrownBy(() -> load("leads.origin = '50 µV'".getBytes(ISO_8859_1)))
                .hasMessageContaining("Save the file as UTF-8");
    }

    @Test
    void fileThatCannotBeSettingsIsRefused() {
        assertThatThrownBy(() -> Settings.load(folder.resolve("none"), List.of()))
                .hasMessageContaining("no such");
        assertThatThrownBy(() -> Settings.load(folder, List.of())).hasMessageContaining("a folder");
        assertThatThrownBy(() -> load(new byte[300_000])).hasMessageContaining("256 kB");
        assertThatThrownBy(() -> load(new byte[100])).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> load(("a = " + "[".repeat(50_000)).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class);
    }
}
