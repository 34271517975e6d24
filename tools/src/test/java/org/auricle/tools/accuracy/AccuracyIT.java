package org.auricle.tools.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.score.Findings;
import org.auricle.tools.score.Measure;
import org.auricle.tools.score.Reference;
import org.auricle.tools.score.Score;
import org.auricle.tools.wfdb.Annotation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the figures of docs/accuracy.md, each a little below what was reached. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccuracyIT {
    /** The MIT-BIH records in which beats are hardest to find. */
    private static final List<String> HARD = List.of("108", "116", "201", "203", "207", "208");

    private static final int FLUTTER_WAVE = 31;
    private static final String INTERVALS_ALONE = "--set=analysis.atrial_evidence=false";

    private Replays replays;

    @BeforeAll
    void prepare(@TempDir Path scratch) {
        replays = new Replays(scratch);
    }

    @ParameterizedTest
    @CsvSource({
        "beats, mitdb, qrs.f1, 99.92",
        "beats, mitdb, V.f1, 98",
        "beats, mitdb, S.f1, 90",
        "beats, svdb, qrs.f1, 99.95",
        "beats, svdb, V.f1, 96",
        "beats, svdb, S.f1, 88",
        "beats, nstdb, qrs.f1, 99.1",
        "beats, mitdb-paced, qrs.f1, 99.9",
        "p, mitdb, P.f1, 97",
        "p-ludb, ludb, P.f1, 98",
        "p-qtdb, qtdb, P.f1, 97",
        "af, mitdb, AF_time.se, 98",
        "af, mitdb, AF_time.ppv, 91",
        "af, cpsc2021, AF_time.f1, 97",
        "af-short, cinc2017, AF.f1, 93",
        "af-short, aftdb, AF.se, 96"
    })
    void theFigureIsHeld(String measure, String set, String figure, double least) throws IOException {
        JsonNode score = Replays.score(measure, set, replays.of(set));
        System.out.println(measure + " " + set + " " + score);
        assertThat(score.at("/" + figure.replace('.', '/')).asDouble()).isGreaterThanOrEqualTo(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"onset", "offset"})
    void pWaveBoundariesAreClose(String edge) throws IOException {
        JsonNode errors = Replays.score("p-ludb", "ludb", replays.of("ludb")).get(edge);
        assertThat(errors.get("mean_ms").asDouble()).isBetween(-3.0, 3.0);
        assertThat(errors.get("sd_ms").asDouble()).isBetween(1.0, 10.0);
    }

    @Test
    void littleOfTheEctopyDatabaseIsCalledAf() throws IOException {
        double percent = percentCalledAf(replays.of("svdb"));
        double onIntervals = percentCalledAf(replays.of("svdb", INTERVALS_ALONE));
        System.out.printf(Locale.ROOT, "svdb called AF: %.2f %%, on RR alone %.2f %%%n", percent, onIntervals);
        for (String name : Replays.names("svdb")) {
            double af = episodes("svdb", name, "af").stream()
                    .mapToDouble(e -> e.get("end").asDouble() - e.get("start").asDouble())
                    .sum();
            System.out.print(af > 0 ? name + ": " + Math.round(af) + " s; " : "");
        }
        assertThat(percent).isLessThan(5.3).isLessThan(onIntervals);
    }

    private static double percentCalledAf(Path out) throws IOException {
        double seconds = Replays.score("af", "svdb", out).at("/AF_time/fp").asDouble();
        return 100 * seconds / (1800 * Replays.names("svdb").size());
    }

    @ParameterizedTest
    @CsvSource({"af, mitdb, AF_time", "af, cpsc2021, AF_time", "af-short, cinc2017, AF", "af-short, aftdb, AF"})
    void atrialEvidenceImprovesOnIntervalsAlone(String measure, String set, String figure) throws IOException {
        JsonNode with = Replays.score(measure, set, replays.of(set)).get(figure);
        JsonNode without =
                Replays.score(measure, set, replays.of(set, INTERVALS_ALONE)).get(figure);
        System.out.println(set + " on RR alone " + without);
        assertThat(with.get("f1").asDouble()).isGreaterThan(without.get("f1").asDouble());
    }

    @Test
    void invertingALeadHardlyMovesBeatDetection() throws IOException {
        double upright = qrsF1(replays.of("mitdb"));
        assertThat(qrsF1("-MLII", "V1")).isCloseTo(upright, within(0.05));
        assertThat(qrsF1("MLII", "-V1")).isCloseTo(upright, within(0.05));
    }

    @Test
    void withOneLeadFlatDetectionIsAsGoodAsOnTheOtherAlone() throws IOException {
        double alone = qrsF1("MLII", "MLII");
        assertThat(qrsF1("MLII", "0.000001*V1")).isGreaterThan(alone - 0.02);
        assertThat(qrsF1("0.000001*V1", "MLII")).isGreaterThan(alone - 0.02);
    }

    @Test
    void everyBeatAfterTheFirstTenSecondsComesWithinTwoAndAHalf() throws IOException {
        for (String name : Replays.names("mitdb")) {
            assertThat(Replays.events(replays.of("mitdb"), name, "beat"))
                    .allMatch(beat -> beat.get("at").asDouble()
                            <= Math.max(10, beat.get("t").asDouble() + 2.5));
        }
    }

    @ParameterizedTest
    @CsvSource({"vt, (VT, 0.7, 0.7", "vt, (VFL, 0.8, 0.7", "svt, (SVTA, 0.6, 0.7"})
    void annotatedRunsAreFound(String kind, String label, double sensitivity, double predictivity) throws IOException {
        int[] counts = new int[4];
        for (Reference record : Reference.in(Replays.DATA.resolve("mitdb"), Measure.AF)) {
            List<JsonNode> found = episodes("mitdb", record.name(), kind);
            List<Annotation> changes = record.marks().stream()
                    .filter(mark -> mark.code() == Annotation.RHYTHM)
                    .toList();
            Set<JsonNode> confirmed = new HashSet<>();
            for (int i = 0; i < changes.size(); i++) {
                String rhythm = changes.get(i).text();
                List<JsonNode> during = overlapping(
                        found,
                        changes.get(i).seconds(),
                        i + 1 < changes.size() ? changes.get(i + 1).seconds() : record.seconds());
                counts[0] += rhythm.equals(label) ? 1 : 0;
                counts[1] += rhythm.equals(label) && !during.isEmpty() ? 1 : 0;
                confirmed.addAll(rhythm.startsWith(label.substring(0, 2)) ? during : List.of());
            }
            counts[2] += found.size();
            counts[3] += confirmed.size();
        }
        System.out.printf(
                "%s: %d of %d found; %d of %d %s episodes true%n",
                label, counts[1], counts[0], counts[3], counts[2], kind);
        assertThat((double) counts[1] / counts[0]).isGreaterThanOrEqualTo(sensitivity);
        assertThat((double) counts[3] / counts[2]).isGreaterThanOrEqualTo(predictivity);
    }

    @Test
    void pausesAreFoundAndNoneIsInvented() throws IOException {
        int real = 0;
        int found = 0;
        for (Reference record : Reference.in(Replays.DATA.resolve("mitdb"), Measure.BEATS)) {
            // A mark of ventricular flutter is no beat, but ends a silence.
            double[] beats = record.marks().stream()
                    .filter(mark -> mark.beatClass().isPresent()
                            || mark.code() == Annotation.FLUTTER_ONSET
                            || mark.code() == FLUTTER_WAVE)
                    .mapToDouble(Annotation::seconds)
                    .toArray();
            List<JsonNode> pauses = episodes("mitdb", record.name(), "pause");
            for (int i = 1; i < beats.length; i++) {
                double length = beats[i] - beats[i - 1];
                boolean raised = !overlapping(pauses, beats[i - 1] + 0.15, beats[i] - 0.15)
                        .isEmpty();
                assertThat(raised && length < 1.98)
                        .as("a pause in %s at %.1f s", record.name(), beats[i])
                        .isFalse();
                real += length >= 2 ? 1 : 0;
                found += length >= 2 && raised ? 1 : 0;
            }
        }
        System.out.printf("pauses: %d of %d found%n", found, real);
        assertThat(found).isGreaterThanOrEqualTo(10);
    }

    /** After the first five minutes of these records, the noise is on for two minutes in every four. */
    @Test
    void electrodeMotionRaisesNoArrhythmia() throws IOException {
        for (String name : Replays.names("nstdb")) {
            assertThat(Replays.events(replays.of("nstdb"), name, "episode"))
                    .as(name)
                    .filteredOn(e -> Math.floorMod(e.get("start").asLong() - 300, 240) < 120)
                    .allMatch(e -> e.get("kind").asText().equals("noise"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chapman, 164890007, flutter, 8, 0", "chapman, 270492004, av-block, 7, 1",
        "ludb, Atrial flutter, flutter, 2, 0", "ludb, degree AV, av-block, 2, 3"
    })
    void labelledTenSecondRecordsAreFound(String set, String label, String kind, int fewest, int mostFalse)
            throws IOException {
        int[] counts = new int[3];
        for (String name : Replays.names(set)) {
            boolean labelled = Files.readString(Replays.DATA.resolve(set).resolve(name + ".hea"))
                    .contains(label);
            counts[0] += labelled ? 1 : 0;
            counts[labelled ? 1 : 2] += episodes(set, name, kind).isEmpty() ? 0 : 1;
        }
        System.out.printf("%s %s: %d of %d found, and in %d others%n", set, kind, counts[1], counts[0], counts[2]);
        assertThat(counts[1]).isGreaterThanOrEqualTo(fewest);
        assertThat(counts[2]).isLessThanOrEqualTo(mostFalse);
    }

    private List<JsonNode> episodes(String set, String name, String kind) throws IOException {
        return Replays.events(replays.of(set), name, "episode").stream()
                .filter(e -> e.get("kind").asText().equals(kind))
                .toList();
    }

    private static List<JsonNode> overlapping(List<JsonNode> episodes, double start, double end) {
        return episodes.stream()
                .filter(e -> e.get("start").asDouble() < end && e.get("end").asDouble() > start)
                .toList();
    }

    private double qrsF1(String pLead, String rLead) throws IOException {
        return qrsF1(replays.replay("mitdb", HARD, List.of("--p-lead=" + pLead, "--r-lead=" + rLead)));
    }

    private static double qrsF1(Path out) throws IOException {
        Score score = Score.NONE;
        for (Reference record : Reference.in(Replays.DATA.resolve("mitdb"), Measure.BEATS)) {
            if (HARD.contains(record.name())) {
                List<Findings.Beat> beats = Replays.events(out, record.name(), "beat").stream()
                        .map(beat -> new Findings.Beat(beat.get("t").asDouble(), BeatClass.N))
                        .toList();
                score = score.plus(Measure.BEATS.score(
                        record.marks(), record.seconds(), new Findings(beats, List.of(), List.of())));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "QRS F1 of the hard records: %.3f%n",
                score.tally("QRS").f1());
        return score.tally("QRS").f1();
    }
}
