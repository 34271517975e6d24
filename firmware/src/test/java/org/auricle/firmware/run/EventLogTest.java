package org.auricle.firmware.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.Test;

class EventLogTest {
    private final List<String> lines = new ArrayList<>();
    private final EventLog log = new EventLog((level, line) -> lines.add(line));

    @Test
    void nothingAboutTheWearerIsLogged() {
        log.accept(new Event.Beat(1, 1, BeatClass.V, 140));
        log.accept(new Event.Alert(1, EpisodeKind.AF, EpisodeDetail.NONE, 0));
        log.accept(new Event.Mark(1, 1, Event.Mark.BUTTON));
        log.accept(new Event.Placement(1, "no-p-wave", 0, "No P wave was found."));

        assertThat(lines).isEmpty();
    }

    @Test
    void floodOfGapsIsCounted() {
        for (long i = 0; i < 1000; i++) {
            log.accept(new Event.Gap(2 * i + 1, 2 * i, 2 * i + 1, Event.Gap.OVERRUN));
        }
        log.accept(new Event.End(2000, 2000, Event.End.FINISHED));

        assertThat(lines).hasSize(13).last().asString().startsWith("988 more");
    }
}
