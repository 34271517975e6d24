package org.auricle.tools.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.auricle.config.BadInputException;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.mesh.Lead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedPatientTest {
    private static final String BUSY = "sinus:3+motion,af:4+muscle+mains60,pause:3+wander,vt:3";

    @Test
    void samplesDependOnNeitherTheBlockSizeNorTheOtherLeads() {
        double[][] patch = read(patient(BUSY, 3), 5000);
        double[][] more = read(new SimulatedPatient(Scenario.parse(BUSY), 3, List.of(Lead.V5, Lead.V2, Lead.P)), 7);
        assertThat(patch[0]).hasSize(13 * 500).containsExactly(more[2], within(1e-9));
        assertThat(patch[1]).containsExactly(difference(more[0], more[1]), within(1e-6));
        assertThat(read(patient(BUSY, 4), 5000)[0]).isNotEqualTo(patch[0]);
    }

    @Test
    void theTruthMarksWhereTheWavesAre() {
        SimulatedPatient patient = patient("sinus:20+background=0", 5);
        double[][] leads = read(patient, 1000);
        Truth truth = patient.truth();
        assertThat(truth.beats()).hasSizeGreaterThan(18);
        for (Truth.Beat beat : truth.beats().subList(0, 18)) {
            assertThat(largest(leads[1], beat.onset() - 30, beat.tOffset())).isCloseTo((int) beat.peak(), within(1));
        }
        for (Truth.PWave wave : truth.pWaves()) {
            assertThat(largest(leads[0], wave.onset() - 20, wave.offset())).isCloseTo((int) wave.peak(), within(2));
            assertThat(leads[0][(int) wave.onset() - 1]).isCloseTo(0, within(1.0));
            assertThat(leads[0][(int) wave.onset() + 4]).isGreaterThan(5);
        }
    }

    @Test
    void ventricularBeatsAreWideWithADiscordantTWave() {
        SimulatedPatient patient = patient("ventricular-ectopy:90+background=0", 0);
        double[] lead = read(patient, 1000)[1];
        assertThat(patient.truth().beats())
                .filteredOn(beat -> beat.beatClass() == BeatClass.V && beat.tOffset() < lead.length)
                .hasSizeGreaterThan(8)
                .allSatisfy(beat -> {
                    assertThat(2 * (beat.offset() - beat.onset())).isGreaterThan(130);
                    double t = lead[largest(lead, beat.offset() + 10, beat.offset() + 100)];
                    assertThat(t * Math.signum(lead[(int) beat.peak()])).isLessThan(-200);
                });
    }

    @Test
    void fibrillationWavesFillTheBaselineAtAboutSixHertz() {
        SimulatedPatient patient = patient("af@30:120+background=0", 0);
        double[] lead = read(patient, 1000)[0];
        List<Truth.Beat> beats = patient.truth().beats();
        double[] between = IntStream.range(1, beats.size())
                .flatMap(i -> IntStream.range(
                        (int) beats.get(i - 1).tOffset(), (int) beats.get(i).onset()))
                .mapToDouble(sample -> lead[sample])
                .toArray();
        long rises = IntStream.range(1, between.length)
                .filter(i -> between[i - 1] < 0 && between[i] >= 0)
                .count();
        assertThat(rms(between)).isBetween(20.0, 80.0);
        assertThat(rises * 500.0 / between.length).isBetween(5.0, 8.0);
    }

    @ParameterizedTest
    @CsvSource({"wander=300, 300", "muscle=50, 50", "motion=500, 500", "mains50=141, 100", "mains60=141, 100"})
    void disturbancesHaveTheirStatedLevel(String disturbance, double rms) {
        double[] clean = read(patient("sinus:400", 0), 1000)[0];
        double[] disturbed = read(patient("sinus:400+" + disturbance, 0), 1000)[0];
        assertThat(rms(difference(disturbed, clean))).isCloseTo(rms, withinPercentage(15));
    }

    @Test
    void aLooseElectrodeTakesOnlyItsOwnLeadsAndTheScenarioRepeats() {
        Scenario scenario =
                Scenario.parse("sinus:1+p-lead-off,sinus:1+r-lead-off,sinus:1").lasting(3.5);
        SimulatedPatient patient = new SimulatedPatient(scenario, 0);
        double[][] leads = read(patient, 333);
        for (int sample = 0; sample < 1750; sample++) {
            assertThat(Double.isInfinite(leads[0][sample])).isEqualTo(sample < 500 || sample >= 1500);
            assertThat(Double.isInfinite(leads[1][sample])).isEqualTo(sample >= 500 && sample < 1000);
        }
        assertThat(patient.truth().disturbances())
                .extracting(Truth.DisturbanceSpan::end)
                .containsExactly(500L, 1000L, 1750L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "afib|no rhythm called afib. Choose from sinus,",
                "sinus+hum|no disturbance called hum",
                "sinus@900|from 20 to 200, not 900",
                "sinus:0|the seconds must be from 1",
                "sinus:30,|is not a step",
                "af:60@120|RHYTHM[@RATE][:SECONDS]",
                "sinus:5000000,sinus:5000000|60 days"
            })
    void aBadScenarioIsRefusedWithItsRemedy(String text, String message) {
        assertThatThrownBy(() -> Scenario.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static SimulatedPatient patient(String scenario, long seed) {
        return new SimulatedPatient(Scenario.parse(scenario), seed);
    }

    private static double[][] read(SimulatedPatient patient, int blockSize) {
        double[][] all =
                new double[patient.names().size()][(int) patient.frames().orElseThrow()];
        double[][] block = new double[all.length][blockSize];
        int position = 0;
        for (int count = patient.read(block); count > 0; count = patient.read(block)) {
            for (int lead = 0; lead < all.length; lead++) {
                System.arraycopy(block[lead], 0, all[lead], position, count);
            }
            position += count;
        }
        assertThat(position).isEqualTo(all[0].length);
        return all;
    }

    private static int largest(double[] signal, long from, long to) {
        return IntStream.range((int) from, (int) to)
                .reduce((a, b) -> Math.abs(signal[a]) >= Math.abs(signal[b]) ? a : b)
                .orElseThrow();
    }

    private static double[] difference(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
    }

    private static double rms(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }
}
