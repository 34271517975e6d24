package org.auricle.firmware.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.junit.jupiter.api.Test;

class EventLinesTest {
    @Test
    void findingsBecomeTheSameLinesInAnyLocale() throws IOException {
        var bytes = new ByteArrayOutputStream();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try (var lines = new EventLines(bytes)) {
            AnalysisListener findings = new FindingEvents(lines, () -> 604_800_001);
            findings.beat(500, BeatClass.V, 140);
            findings.pWave(-3, 0, 45, -85, AnalysisListener.NOT_CONDUCTED);
            findings.pWave(400, 420, 445, 110, 162);
            findings.alert(EpisodeKind.AV_BLOCK, EpisodeDetail.LONG_PR, 100);
            findings.episode(EpisodeKind.AF, EpisodeDetail.NONE, 100, 800, 0, 380);
            findings.averagedP(0, 30_000, 55, 104, 88, 160, new int[] {0, -4});
            findings.quality(0, 5000, 100, 0);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("""
                {"type":"beat","t":1.000,"class":"V","width_ms":140,"at":1209600.002}
                {"type":"p","t":0.000,"onset":-0.006,"offset":0.090,"amplitude_uv":-85,"conducted":false,"at":1209600.002}
                {"type":"p","t":0.840,"onset":0.800,"offset":0.890,"amplitude_uv":110,"conducted":true,"pr_ms":162,"at":1209600.002}
                {"type":"alert","kind":"av-block","detail":"long-pr","t":0.200,"at":1209600.002}
                {"type":"episode","kind":"af","start":0.200,"end":1.600,"atrial_rate_bpm":380,"at":1209600.002}
                {"type":"averaged-p","start":0.000,"end":60.000,"waves":55,"duration_ms":104,"rms_uv":88,"pr_ms":160,"shape_uv":[0,-4],"at":1209600.002}
                {"type":"quality","start":0.000,"end":10.000,"p_lead":100,"r_lead":0,"at":1209600.002}
                """);
    }

    @Test
    void theDevicesOwnEventsKeepTheirTextOnOneLine() {
        List<Event> events = List.of(
                new Event.Gap(512, 500, 512, Event.Gap.OVERRUN),
                new Event.Mark(500, 499, Event.Mark.BUTTON),
                new Event.Electrodes(500, 490, List.of("P+")),
                new Event.Placement(500, "small", 40, "40 µV"),
                new Event.Notice(500, Event.Notice.Level.FAULT, "chip", "\"a\"\nb"),
                new Event.ClockTie(500, 500, new ClockReading(255, 12_500_000_000L, 1_700_000_000_123L, 3600, true)),
                new Event.ClockTie(500, 500, new ClockReading(0, 0, ClockReading.NO_WALL, 0, false)),
                new Event.End(499, 500, Event.End.DISK_FULL));
        assertThat(events).map(EventLines::line).isEqualTo("""
                {"type":"gap","start":1.000,"end":1.024,"samples":12,"cause":"overrun","at":1.024}
                {"type":"mark","t":0.998,"source":"button","at":1.000}
                {"type":"electrodes","t":0.980,"off":["P+"],"at":1.000}
                {"type":"placement","verdict":"small","p_rms_uv":40,"message":"40 µV","at":1.000}
                {"type":"notice","level":"fault","code":"chip","message":"\\"a\\"\\nb","at":1.000}
                {"type":"clock","t":1.000,"boot":"ff","monotonic_s":12.500000000,"wall":"2023-11-14T23:13:20.123+01:00","trusted":true,"at":1.000}
                {"type":"clock","t":1.000,"boot":"0","monotonic_s":0.000000000,"at":1.000}
                {"type":"end","t":1.000,"reason":"disk-full","at":0.998}
                """.lines().toList());
    }
}
