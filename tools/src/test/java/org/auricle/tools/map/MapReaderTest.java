package org.auricle.tools.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.auricle.tools.map.MapFiles.SUBJECT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.tools.mesh.Electrode;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.VoltageUnit;
import org.auricle.tools.wfdb.WfdbWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MapReaderTest {
    private static final double[][] NODES = MapFiles.microvolts(SUBJECT);
    private static final String TABLE = MapFiles.table(NODES);

    @TempDir
    Path folder;

    private final List<String> flags = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private OptionalDouble rate = OptionalDouble.empty();
    private Optional<VoltageUnit> unit = Optional.empty();

    @BeforeEach
    void writeTorso() throws IOException {
        flags.addAll(MapFiles.torso(folder));
    }

    @Test
    void dalhousieMapKeepsItsWindowsAndItsClock() throws IOException {
        BodyMap map = read(MapFiles.dalhousie("62.0 160.0"));
        assertThat(map.pWindow()).isEqualTo(new Window(30, 79));
        assertThat(map.waves().stt()).isEqualTo(SUBJECT.waves().stt());
        assertThat(map.millis(30)).isEqualTo(62);
        assertSameNodes(map);
    }

    @Test
    void meshIsTurnedIntoBodyAxesAndMillimetres() throws IOException {
        BodyMap map = read(TABLE);
        assertThat(map.torso().mesh().size().distanceTo(SUBJECT.torso().mesh().size()))
                .isLessThan(0.1);
        assertThat(map.torso()
                        .position(Electrode.P_POS)
                        .distanceTo(SUBJECT.torso().position(Electrode.P_POS)))
                .isLessThan(40);
    }

    @Test
    void tableAsASpreadsheetSavesItReadsTheSame() throws IOException {
        String saved = "\uFEFFStudy 7\r\n"
                + TABLE.replace(',', ';').replace("\n", ",0\r\n").replaceFirst("\\),0", ")");
        assertSameNodes(reader().read(Files.writeString(folder.resolve("map.csv"), saved, StandardCharsets.UTF_16LE)));
    }

    @Test
    void bareTableMayLieEitherWay() throws IOException {
        double[][] bySample = IntStream.range(0, SUBJECT.samples())
                .mapToObj(sample ->
                        Arrays.stream(NODES).mapToDouble(node -> node[sample]).toArray())
                .toArray(double[][]::new);
        assertRefused(MapFiles.rows(NODES, row -> "", " "), "--unit");
        unit = Optional.of(VoltageUnit.MICROVOLT);
        assertRefused(MapFiles.rows(NODES, row -> "", " "), "--rate");
        rate = OptionalDouble.of(500);
        assertSameNodes(read(MapFiles.rows(NODES, row -> "", " ")));
        assertSameNodes(read(MapFiles.rows(bySample, row -> "", " ")));
    }

    @Test
    void whatATableStatesWinsOverTheFlags() throws IOException {
        rate = OptionalDouble.of(1000);
        unit = Optional.of(VoltageUnit.MILLIVOLT);
        assertSameNodes(read(TABLE.replace(",e", ",V_")));
        assertThat(String.join("\n", warnings)).contains("--rate is not used", "--unit is not used");
    }

    @Test
    void firstColumnMayBeNamedInACommentOrNotAtAll() throws IOException {
        assertSameNodes(read("# " + TABLE));
        rate = OptionalDouble.of(500);
        assertSameNodes(read(TABLE.replace("time_ms", "")));
    }

    @Test
    void rowThatNumbersTheColumnsIsNoSample() throws IOException {
        rate = OptionalDouble.of(500);
        unit = Optional.of(VoltageUnit.MICROVOLT);
        for (int first : new int[] {0, 1}) {
            String heading = IntStream.range(first, first + NODES.length)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
            assertSameNodes(read(heading + "\n" + MapFiles.rows(NODES, row -> "", " ")));
        }
    }

    @Test
    void namesGiveTheNodesThoughTheirRowIsWiderThanTheTable() throws IOException {
        double[][] swapped = NODES.clone();
        swapped[0] = NODES[200];
        swapped[200] = NODES[0];
        String heading = IntStream.range(0, NODES.length)
                .mapToObj(column -> " n" + (column == 0 ? 201 : column == 200 ? 1 : column + 1) + "_uV")
                .collect(Collectors.joining());
        rate = OptionalDouble.of(500);
        assertSameNodes(read("#" + heading + "\n" + MapFiles.rows(swapped, row -> "", " ")));
    }

    @Test
    void matrixOfSomeElectrodesIsInterpolatedWithTheMeshAndListBesideIt() throws IOException {
        int[] kept =
                IntStream.range(0, NODES.length).filter(node -> node % 5 != 0).toArray();
        Files.write(
                folder.resolve("nodes.txt"),
                Arrays.stream(kept).mapToObj(node -> "" + (node + 1)).toList());
        Path file = Files.write(
                folder.resolve("beat.bin"),
                MapFiles.ecgsim(
                        Arrays.stream(kept).mapToObj(node -> NODES[node]).toArray(double[][]::new)));
        flags.subList(0, 2).clear();
        rate = OptionalDouble.of(500);
        assertThat(reader().isMap(file)).isTrue();
        double[][] nodes = MapFiles.microvolts(reader().read(file));
        double error = 0;
        double total = 0;
        for (int node = 0; node < nodes.length; node += 5) {
            for (int sample = 0; sample < nodes[node].length; sample++) {
                error += Math.pow(nodes[node][sample] - NODES[node][sample], 2);
                total += Math.pow(NODES[node][sample], 2);
            }
        }
        assertThat(Math.sqrt(error / total)).isLessThan(0.05);
    }

    @Test
    void ordinaryTextIsNoMapUnlessAMeshIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("ecg.txt"), "1 2 3 4 5 6 7\n".repeat(300));
        assertThat(reader().isMap(file)).isTrue();
        flags.clear();
        assertThat(reader().isMap(file)).isFalse();
    }

    @Test
    void flagOverrulesTheFile() throws IOException {
        flags.addAll(List.of("--p-window", "70-150"));
        assertThat(read(MapFiles.dalhousie("62.0 160.0")).pWindow()).isEqualTo(new Window(34, 74));
    }

    @Test
    void windowOutsideTheBeatOrOutOfOrderIsRefused() {
        assertRefused(MapFiles.dalhousie("62.0 9000.0"), "lies outside its beat");
        assertRefused(MapFiles.dalhousie("62.0 400.0"), "overlap");
    }

    @Test
    void mapWithoutAPWindowSaysSoWhenOneIsNeeded() throws IOException {
        BodyMap map = read(MapFiles.dalhousie("0.0 0.0"));
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(map::pWindow)
                .withMessageContainingAll("map.txt", "no P window", "--p-window");
        flags.add("--detect-waves");
        assertThat(read(MapFiles.dalhousie("0.0 0.0")).waves().p()).isNotNull();
    }

    @Test
    void raggedRowsAreRefusedWithTheirLine() {
        assertRefused(TABLE.replaceFirst("(\n20,.*),-?\\d+\n", "$1\n"), "line 12: the rows are ragged");
        assertRefused(MapFiles.dalhousie("62.0 160.0") + "999 1.0 0000 1 2\n", "ragged");
    }

    @Test
    void missingRowsAreRefused() {
        assertRefused(TABLE.replaceFirst("\n20,.*", ""), "even steps");
        assertRefused(MapFiles.dalhousie("62.0 160.0").replaceFirst("\n10 .*", ""), "but the file has");
    }

    @Test
    void mapThatDoesNotFitItsMeshIsRefused() {
        assertRefused(MapFiles.table(Arrays.copyOf(NODES, 100)), "does not fit the mesh");
        List<double[]> shuffled = new ArrayList<>(List.of(NODES));
        Collections.shuffle(shuffled, new Random(1));
        assertRefused(MapFiles.table(shuffled.toArray(double[][]::new)), "neighbouring nodes");
    }

    @Test
    void wrongUnitIsRefused() {
        assertRefused(TABLE.replace("(uV)", "(mV)"), "check its unit");
        unit = Optional.of(VoltageUnit.MICROVOLT);
        assertRefused(TABLE.replace("e7 (uV)", "e7 (mV)"), "both uV and mV");
    }

    @Test
    void recordingIsReadAsAMap() throws IOException {
        Path csv = Files.writeString(folder.resolve("map.csv"), TABLE);
        SignalFile file = reader().repeated(csv, 60, 4);
        int signals = file.signals().size();
        Path header = folder.resolve("beats.hea");
        try (SignalSource nodes = file.open(
                IntStream.range(signals - NODES.length, signals).boxed().toList())) {
            WfdbWriter.write(header, nodes, 16, 1, List.of());
        }
        BodyMap map = reader().read(header);
        assertThat(map.history()).anyMatch(step -> step.matches("averaged from [34] of 4 beats"));
        assertThat(Arrays.stream(map.signal(Lead.R)).max().orElseThrow())
                .isCloseTo(Arrays.stream(read(TABLE).signal(Lead.R)).max().orElseThrow(), within(10.0));
    }

    @Test
    void faultInTheGivenNodesIsNamedThoughTheMeshIsNot() throws IOException {
        flags.set(0, "--nodes");
        flags.set(1, Files.writeString(folder.resolve("list.txt"), "1\n2\n2\n").toString());
        assertRefused(TABLE, "list.txt, line 3");
    }

    @Test
    void dalhousieMapWithoutAMeshReplaysOnlyItsPublishedElectrodes() throws IOException {
        String map = MapFiles.dalhousie("62.0 160.0").replaceAll("(?m)^((?:\\S+ ){357}\\S+) .*$", "$1");
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("alone")).resolve("map.dat"), map);
        flags.subList(0, 2).clear();
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> reader().repeated(file, 60, 1))
                .withMessageContaining("--torso");
        flags.clear();
        assertThat(reader().repeated(file, 60, 1).signals())
                .extracting(SignalInfo::name)
                .contains("P", "n352")
                .doesNotContain("Lewis");
    }

    @Test
    void unknownTorsoAsksForItsElectrodes() {
        flags.subList(2, 4).clear();
        assertRefused(TABLE, "--electrodes");
    }

    @Test
    void matrixCutShortIsRefused() throws IOException {
        Path file = Files.write(folder.resolve("cut.refECG"), Arrays.copyOf(MapFiles.ecgsim(NODES), 5000));
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> reader().read(file))
                .withMessageContaining("cut short");
    }

    @Test
    void repeatedMapOffersLeadsAndNodesForTheTimeAsked() throws IOException {
        SignalFile file = reader().repeated(Files.writeString(folder.resolve("map.csv"), TABLE), 75, 2);
        List<String> names = file.signals().stream().map(SignalInfo::name).toList();
        assertThat(names)
                .contains("P", "R", "II", "V5", "RA", "Back", "n1", "n" + NODES.length)
                .doesNotHaveDuplicates();
        double[][] block = new double[1][4096];
        List<Double> samples = new ArrayList<>();
        try (SignalSource source = file.open(List.of(names.indexOf(Lead.R.label())))) {
            for (int count = source.read(block); count > 0; count = source.read(block)) {
                Arrays.stream(block[0], 0, count).forEach(samples::add);
            }
        }
        assertThat(samples).hasSize(1000);
        assertThat(samples.subList(400, 1000)).isEqualTo(samples.subList(0, 600));
        assertThat(Collections.max(samples)).isGreaterThan(500);
    }

    @Test
    void repeatedElectrodesShareTheChestLeadsReference() throws IOException {
        double[][] moved = MapFiles.against(NODES, 0);
        SignalFile file = reader().repeated(Files.writeString(folder.resolve("map.csv"), MapFiles.table(moved)), 60, 1);
        List<String> names = file.signals().stream().map(SignalInfo::name).toList();
        double[][] block = new double[3][500];
        try (SignalSource source = file.open(List.of(names.indexOf("V5"), names.indexOf("S"), names.indexOf("CM5")))) {
            assertThat(source.read(block)).isEqualTo(500);
        }
        Arrays.setAll(block[0], sample -> block[0][sample] - block[1][sample]);
        assertThat(block[0]).containsExactly(block[2], within(1e-6));
    }

    private static void assertSameNodes(BodyMap map) {
        assertThat(map.rateHertz()).isEqualTo(500);
        double[][] nodes = MapFiles.microvolts(map);
        for (int node : new int[] {0, 200, NODES.length - 1}) {
            assertThat(nodes[node]).containsExactly(NODES[node], within(0.51));
        }
    }

    private void assertRefused(String text, String cause) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(text))
                .withMessageContaining(cause);
    }

    private BodyMap read(String text) throws IOException {
        return reader().read(Files.writeString(folder.resolve("map.txt"), text));
    }

    private MapReader reader() {
        MapOptions options = CommandLine.populateCommand(new MapOptions(), flags.toArray(String[]::new));
        return new MapReader(options, rate, unit, warnings::add);
    }
}
