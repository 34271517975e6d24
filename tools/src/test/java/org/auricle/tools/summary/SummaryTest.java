package org.auricle.tools.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.JournalMirror;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTest {
    @TempDir
    Path folder;

    private Summary summary(Script script, double seconds) throws IOException {
        return Summary.of(script.write(folder, seconds));
    }

    @Test
    void lowestAndHighestRatesSpanSixSeconds() throws IOException {
        Summary summary = summary(new Script().sinus(1, 31, 1.5).sinus(31, 61.1, 0.5), 62);

        assertThat(summary.rate().lowest()).isEqualTo(new Summary.Rate(40, 1, 7));
        assertThat(summary.rate().highest()).isEqualTo(new Summary.Rate(120, 31, 37));
        assertThat(summary.rate().meanPerMinute()).isEqualTo(80);
    }

    @Test
    void ectopicBeatsAreGroupedAndAGapBreaksARun() throws IOException {
        Script script = new Script()
                .beats(BeatClass.N, 1, 3, 6, 10, 14, 20)
                .beats(BeatClass.V, 2, 4, 4.5, 7, 7.5, 8, 8.5, 11, 11.3, 11.6, 15, 15.5, 17)
                .beats(BeatClass.S, 21)
                .gap(16, 16.1);

        Summary summary = summary(script, 22);

        Summary.Ectopy v = summary.ventricular();
        assertThat(List.of(v.beats(), v.singles(), v.pairs(), v.runs())).containsExactly(13L, 2L, 2L, 2L);
        assertThat(v.longestRun()).isEqualTo(new Summary.Run(7, 8.5, 4, 120));
        assertThat(v.fastestRun()).isEqualTo(new Summary.Run(11, 11.6, 3, 200));
        assertThat(summary.supraventricular().singles()).isEqualTo(1);
        assertThat(summary.supraventricular().percent()).isEqualTo(5);
    }

    @Test
    void noiseLeadOffAndGapsCountOnceAndTheirBeatsNotAtAll() throws IOException {
        Script script = new Script()
                .sinus(0.5, 20, 1)
                .beats(BeatClass.V, 21, 21.2, 21.4)
                .sinus(50.5, 100, 1)
                .episode(EpisodeKind.NOISE, 20, 35)
                .episode(EpisodeKind.LEAD_OFF, 30, 45)
                .gap(40, 50)
                .episode(EpisodeKind.AF, 10, 60);

        Summary summary = summary(script, 100);

        assertThat(summary.time()).isEqualTo(new Summary.Time(100, 80, 70, 10, 10, 10, 5000, 1));
        assertThat(summary.beats().detected()).isEqualTo(73);
        assertThat(summary.beats().analysed()).isEqualTo(70);
        assertThat(summary.ventricular().beats()).isZero();
        assertThat(summary.rate().lowest().perMinute()).isEqualTo(60);
        assertThat(summary.rate().meanPerMinute()).isEqualTo(60);
        assertThat(summary.afBurdenPercent()).isCloseTo(100.0 * 20 / 70, within(0.001));
    }

    @Test
    void strayBeatsInVentricularFlutterAreNoSlowRate() throws IOException {
        Script script = new Script()
                .sinus(1, 10, 1)
                .beats(BeatClass.V, 13, 20)
                .sinus(25, 35, 1)
                .event(new Event.Episode(
                        13_000, EpisodeKind.VT, EpisodeDetail.VENTRICULAR_FLUTTER, 5000, 12_000, 0, 0));

        Summary summary = summary(script, 35);

        assertThat(summary.rate().lowest().perMinute()).isEqualTo(60);
        assertThat(summary.ventricular().singles()).isZero();
    }

    @Test
    void episodesOfThirtySecondsAreToldApart() throws IOException {
        Script script =
                new Script().sinus(1, 90, 1).episode(EpisodeKind.AF, 5, 34.9).episode(EpisodeKind.AF, 40, 70);

        Summary.Rhythm af = summary(script, 90).rhythms(EpisodeKind.AF).get(0);

        assertThat(af.episodes()).isEqualTo(2);
        assertThat(af.sustainedEpisodes()).isEqualTo(1);
        assertThat(af.longest()).extracting(Summary.Episode::seconds).containsExactly(30.0, 29.9);
    }

    @Test
    void variabilityLeavesOutEctopyAndFibrillation() throws IOException {
        Script script = new Script()
                .sinus(1, 37.1, 1.8)
                .sinus(1.8, 37, 1.8)
                .beats(BeatClass.V, 37.5)
                .beats(BeatClass.N, 39, 39.4, 40.5, 41)
                .episode(EpisodeKind.AF, 39, 42);

        Summary.Variability variability = summary(script, 44).variability();

        // Twenty intervals of 800 ms alternate with twenty of 1000.
        assertThat(variability.intervals()).isEqualTo(40);
        assertThat(variability.sdnnMillis()).isCloseTo(100 * Math.sqrt(40.0 / 39), within(0.001));
        assertThat(variability.rmssdMillis()).isEqualTo(200);
    }

    @Test
    void eachMarkGetsTheRhythmAtIt() throws IOException {
        Script script = new Script()
                .sinus(1, 80, 1)
                .episode(EpisodeKind.AF, 25, 40)
                .gap(80, 90)
                .mark(10)
                .mark(30)
                .mark(60)
                .mark(85);

        assertThat(summary(script, 95).marks())
                .extracting(Summary.Mark::rhythm, Summary.Mark::nearby)
                .containsExactly(
                        tuple("Presumed sinus rhythm", List.of()),
                        tuple("Atrial fibrillation", List.of()),
                        tuple("Presumed sinus rhythm", List.of("Atrial fibrillation")),
                        tuple("Not known", List.of("Atrial fibrillation")));
    }

    @Test
    void hoursAndDaysFollowTheClock() throws IOException {
        var start = ClockReading.startingAt(LocalDateTime.of(2026, 3, 1, 23, 59, 40));
        Script script = new Script().event(new Event.ClockTie(0, 0, start)).sinus(0.5, 50, 1);

        Summary summary = summary(script, 50);

        assertThat(summary.startTime()).isEqualTo("2026-03-01T23:59:40");
        assertThat(summary.hours())
                .extracting(Summary.Period::start, Summary.Period::end, Summary.Period::beats)
                .containsExactly(tuple(0.0, 20.0, 20L), tuple(20.0, 50.0, 30L));
        assertThat(summary.days()).isEqualTo(summary.hours());
    }

    @Test
    void ratesAndIntervalsAreInTrueTimeWhenTheChipsClockIsSlow() throws IOException {
        Script script = new Script()
                .event(new Event.ClockTie(0, 0, new ClockReading(1, 0, 0, 0, false)))
                .event(new Event.ClockTie(24_500, 24_500, new ClockReading(1, 50_000_000_000L, 50_000, 0, false)))
                .sinus(1, 49, 0.6);

        Summary summary = summary(script, 49);

        assertThat(summary.time().totalSeconds()).isEqualTo(50);
        assertThat(summary.rate().meanPerMinute()).isEqualTo(98);
        assertThat(summary.atria().prMillis()).isEqualTo(163);
        assertThat(summary.warnings()).singleElement().asString().contains("clock had not been set");
    }

    @Test
    void whatWasNotMeasuredIsNullNotZero() throws IOException {
        Summary summary = summary(new Script().episode(EpisodeKind.LEAD_OFF, 0, 10), 10);

        assertThat(summary.rate()).isEqualTo(new Summary.Rates(null, null, null));
        assertThat(summary.afBurdenPercent()).isNull();
        assertThat(summary.atria().beatsWithWavePercent()).isNull();
        assertThat(summary.variability().sdnnMillis()).isNull();
        assertThat(summary.text()).contains("none found").doesNotContain("AF burden");
    }

    @Test
    void anInterruptedRecordingKeepsItsOpenEpisodeAndSaysSo() throws IOException {
        Script script = new Script().sinus(1, 40, 1).alert(EpisodeKind.AF, 10);
        try (JournalWriter writer = script.begin(folder, JournalWriter.Pace.BATCH)) {
            script.play(writer, 40);
        }

        Summary summary = Summary.of(folder);

        assertThat(summary.afBurdenPercent()).isEqualTo(75);
        assertThat(summary.warnings()).singleElement().asString().contains("interrupted");
    }

    @Test
    void eventsReceivedWithoutTheirWaveformStillCount() throws IOException {
        Path device = new Script().sinus(1, 30, 1).write(folder.resolve("device"), 30);
        Path received = folder.resolve("received");
        try (JournalCursor cursor = JournalCursor.after(device, -1);
                JournalMirror mirror = JournalMirror.open(received)) {
            for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
                if (!message.isSamples()) {
                    mirror.append(message);
                }
            }
        }

        Summary summary = Summary.of(received);

        assertThat(summary.beats().analysed()).isEqualTo(29);
        assertThat(summary.warnings()).singleElement().asString().contains("no waveform");
    }

    /** Fields may be added to summary.json, but those of version 1 must keep their names and values. */
    @Test
    void versionOneKeepsItsFields() throws IOException {
        Script script = new Script()
                .sinus(1, 36, 1)
                .beats(BeatClass.V, 36, 36.5, 37)
                .event(new Event.Episode(19_000, EpisodeKind.AV_BLOCK, EpisodeDetail.LONG_PR, 500, 5000, 60, 0))
                .event(new Event.AveragedP(19_000, 0, 19_000, 35, 100, 80, 160, List.of(0, 120, 0)))
                .mark(20);
        summary(script, 40).write(folder);
        var json = new ObjectMapper();

        Object written = json.readValue(Files.readString(folder.resolve("summary.json")), Object.class);

        Object kept = json.readValue(SummaryTest.class.getResourceAsStream("summary-1.json"), Object.class);
        assertHolds(written, kept, "");
    }

    private static void assertHolds(Object written, Object kept, String path) {
        if (kept instanceof Map<?, ?> fields) {
            fields.forEach((name, value) -> assertHolds(((Map<?, ?>) written).get(name), value, path + "/" + name));
        } else if (kept instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                assertHolds(((List<?>) written).get(i), items.get(i), path + "/" + i);
            }
        } else {
            assertThat(written).as(path).isEqualTo(kept);
        }
    }
}
