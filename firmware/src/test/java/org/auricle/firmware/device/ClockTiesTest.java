package org.auricle.firmware.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.TimeBase;
import org.junit.jupiter.api.Test;

class ClockTiesTest {
    private static final long TRUE_START_MILLIS = 1_800_000_000_000L;
    private static final long STALE_START_MILLIS = 1_700_000_000_000L;

    /** The chip runs 2 % fast. */
    private static final int SAMPLES_A_SECOND = 510;

    private final List<Event.ClockTie> recorded = new ArrayList<>();
    private final ClockTies ties = new ClockTies(
            new HostTime(7, true, ZoneOffset.ofHours(2), () -> false), event -> recorded.add((Event.ClockTie) event));
    private long second;

    private void run(int seconds, long startMillis) {
        for (int i = 0; i < seconds; i++, second++) {
            ties.read(second * SAMPLES_A_SECOND, second * 1_000_000_000, startMillis + second * 1000);
        }
    }

    private void assertTrueTimeAt(long seconds) {
        TimeBase time = new TimeBase(recorded);
        long sample = seconds * SAMPLES_A_SECOND;
        assertThat(time.wallTime(sample).orElseThrow().toInstant().toEpochMilli())
                .isCloseTo(TRUE_START_MILLIS + seconds * 1000, within(5L));
        assertThat(time.wallTimeTrusted(sample)).isTrue();
    }

    @Test
    void clockThatIsSetInMidRecordingDatesTheWholeDay() {
        run(3600, STALE_START_MILLIS);
        assertThat(new TimeBase(recorded).wallTimeTrusted(0)).isFalse();

        run(23 * 3600, TRUE_START_MILLIS);

        assertTrueTimeAt(0);
        assertTrueTimeAt(24 * 3600);
        assertThat(recorded).hasSizeBetween(1440, 1480);
    }

    @Test
    void timeFromALinkHoldsAlthoughTheSystemClockStaysWrong() {
        run(100, STALE_START_MILLIS);
        ties.setTime(TRUE_START_MILLIS, 100 * SAMPLES_A_SECOND);
        run(300, STALE_START_MILLIS);

        assertTrueTimeAt(0);
        assertTrueTimeAt(400);
    }

    @Test
    void shortRecordingStillHasItsTrueRate() {
        run(10, TRUE_START_MILLIS);
        ties.finish(10 * SAMPLES_A_SECOND);

        assertThat(new TimeBase(recorded).rateHertz()).isCloseTo(SAMPLES_A_SECOND, within(0.01));
    }
}
