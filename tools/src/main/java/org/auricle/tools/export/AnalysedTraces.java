package org.auricle.tools.export;

import static org.auricle.firmware.journal.RecordingHeader.P_LEAD;
import static org.auricle.firmware.journal.RecordingHeader.R_LEAD;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Samples;
import org.auricle.tools.reanalysis.Reanalysis;

/** The conditioned leads and the atrial residual. The journal holds neither, so the analysis is run again. */
final class AnalysedTraces extends Traces {
    private static final List<String> NAMES = List.of("P", "R", "residual");

    /** Analysed before the part, for the filters to settle and the templates to be learnt. */
    private static final int WARM_UP_SECONDS = 60;

    private final Recording recording;
    private final Reanalysis analysis;

    /** The seconds that were fed and not yet handed on. Their output comes a few seconds late. */
    private final Deque<Second> waiting = new ArrayDeque<>();

    private long fedUpTo;

    private static final class Second {
        final Samples input;
        final double[][] output = new double[NAMES.size()][FRAMES];
        int outstanding;

        Second(Samples input) {
            this.input = input;
            Arrays.stream(output).forEach(row -> Arrays.fill(row, Double.NaN));
            for (int i = 0; i < FRAMES; i++) {
                outstanding += input.present(i) ? 1 : 0;
            }
        }
    }

    AnalysedTraces(Part part) {
        super(part, NAMES);
        recording = part.recording();
        analysis = new Reanalysis(recording.header(), this::take);
        fedUpTo = part.span().start() - (long) WARM_UP_SECONDS * FRAMES;
    }

    @Override
    void fill(long first, int count) throws IOException {
        Second second;
        do {
            while (waiting.isEmpty() || (waiting.getFirst().outstanding > 0 && analysis.isRunning())) {
                feed();
            }
            second = waiting.removeFirst();
        } while (second.input.first() < first);
        for (int signal = 0; signal < NAMES.size(); signal++) {
            System.arraycopy(second.output[signal], 0, microvolts[signal], 0, count);
            for (int i = 0; i < count; i++) {
                off[signal][i] = second.input.leadOff(signal == R_LEAD ? R_LEAD : P_LEAD, i);
            }
        }
    }

    private void feed() throws IOException {
        var second = new Second(recording.read(fedUpTo, FRAMES));
        waiting.addLast(second);
        fedUpTo += FRAMES;
        if (second.outstanding > 0) {
            analysis.accept(second.input);
        } else {
            // Beyond the end, or in a long gap, nothing more would push the last output through.
            analysis.finish();
        }
    }

    private void take(long sample, int pLead, int rLead, int residual) {
        for (Second second : waiting) {
            long frame = sample - second.input.first();
            if (frame >= 0 && frame < FRAMES) {
                second.output[0][(int) frame] = (double) pLead / Signals.UNITS_PER_MICROVOLT;
                second.output[1][(int) frame] = (double) rLead / Signals.UNITS_PER_MICROVOLT;
                second.output[2][(int) frame] = (double) residual / Signals.UNITS_PER_MICROVOLT;
                second.outstanding--;
                return;
            }
        }
    }
}
