package org.auricle.firmware.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeartRateFeedTest {
    private record Sent(int rate, boolean contact, List<Integer> intervals) {}

    private final List<Sent> sent = new ArrayList<>();
    private Rig rig;
    private HeartRateFeed feed;
    private long nowMillis;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        rig = new Rig(folder);
        feed = new HeartRateFeed(rig.present, (rate, contact, rr) -> sent.add(new Sent(rate, contact, rr)));
    }

    @AfterEach
    void close() {
        rig.close();
    }

    @Test
    void eachIntervalIsSentOnce() throws IOException {
        assertThat(second()).isEmpty();
        rig.beats(3, 400);
        assertThat(second()).containsExactly(new Sent(75, true, List.of(800, 800)));
        assertThat(second()).containsExactly(new Sent(75, true, List.of()));
    }

    @Test
    void anIntervalAcrossAGapIsNoInterval() throws IOException {
        rig.beats(2, 500);
        rig.journal.gap(900, Event.Gap.CHIP);
        rig.beats(2, 500);
        assertThat(second()).containsExactly(new Sent(60, true, List.of(1000, 1000)));
    }

    @Test
    void leadOffIsNoContactAndNeverARateOfZero() throws IOException {
        rig.beats(2, 500);
        second();
        long off = rig.now() + 1;
        rig.electrodesOff = 1;
        rig.emit(new Event.Alert(off, EpisodeKind.LEAD_OFF, EpisodeDetail.NONE, off));
        rig.samples(5000);
        assertThat(second()).containsExactly(new Sent(60, false, List.of()));
        assertThat(rig.present.condition().ratePerMinute()).isEmpty();

        rig.electrodesOff = 0;
        rig.emit(new Event.Episode(rig.now(), EpisodeKind.LEAD_OFF, EpisodeDetail.NONE, off, rig.now(), 0, 0));
        rig.beats(2, 250);
        assertThat(second()).containsExactly(new Sent(120, true, List.of(500)));
        assertThat(rig.present.condition().alerts()).isEmpty();
    }

    @Test
    void withOneLeadOffTheRateFollowsTheOther() throws IOException {
        rig.beats(2, 500);
        second();
        long off = rig.now() + 1;
        rig.electrodesOff = 1;
        rig.emit(new Event.Alert(off, EpisodeKind.LEAD_OFF, EpisodeDetail.ONE_LEAD, off));
        rig.beats(1, 1000);
        rig.beats(8, 200);
        assertThat(second()).containsExactly(new Sent(150, false, Collections.nCopies(8, 400)));
        assertThat(rig.present.condition().ratePerMinute()).hasValue(150);
    }

    @Test
    void aRateIsNotRepeatedOnceTheBeatsHaveStopped() throws IOException {
        rig.beats(5, 500);
        rig.samples(4000);
        assertThat(second()).isEmpty();
    }

    private List<Sent> second() throws IOException {
        sent.clear();
        rig.present.advance();
        nowMillis += 1000;
        feed.step(nowMillis);
        return sent;
    }
}
