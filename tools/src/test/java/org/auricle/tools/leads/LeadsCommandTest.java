package org.auricle.tools.leads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.tools.map.MapFiles.SUBJECT;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.MapFiles;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.score.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeadsCommandTest {
    @TempDir
    Path folder;

    @Test
    void measureGivesEveryLeadAndCallsASimulationOne() throws IOException {
        JsonNode json = Run.of("measure", "--cohort", 1, "--lead", "v5-v2,V2-V1,n1-V1", "--json")
                .json();
        assertThat(json.get("simulated").asBoolean()).isTrue();
        assertThat(json.get("leads")).hasSize(Lead.values().length + 3);
        assertThat(List.of("v5-v2", "V2-V1", "n1-V1"))
                .map(pair -> json.at("/leads/" + pair + "/placement").asText())
                .containsExactly("ours", "given", "given");
        assertThat(json.at("/leads/v5-v2/qrs_rms_uv")).isEqualTo(json.at("/leads/R/qrs_rms_uv"));
        assertThat(json.at("/leads/P/paper/p_rms_uv").asInt()).isEqualTo(93);
    }

    @Test
    void selectedLeadIsJudgedOnTheMapsThatMeasureKeepsAndWrittenAsSettings() throws IOException {
        Path file = folder.resolve("lead.toml");
        List<Object> split = List.of("--cohort", 4, "--train", 2, "--seed", 5, "--json");
        JsonNode selection = Run.of("select", split, "--settings", file).json();
        String pair = "n" + selection.get("positive") + "-n" + selection.get("negative");
        assertThat(Settings.load(file, List.of()).get(Keys.INPUT_P_LEAD)).isEqualTo(pair);
        assertThat(Settings.load(file, List.of()).get(Keys.LEADS_ORIGIN)).contains("2 simulated subjects");
        assertThat(selection
                        .at("/comparison/subject-specific/share_percent/median")
                        .asDouble())
                .isEqualTo(100);
        assertThat(selection.at("/comparison/selected/share_percent/median").asDouble())
                .isStrictlyBetween(0.0, 100.0);
        assertThat(Run.of("measure", split, "--lead", pair).json().at("/leads/" + pair + "/p_rms_uv"))
                .isEqualTo(selection.at("/comparison/selected/rms_uv/median"));
    }

    @Test
    void settingsAreNotReplacedUnasked() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), "mine");
        Run.of("select", "--cohort", 1, "--settings", file).assertRefused("--overwrite");
        Run.of("select", "--cohort", 1, "--html", file).assertRefused("--overwrite");
        assertThat(file).hasContent("mine");
    }

    @Test
    void misplacementOfNoDistanceChangesNothingAndAWideOneDoes() throws IOException {
        JsonNode none =
                Run.of("misplacement", "--cohort", 1, "--radius", 0, "--json").json();
        assertThat(none.findValues("change_percent"))
                .hasSize(16)
                .allMatch(change -> Math.abs(change.asDouble()) < 1e-9);
        JsonNode wide =
                Run.of("misplacement", "--cohort", 1, "--radius", 50, "--json").json();
        assertThat(wide.findValues("change_percent")).doesNotHaveDuplicates();
        assertThat(wide.at("/scenarios/8/positive").asText()
                        + wide.at("/scenarios/8/negative").asText())
                .isEqualTo("leftdown");
    }

    @Test
    void individualMixBeatsEveryOtherAndElectrodesRespectTheFloor() throws IOException {
        Path file = folder.resolve("mix.toml");
        JsonNode json = Run.of("left-atrial", "--cohort", 3, "--json", "--settings", file)
                .json();
        assertThat(json.get("subjects")).hasSize(3).allSatisfy(subject -> {
            for (String way : List.of("standard_lead", "common_mix", "difference_mix", "published_mix")) {
                assertThat(subject.at("/ways/individual_mix/lrr").asDouble())
                        .isGreaterThan(subject.at("/ways/" + way + "/lrr").asDouble());
            }
            assertThat(subject.at("/ways/best_electrode/rms_uv").asDouble()).isGreaterThanOrEqualTo(28.6);
        });
        assertThat(json.at("/mixes/published/V2").asDouble()).isEqualTo(-0.64);
        assertThat(Settings.load(file, List.of()).get(Keys.LA_WEIGHTS))
                .containsEntry("II", json.at("/mixes/difference/II").asDouble());
        JsonNode none =
                Run.of("left-atrial", "--cohort", 1, "--floor", 5000, "--json").json();
        assertThat(none.get("region").isNull()).isTrue();
    }

    @Test
    void leftPartFromAFileGivesTheRatioThatItHolds() throws IOException {
        double[][] whole = MapFiles.microvolts(SUBJECT);
        double[][] twoThirds = Arrays.stream(whole)
                .map(node -> Arrays.stream(node).map(value -> value * 2 / 3).toArray())
                .toArray(double[][]::new);
        Path map = Files.writeString(folder.resolve("map.csv"), MapFiles.table(whole));
        Path left = Files.writeString(folder.resolve("left.csv"), MapFiles.table(twoThirds));
        JsonNode json = Run.of("left-atrial", map, "--left-part", left, MapFiles.torso(folder), "--json")
                .json();
        assertThat(json.at("/ways/region_mean/lrr/median").asDouble()).isCloseTo(4, within(0.1));
    }

    @Test
    void leftPartMayEndWithThePWaveButMustBeginWithItsMap() throws IOException {
        Path map = Files.writeString(folder.resolve("map.csv"), MapFiles.table(MapFiles.microvolts(SUBJECT)));
        String part =
                MapFiles.table(MapFiles.microvolts(SUBJECT.atria().orElseThrow().left()));
        Path left = Files.writeString(folder.resolve("left.csv"), part);
        List<Object> study = List.of("left-atrial", map, "--left-part", left, "--json", "--p-window");
        List<String> torso = MapFiles.torso(folder);
        assertThat(Run.of(study, "60-150", torso)
                        .json()
                        .at("/ways/best_electrode/lrr/median")
                        .asDouble())
                .isGreaterThan(1);
        Files.writeString(left, part.replaceFirst("\n0,.*", ""));
        Run.of(study, "60-140", torso).assertRefused("first sample");
    }

    @Test
    void shippedLeftAtrialMixIsTheLeadOfThatName() {
        AtrialEnergy energy = AtrialEnergy.of(SUBJECT, SUBJECT.atria().orElseThrow());
        LeftAtrialStudy study = new LeftAtrialStudy(List.of(energy), SUBJECT.torso(), 0, 0);
        assertThat(Mixes.signal(SUBJECT, study.mix(LeftAtrialStudy.Mix.PUBLISHED)))
                .containsExactly(SUBJECT.signal(Lead.LA_MIX), within(1e-6));
    }

    @Test
    void atrialEnergyIsAgainstTheCentralTerminalWhateverTheMapsReference() {
        double[][] moved = MapFiles.against(MapFiles.microvolts(SUBJECT), 0);
        BodyMap map = new BodyMap("moved", SUBJECT.torso(), SUBJECT.rateHertz(), moved, SUBJECT.waves());
        assertThat(AtrialEnergy.Part.of(map).nodes().toArray())
                .containsExactly(AtrialEnergy.Part.of(SUBJECT).nodes().toArray(), within(1e-6));
    }

    @Test
    void fitRecoversALeadThatIsAMixOfTheEight() throws IOException {
        JsonNode json = Run.of("fit", "--cohort", 4, "--lead", "R", "--noise", 0.1, "--json")
                .json();
        json.get("weights")
                .properties()
                .forEach(weight -> assertThat(weight.getValue().asDouble())
                        .isCloseTo(
                                weight.getKey().equals("V5")
                                        ? 1
                                        : weight.getKey().equals("V2") ? -1 : 0,
                                within(0.05)));
        assertThat(json.at("/trials/4/weights").asText()).isEqualTo("fitted without this map");
        assertThat(json.at("/trials/4/waves/p/error_percent").asDouble()).isLessThan(2);
    }

    @Test
    void fitOnACohortIsTestedOnAMapThatNeedsOptionsButNotOnOneFittedOn() throws IOException {
        Path map = Files.writeString(folder.resolve("map.dat"), MapFiles.dalhousie("62.0 160.0"));
        List<String> torso = MapFiles.torso(folder);
        assertThat(Run.of("fit", "--cohort", 1, "--test", map, torso, "--json")
                        .json()
                        .findValuesAsText("map"))
                .contains(map.toString());
        Run.of("fit", "--cohort", 1, torso).assertRefused("its own torsos");
        Run.of("fit", map, "--test", map, torso).assertRefused("also fitted on");
    }

    @Test
    void picturesAreWellFormedAndAFileNameStaysText() throws Exception {
        Path map = Files.writeString(folder.resolve("<b>&.dat"), MapFiles.dalhousie("62.0 160.0"));
        Path page = folder.resolve("new/page.html");
        Run run = Run.of("show", map, MapFiles.torso(folder), "--html", page, "--svg", folder.resolve("svg"));
        assertThat(run.out()).contains("62-160");
        assertThat(Files.readString(page))
                .contains("&lt;b&gt;&amp;.dat", "Front", "Back")
                .doesNotContain("<b>", "NaN", "src=");
        try (Stream<Path> pictures = Files.list(folder.resolve("svg"))) {
            assertThat(pictures)
                    .hasSize(5)
                    .allSatisfy(picture -> assertThat(DocumentBuilderFactory.newInstance()
                                    .newDocumentBuilder()
                                    .parse(picture.toFile())
                                    .getElementsByTagName("path")
                                    .getLength())
                            .isPositive());
        }
    }

    @Test
    void rLeadAndInterpolationNeedNoPWindowButTheRestDo() throws IOException {
        Path map = Files.writeString(folder.resolve("af.dat"), MapFiles.dalhousie("0.0 0.0"));
        List<String> torso = MapFiles.torso(folder);
        assertThat(Run.of("select", map, torso, "--wave", "r", "--json")
                        .json()
                        .get("positive")
                        .asInt())
                .isPositive();
        Path keep = Files.write(
                folder.resolve("keep.txt"),
                IntStream.rangeClosed(1, SUBJECT.nodes())
                        .filter(node -> node % 5 != 0)
                        .mapToObj(Integer::toString)
                        .toList());
        JsonNode errors = Run.of("interpolate", map, torso, "--keep", keep, "--json")
                .json()
                .get("error_percent");
        assertThat(errors.get("p").isNull()).isTrue();
        assertThat(errors.get("qrs").asDouble()).isStrictlyBetween(0.0, 5.0);
        Run.of("measure", map, torso).assertRefused("no P window");
    }

    @Test
    void badRequestsAreRefused() {
        Run.of("measure").assertRefused("--cohort");
        Run.of("measure", "map.dat", "--cohort", 2).assertRefused("not pooled");
        Run.of("measure", folder.resolve("absent.dat")).assertRefused("no such file");
        Run.of("select", "--cohort", 3, "--train", 3).assertRefused("--train");
        Run.of("measure", "--cohort", 1, "--lead", "n9999-n1").assertRefused("node 9999");
        Run.of("misplacement", "--cohort", 1, "--lead", "V1").assertRefused("bipolar");
    }

    @Test
    void guessingPWavesFromTheBeatsIsNotPerfect() throws IOException {
        BeatTrain train = new BeatTrain(SUBJECT, 20, new Random(1));
        double[] lead = train.signal(Lead.R);
        double top = Arrays.stream(lead).max().orElseThrow();
        List<Double> beats = Stream.iterate(0, sample -> sample < lead.length, sample -> sample + 1)
                .filter(sample -> lead[sample] == top)
                .map(sample -> sample / 500.0)
                .toList();
        assertThat(train.score(Wave.QRS, beats)).isEqualTo(new Tally(20, 0, 0));
        Tally guesses =
                train.score(Wave.P, beats.stream().map(time -> time - 0.15).toList());
        assertThat(guesses).isEqualTo(new Tally(15, 0, 5));
        assertThat(guesses.f1()).isEqualTo(BeatTrain.GUESSING_PERCENT);
    }
}
