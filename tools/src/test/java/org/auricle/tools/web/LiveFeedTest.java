package org.auricle.tools.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.tools.summary.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveFeedTest {
    @TempDir
    Path parent;

    @Test
    void readingsFollowTheRecordingAndGoBlankWhenTheyAreNotKnown() throws IOException {
        Path folder = parent.resolve("later");
        Script script = new Script()
                .sinus(1, 60, 0.8)
                .episode(EpisodeKind.AF, 20, 35)
                .alert(EpisodeKind.LEAD_OFF, 45)
                .event(new Event.Electrodes(22_500, 22_500, List.of("V5")));
        try (var feed = new LiveFeed(folder)) {
            assertThat(feed.now()).isNull();
            try (JournalWriter writer = script.begin(folder, JournalWriter.Pace.LIVE)) {
                script.play(writer, 15);
                assertThat(feed.now().readings())
                        .isEqualTo(new LiveFindings.Readings("75", "No episode", false, "160 ms", "On", false));

                script.play(writer, 30);
                assertThat(feed.now().readings().rhythm()).isEqualTo("Atrial fibrillation");

                script.play(writer, 50);
                assertThat(feed.now().readings())
                        .isEqualTo(new LiveFindings.Readings("–", "Lead off", true, "–", "Off: V5", true));
                assertThat(feed.now().log()).contains("00:00:36  Atrial fibrillation ended after 15.0 s");
            }
        }
    }
}
