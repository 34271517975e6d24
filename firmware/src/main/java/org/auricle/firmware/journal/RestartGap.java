package org.auricle.firmware.journal;

import java.time.Duration;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/** Estimates how many samples passed while the firmware was not running. */
final class RestartGap {
    /** Beyond every sample, and every event's time, that a receiver may hold although a power cut took it from the card. */
    static final int FEWEST_SAMPLES = JournalWriter.MOST_UNSYNCED_SAMPLES + SampleBlock.MOST_FRAMES;

    /** Wall clocks further apart than this are more likely wrong than the device was off so long. */
    private static final Duration LONGEST_BELIEVED = Duration.ofDays(31);

    private RestartGap() {}

    static long samples(Checkpoint state, ClockReading now) {
        long estimate = state.lastTie()
                .map(tie -> sampleAt(now, tie) - state.position())
                .orElse(0L);
        return Math.max(FEWEST_SAMPLES, estimate);
    }

    private static long sampleAt(ClockReading now, Event.ClockTie tie) {
        ClockReading then = tie.clocks();
        long millis = 0;
        if (now.boot() == then.boot() && now.monotonicNanos() >= then.monotonicNanos()) {
            millis = Duration.ofNanos(now.monotonicNanos() - then.monotonicNanos())
                    .toMillis();
        } else if (now.hasWall() && then.hasWall() && now.wallTrusted() == then.wallTrusted()) {
            millis = now.wallMillis() - then.wallMillis();
        }
        return tie.sample() + (millis > LONGEST_BELIEVED.toMillis() ? 0 : millis / Signals.millis(1));
    }
}
