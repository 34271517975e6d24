package org.auricle.tools.replay;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.PrintWriter;
import java.util.Arrays;

/** One line on a terminal that shows how far a batch is; elsewhere nothing. For many threads. */
final class Progress {
    private static final long REDRAW_NANOS = MILLISECONDS.toNanos(200);
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final PrintWriter terminal;
    private final boolean shown;
    private final double[] shares;
    private int finished;
    private long drawnNanos = System.nanoTime() - REDRAW_NANOS;

    Progress(PrintWriter terminal, boolean shown, int inputs) {
        this.terminal = terminal;
        this.shown = shown;
        shares = new double[inputs];
    }

    /** Notes how much of an input, from 0 to 1, has been read. */
    synchronized void advance(int input, double share) {
        shares[input] = share;
        if (shown && System.nanoTime() - drawnNanos >= REDRAW_NANOS) {
            drawnNanos = System.nanoTime();
            int percent = (int) (100 * Arrays.stream(shares).sum() / shares.length);
            terminal.print(CLEAR_LINE + "Replaying: " + percent + " %, " + finished + " of " + shares.length + " done");
            terminal.flush();
        }
    }

    synchronized void finish(int input) {
        finished++;
        advance(input, 1);
    }

    /** Takes the line away, and keeps it away while something else is printed. */
    synchronized void clearFor(Runnable printing) {
        if (shown) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
        }
        printing.run();
    }
}
