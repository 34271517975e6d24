package org.auricle.tools.chart;

import java.io.IOException;
import java.util.List;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.summary.Clock;

/** A piece of a recording's ECG with its events, ready to be drawn. */
public final class Excerpt {
    private final Trace trace;
    private final Annotations annotations;
    private final Clock clock;

    /**
     * Runs the analysis over the raw samples of {@code span}, for the conditioned leads and the atrial residual. Its
     * findings are not used: what is written on the paper are the recorded {@code events}, each type in order.
     */
    public Excerpt(Recording recording, Span span, List<? extends Event> events, Clock clock) throws IOException {
        trace = Trace.analysed(recording, span);
        annotations = new Annotations(events);
        this.clock = clock;
    }

    /** Both leads and the residual on ECG paper, from the sample {@code from} on. */
    public Strip strip(long from, Strip.Paper paper) {
        return new Strip(trace, annotations, clock, from, paper);
    }
}
