package org.auricle.tools.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.auricle.config.Keys;
import org.auricle.config.Montage;
import org.auricle.config.Settings;
import org.auricle.tools.Auricle;
import org.auricle.tools.JavaProcess;
import org.auricle.tools.map.MapOptions;
import org.auricle.tools.map.MapReader;
import org.auricle.tools.mesh.Lead;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reference values were computed with NumPy. */
class RealMapsIT {
    private static final Path DATA = Path.of(System.getProperty("auricle.shared"), "data");
    private static final Path DALHOUSIE = DATA.resolve("bspm/dalhousie/case0001.dat");
    private static final Path NIJMEGEN = DATA.resolve("bspm/nijmegen/normal-male-64.refECG");
    private static final Path TORSO = DALHOUSIE.resolveSibling("daltorso.pts");

    @TempDir
    Path folder;

    @Test
    void measuresMatchTheReference() throws IOException {
        List<String> keys = List.of("p_rms_uv", "p_max_uv", "qrs_rms_uv", "qrs_max_uv", "stt_rms_uv", "p_qrst_ratio");
        JsonNode leads =
                Run.of("measure", DALHOUSIE, "--torso", TORSO, "--json").json().get("leads");
        Map.of(
                        "P", List.of(72.3, 156.0, 606.4, 538.0, 186.8, 0.221),
                        "P2014", List.of(70.3, 151.0, 451.9, 752.0, 170.7, 0.272),
                        "II", List.of(56.8, 109.9, 332.5, 647.5, 117.4, 0.304),
                        "ES", List.of(58.9, 113.0, 850.7, 180.0, 242.3, 0.131),
                        "R", List.of(31.3, 65.3, 1099.1, 2214.3, 136.5, 0.059))
                .forEach((lead, values) ->
                        keys.forEach(key -> assertThat(leads.get(lead).get(key).asDouble())
                                .as(lead + " " + key)
                                .isCloseTo(values.get(keys.indexOf(key)), withinPercentage(1))));
    }

    @Test
    void selectionMatchesTheReference() throws IOException {
        assertSelected(List.of("--wave", "P"), 256, 3, 465, 168);
        assertSelected(List.of("--wave", "P", "--method", "2014"), 256, 3, 465, 168);
        assertSelected(List.of("--wave", "R"), 176, 212, 631, 3050);
    }

    @Test
    void interpolationGivesBackTheOtherNodes() throws IOException {
        Path electrodes = DALHOUSIE.resolveSibling("electrode-nodes-120.txt");
        JsonNode errors = Run.of("interpolate", DALHOUSIE, "--keep", electrodes, "--json")
                .json()
                .get("error_percent");
        assertThat(errors.get("qrs").asDouble()).isCloseTo(0.101, within(0.001));
        assertThat(errors.get("p").asDouble()).isCloseTo(1.111, within(0.002));
    }

    @Test
    void detectedWavesAgreeWithTheHeader() throws IOException {
        JsonNode windows =
                Run.of("show", DALHOUSIE, "--detect-waves", "--json").json().at("/subjects/0/windows_ms");
        Map.of("/p/0", 411, "/p/1", 521, "/qrs/0", 579, "/qrs/1", 669, "/stt/1", 998)
                .forEach((end, millis) ->
                        assertThat(windows.at(end).asInt()).as(end).isCloseTo(millis, within(20)));
    }

    @Test
    void everyVerbRunsOnTheNijmegenMap() throws IOException {
        Path page = folder.resolve("page.html");
        Path keep = NIJMEGEN.resolveSibling("row-to-node.txt");
        for (Object verb : List.of(
                "show",
                "measure",
                "select",
                "misplacement",
                "left-atrial",
                "fit",
                List.of("interpolate", "--keep", keep))) {
            Run run =
                    Run.of(verb, NIJMEGEN, "--torso", NIJMEGEN.resolveSibling("thorax.tri"), "--html", page, "--json");
            assertThat(run.json().get("maps").asInt()).isEqualTo(1);
            assertThat(Files.readString(page)).contains("<svg").doesNotContain("NaN");
        }
    }

    @Test
    void mapOnTheOtherTorsoIsRefused() {
        Run.of("measure", NIJMEGEN, "--torso", TORSO).assertRefused("does not fit the mesh");
        Run.of("measure", DALHOUSIE, "--torso", NIJMEGEN.resolveSibling("thorax.tri"))
                .assertRefused("does not fit");
        Run.of("measure", NIJMEGEN, "--torso", TORSO, "--nodes", NIJMEGEN.resolveSibling("row-to-node.txt"))
                .assertRefused("does not fit");
        Run.of("select", DALHOUSIE, NIJMEGEN).assertRefused("another mesh");
    }

