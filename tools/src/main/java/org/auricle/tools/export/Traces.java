package org.auricle.tools.export;

import java.io.IOException;
import java.util.List;
import org.auricle.dsp.Signals;

/** One pass over the signals of a {@link Part}, a nominal second at a time. */
abstract class Traces {
    static final int FRAMES = Signals.SAMPLE_RATE;

    private final Part part;
    private final List<String> names;

    /** For each signal, the present second; NaN where a sample is missing. */
    final double[][] microvolts;

    /** For each signal, where an electrode was off. */
    final boolean[][] off;

    private long next;

    Traces(Part part, List<String> names) {
        this.part = part;
        this.names = names;
        microvolts = new double[names.size()][FRAMES];
        off = new boolean[names.size()][FRAMES];
        next = part.span().start();
    }

    static Traces of(Part part, SignalSet signals) {
        return signals == SignalSet.ANALYSED ? new AnalysedTraces(part) : new RecordedTraces(part, signals);
    }

    final List<String> names() {
        return names;
    }

    /** Moves to the next second and returns how many frames it has; 0 at the end. */
    final int advance() throws IOException {
        int count = (int) Math.min(FRAMES, part.span().end() - next);
        if (count > 0) {
            fill(next, count);
            next += count;
        }
        return count;
    }

    /** Whether a sample of the present second is a measurement of the heart. */
    final boolean usable(int signal, int frame) {
        return !off[signal][frame] && !Double.isNaN(microvolts[signal][frame]);
    }

    abstract void fill(long first, int count) throws IOException;
}
