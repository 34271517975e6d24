package org.auricle.tools.export;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Optional;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;

/**
 * The samples to export, and the time axis that the file will state.
 *
 * @param rateHertz the nominal rate, or the chip's measured one
 */
record Part(Recording recording, Span span, double rateHertz) {
    /** The local time of the first sample. */
    Optional<LocalDateTime> start() throws IOException {
        return recording.timeBase().wallTime(span.start()).map(OffsetDateTime::toLocalDateTime);
    }

    /** Where it starts in the recording, on the time axis of the events. */
    double offsetSeconds() {
        return (double) span.start() / Signals.SAMPLE_RATE;
    }

    boolean contains(long sample) {
        return sample >= span.start() && sample < span.end();
    }

    /** What it has in common with a stretch, if anything. */
    Optional<Span> clip(long start, long end) {
        var common = new Span(Math.max(start, span.start()), Math.min(end, span.end()));
        return common.samples() > 0 ? Optional.of(common) : Optional.empty();
    }
}