    @Test
    void replayFindsOnePWaveForEachBeatAndNoArrhythmia() throws IOException {
        Path alone = Files.copy(DALHOUSIE, folder.resolve("alone.dat"));
        for (Path map : List.of(DALHOUSIE, NIJMEGEN, alone)) {
            Path out = Files.createTempDirectory(folder, "out");
            StringWriter err = new StringWriter();
            int exit = Auricle.commandLine()
                    .setOut(new PrintWriter(new StringWriter()))
                    .setErr(new PrintWriter(err))
                    .execute("replay", map.toString(), "--seconds", "60", "--no-report", "--out", out.toString());
            assertThat(exit).as(err.toString()).isZero();
            String name = map.getFileName().toString().replaceFirst("\\..*", "");
            List<JsonNode> events = new ArrayList<>();
            for (String line : Files.readAllLines(out.resolve(name).resolve("events.jsonl"))) {
                events.add(new ObjectMapper().readTree(line));
            }
            List<JsonNode> beats = ofType(events, "beat");
            List<JsonNode> waves = ofType(events, "p");
            assertThat(beats)
                    .as(name)
                    .hasSize(60)
                    .allMatch(beat -> beat.get("class").asText().equals("N"));
            assertThat(waves).as(name).hasSize(60);
            for (int beat = 0; beat < beats.size(); beat++) {
                assertThat(beats.get(beat).get("t").asDouble()
                                - waves.get(beat).get("t").asDouble())
                        .isBetween(0.1, 0.22);
            }
            assertThat(ofType(events, "alert")).isEmpty();
            assertThat(ofType(events, "episode")).isEmpty();
        }
    }

    @Test
    void noiseStudyFindsTheWavesUntilTheNoiseDrownsThem() throws IOException {
        List<Object> noise = List.of("--noise", DATA.resolve("noise/em"), "--levels", "0,5000", "--seconds", 20);
        JsonNode groups = Run.of("noise", DALHOUSIE, NIJMEGEN, "--cohort", 1, noise, "--json")
                .json()
                .get("groups");
        assertThat(groups).hasSize(3).allSatisfy(group -> {
            for (String lead : List.of("/p_waves/P", "/p_waves/II", "/r_waves/R", "/r_waves/CM5")) {
                assertThat(group.at(lead + "/0/f1").asDouble()).as(lead).isGreaterThan(95);
                assertThat(group.at(lead + "/1/f1").asDouble()).as(lead).isLessThan(90);
            }
        });
    }

    @Test
    void cohortOfThePapersSizeRunsInAQuarterOfAGigabyte() throws Exception {
        Path out = folder.resolve("out.json");
        Process process = JavaProcess.of(
                        List.of("-Xmx256m"),
                        Auricle.class,
                        "leads",
                        "select",
                        "--cohort",
                        "229",
                        "--train",
                        "172",
                        "--json")
                .redirectOutput(out.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(out)).isZero();
        JsonNode json = new ObjectMapper().readTree(out.toFile());
        assertThat(json.get("training")).hasSize(172);
        assertThat(json.at("/comparison/II/rms_test/pairs").asInt()).isEqualTo(57);
    }

    @Test
    void shippedEstimateOfThePLeadCarriesToMapsThatItWasNotFittedOn() throws IOException {
        Montage montage = Settings.defaults().with(Keys.PROFILE, "twelve-lead").montage();
        RealVector shipped = new ArrayRealVector(Lead.INDEPENDENT.stream()
                .mapToDouble(lead -> montage.leads()
                        .get(0)
                        .weights()
                        .get(montage.channelNames().indexOf(lead.label())))
                .toArray());
        MapReader reader = new MapReader(new MapOptions(), OptionalDouble.empty(), Optional.empty(), warning -> {});
        for (Path map : List.of(DALHOUSIE, NIJMEGEN)) {
            LeadFit fit = LeadFit.of(reader.read(map), LeadChoice.of(Lead.P));
            assertThat(fit.agreement(shipped, Wave.P).similarity()).isGreaterThan(0.98);
            assertThat(fit.agreement(shipped, Wave.QRS).errorPercent())
                    .isLessThan(fit.agreement(Mixes.only(1), Wave.QRS).errorPercent());
        }
    }

    private static List<JsonNode> ofType(List<JsonNode> events, String type) {
        return events.stream()
                .filter(event -> event.get("type").asText().equals(type))
                .toList();
    }

    private static void assertSelected(List<String> flags, int positive, int negative, int millis, int spread)
            throws IOException {
        JsonNode json =
                Run.of("select", DALHOUSIE, "--torso", TORSO, flags, "--json").json();
        assertThat(List.of("/positive", "/negative", "/training/0/ms", "/training/0/spread_uv"))
                .map(field -> json.at(field).asInt())
                .containsExactly(positive, negative, millis, spread);
    }
}
