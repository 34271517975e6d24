package org.auricle.tools.patient;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auricle.config.Settings;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.tools.replay.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each scenario through the simulated chip, the driver and the analysis, with the findings read from the journal. */
class ScenarioReplayIT {
    private static final List<Long> SEEDS = List.of(0L, 1L, 2L);

    /** How far an episode may reach outside its rhythm: a sinus rate glides, and AF is judged over many beats. */
    private static final int SLACK_SAMPLES = Signals.samples(15_000);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "bradycardia, BRADYCARDIA, NONE,",
        "tachycardia, TACHYCARDIA, NONE,",
        "af, AF, NONE, TACHYCARDIA",
        "flutter, FLUTTER, NONE, TACHYCARDIA",
        "flutter-4to1, FLUTTER, NONE,",
        "flutter-variable, FLUTTER, NONE, TACHYCARDIA",
        "svt, SVT, NONE, TACHYCARDIA",
        "vt, VT, NONE,",
        "ventricular-flutter, VT, VENTRICULAR_FLUTTER,",
        "first-degree-block, AV_BLOCK, LONG_PR,",
        "wenckebach, AV_BLOCK, DROPPED_BEATS,",
        "mobitz-2, AV_BLOCK, DROPPED_BEATS,",
        "complete-block, AV_BLOCK, DISSOCIATION, BRADYCARDIA",
        "pause, PAUSE, NONE,"
    })
    void anArrhythmiaGivesItsEpisodeAndNoOther(
            String scenario, EpisodeKind kind, EpisodeDetail detail, EpisodeKind alsoTrue) throws IOException {
        for (long seed : SEEDS) {
            Run run = replay(scenario, seed);
            Truth.RhythmSpan span = run.truth.rhythms().get(1);
            List<Event.Episode> episodes = run.all(Event.Episode.class);
            long covered = episodes.stream()
                    .filter(episode -> episode.kind() == kind && episode.detail() == detail)
                    .mapToLong(episode -> Math.min(episode.end(), span.end()) - Math.max(episode.start(), span.start()))
                    .sum();
            assertThat(episodes)
                    .as("seed %d, %s", seed, span)
                    .allMatch(episode -> (episode.kind() == kind || episode.kind() == alsoTrue)
                            && episode.start() > span.start() - SLACK_SAMPLES
                            && episode.end() < span.end() + SLACK_SAMPLES);
            assertThat((double) covered / (span.end() - span.start()))
                    .as("seed %d, share of %s in %s", seed, span, episodes)
                    .isGreaterThan(0.6);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sinus",
                "atrial-ectopy",
                "atrial-bigeminy",
                "blocked-atrial-ectopy",
                "ventricular-ectopy",
                "ventricular-bigeminy",
                "wander",
                "mains50",
                "mains60"
            })
    void ectopyWanderAndMainsGiveNoEpisode(String scenario) throws IOException {
        for (long seed : SEEDS) {
            assertThat(replay(scenario, seed).all(Event.Episode.class))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "muscle, NOISE, false",
        "muscle=150, NOISE, false",
        "motion=250, NOISE, false",
        "motion, NOISE, false",
        "motion=2500, NOISE, true",
        "lead-off, LEAD_OFF, true",
        "p-lead-off, LEAD_OFF, true",
        "r-lead-off, LEAD_OFF, true"
    })
    void noiseAndLeadOffRaiseNoPauseOrArrhythmia(String disturbance, EpisodeKind kind, boolean required)
            throws IOException {
        for (long seed : SEEDS) {
            List<Event.Alert> alerts = replay("sinus:40,sinus:40+" + disturbance + ",sinus:40", seed)
                    .all(Event.Alert.class);
            assertThat(alerts)
                    .as("seed %d", seed)
                    .allMatch(alert -> alert.kind() == kind)
                    .hasSizeGreaterThanOrEqualTo(required ? 1 : 0);
        }
    }

    @Test
    void theMedianAfAlertComesWithinThirtySecondsOfOnset() throws IOException {
        List<Double> delays = new ArrayList<>();
        for (long seed : SEEDS) {
            Run run = replay("sinus:60,af@70:60,sinus:60,af:60,sinus:60,af@130:60", seed);
            run.spans(Rhythm.AF).forEach(span -> delays.add(run.alertSeconds(EpisodeKind.AF, span)));
        }
        System.out.println("AF alert, seconds after onset: " + delays);
        assertThat(delays.stream().sorted().toList().get(delays.size() / 2)).isBetween(0.0, 30.0);
    }

    @Test
    void aPauseAlertComesWithinASecondOfItsThresholdWhileThePauseLasts() throws IOException {
        List<Double> delays = new ArrayList<>();
        for (long seed : SEEDS) {
            Run run = replay("sinus:30,pause:3.2,sinus:20,pause:8,sinus:20,pause:30,sinus:10", seed);
            run.spans(Rhythm.PAUSE).forEach(span -> delays.add(run.alertSeconds(EpisodeKind.PAUSE, span) - 2));
        }
        System.out.println("Pause alert, seconds after the threshold: " + delays);
        assertThat(delays).hasSize(9).allSatisfy(delay -> assertThat(delay).isBetween(-0.05, 1.0));
    }

    @Test
    void theDemoShowsWhatItPlays() throws IOException {
        assertThat(replay("demo", 0).all(Event.Episode.class))
                .extracting(Event.Episode::kind)
                .containsExactlyInAnyOrder(
                        EpisodeKind.AF, EpisodeKind.PAUSE, EpisodeKind.AV_BLOCK, EpisodeKind.VT, EpisodeKind.LEAD_OFF);
    }

    private Run replay(String scenario, long seed) throws IOException {
        SimulatedPatient patient = new SimulatedPatient(Scenario.parse(scenario), seed);
        Path out = folder.resolve("seed-" + seed);
        Replay.record(patient, Settings.defaults(), out);
        List<Event> events = new ArrayList<>();
        try (Recording recording = Recording.open(out)) {
            recording.events(events::add);
        }
        Run run = new Run(patient.truth(), events);
        assertThat(run.all(Event.Beat.class).size())
                .as("beats found")
                .isGreaterThan(run.truth.beats().size() / 2);
        return run;
    }

    private record Run(Truth truth, List<Event> events) {
        <T extends Event> List<T> all(Class<T> type) {
            return events.stream().filter(type::isInstance).map(type::cast).toList();
        }

        Stream<Truth.RhythmSpan> spans(Rhythm rhythm) {
            return truth.rhythms().stream().filter(span -> span.rhythm() == rhythm);
        }

        /** From a rhythm's start to the first alert while it lasts; infinite if there is none. */
        double alertSeconds(EpisodeKind kind, Truth.RhythmSpan span) {
            return all(Event.Alert.class).stream()
                    .filter(alert -> alert.kind() == kind && alert.at() >= span.start() && alert.at() < span.end())
                    .mapToDouble(alert -> (double) (alert.at() - span.start()) / Signals.SAMPLE_RATE)
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }
}
