package org.auricle.tools.monitor;

import java.io.PrintWriter;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.protocol.Frame;

/** Prints events on standard output, and the state of the link on standard error. */
final class Printer implements Receiver.Listener {
    /** Beats and P waves older than this would only bury the news. */
    private static final int BACKLOG_SAMPLES = 60 * Signals.SAMPLE_RATE;

    private static final int STATUSES_PER_PROGRESS_LINE = 10;

    private final String link;
    private final boolean json;
    private final PrintWriter out;
    private final PrintWriter err;
    private long presentSample;
    private long backlogSample = -1;
    private int statuses;
    private boolean showsState;
    private String state = "";

    Printer(String link, boolean json, PrintWriter out, PrintWriter err) {
        this.link = link;
        this.json = json;
        this.out = out;
        this.err = err;
    }

    @Override
    public void event(Event event) {
        boolean routine =
                event instanceof Event.Beat || event instanceof Event.PWave || event instanceof Event.AveragedP;
        if (json) {
            out.println(EventLines.line(event));
        } else if (routine && event.at() < presentSample - BACKLOG_SAMPLES) {
            backlogSample = event.at();
        } else {
            EventText.of(event).ifPresent(out::println);
        }
        out.flush();
    }

    @Override
    public void status(Frame.Status status) {
        presentSample = status.condition().samples();
        if (backlogSample >= 0 && statuses++ % STATUSES_PER_PROGRESS_LINE == 0) {
            tell("catching up, at " + EventText.time(backlogSample) + " of " + EventText.time(presentSample));
        }
        backlogSample = -1;
    }

    @Override
    public synchronized void state(String next) {
        state = next;
        if (showsState) {
            tell(state);
        }
    }

    /** Until this is called states are held back, so that a failure to start is told only once. */
    synchronized void showState() {
        showsState = true;
        if (!state.isEmpty()) {
            tell(state);
        }
    }

    private void tell(String text) {
        err.println(link + ": " + text);
        err.flush();
    }
}
