package org.auricle.firmware.run;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.Event.Notice.Level;

/**
 * Chooses what the log says: the health of the device, and nothing about the wearer. After a few lines in a minute the
 * rest are counted; the journal has them all.
 */
final class EventLog implements Consumer<Event> {
    private static final int WINDOW_SAMPLES = 60 * Signals.SAMPLE_RATE;
    private static final int MOST_LINES_A_WINDOW = 12;

    private final BiConsumer<Level, String> log;
    private long windowStart;
    private int lines;

    EventLog(BiConsumer<Level, String> log) {
        this.log = log;
    }

    @Override
    public void accept(Event event) {
        if (event.at() - windowStart >= WINDOW_SAMPLES || event instanceof Event.End) {
            if (lines > MOST_LINES_A_WINDOW) {
                log.accept(Level.WARNING, (lines - MOST_LINES_A_WINDOW) + " more messages are only in the recording");
            }
            windowStart = event.at();
            lines = 0;
        }
        if (event instanceof Event.Notice notice) {
            write(notice.level(), notice.message());
        } else if (event instanceof Event.Gap gap) {
            write(Level.WARNING, "Lost " + gap.samples() + " samples from sample " + gap.start() + ": " + gap.cause());
        } else if (event instanceof Event.Electrodes electrodes) {
            boolean allOn = electrodes.off().isEmpty();
            write(
                    Level.INFO,
                    allOn ? "All electrodes are on" : "Electrodes off: " + String.join(", ", electrodes.off()));
        }
    }

    private void write(Level level, String line) {
        if (level == Level.FAULT || ++lines <= MOST_LINES_A_WINDOW) {
            log.accept(level, line);
        }
    }
}
