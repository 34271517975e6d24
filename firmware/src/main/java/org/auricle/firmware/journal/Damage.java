package org.auricle.firmware.journal;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.auricle.dsp.Signals;

/**
 * A part of a journal that cannot be read.
 *
 * @param bytes how many are unreadable from {@code offset} on; 0 where they are gone altogether
 * @param between from the last sound sample before the damage to the first after it; empty if it cost no samples
 */
public record Damage(Path file, long offset, long bytes, Span between) {
    /** One sentence for the user. */
    public String describe() {
        String what = bytes == 0
                ? "part of the journal is missing at byte " + offset
                : bytes + " bytes are damaged or cut short at byte " + offset;
        String cost = between.samples() == 0
                ? "no samples are missing between its neighbours at " + seconds(between.start())
                        + " s, but events may be"
                : "the samples from " + seconds(between.start()) + " to " + seconds(between.end())
                        + " s are missing, and events may be";
        return file + ": " + what + "; " + cost + ".";
    }

    private static String seconds(long sample) {
        return BigDecimal.valueOf(sample * Signals.millis(1), 3).toPlainString();
    }
}
