package org.auricle.tools.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Span;

/** A first pass over the signals, for what a file must state before its samples. */
final class TraceSurvey {
    /** A comparator at its threshold chatters; contact this brief is not worth an annotation. */
    private static final int SHORTEST_CONTACT_SAMPLES = Signals.samples(100);

    private final List<String> names;
    private final double[] lowest;
    private final double[] highest;
    private final List<Span> gaps = new ArrayList<>();
    private final List<List<Span>> leadOff = new ArrayList<>();

    TraceSurvey(Part part, SignalSet signals) throws IOException {
        Traces traces = Traces.of(part, signals);
        names = traces.names();
        lowest = new double[names.size()];
        highest = new double[names.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        names.forEach(name -> leadOff.add(new ArrayList<>()));
        long first = part.span().start();
        for (int count = traces.advance(); count > 0; first += count, count = traces.advance()) {
            for (int signal = 0; signal < lowest.length; signal++) {
                survey(traces, signal, first, count);
            }
        }
    }

    private void survey(Traces traces, int signal, long first, int count) {
        for (int i = 0; i < count; i++) {
            double value = traces.microvolts[signal][i];
            if (traces.usable(signal, i)) {
                lowest[signal] = Math.min(lowest[signal], value);
                highest[signal] = Math.max(highest[signal], value);
            } else if (!Double.isNaN(value)) {
                extend(leadOff.get(signal), first + i, SHORTEST_CONTACT_SAMPLES);
            } else if (signal == 0) {
                extend(gaps, first + i, 1);
            }
        }
    }

    private static void extend(List<Span> spans, long sample, int shortestBreak) {
        int last = spans.size() - 1;
        if (last >= 0 && sample - spans.get(last).end() < shortestBreak) {
            spans.set(last, new Span(spans.get(last).start(), sample + 1));
        } else {
            spans.add(new Span(sample, sample + 1));
        }
    }

    List<String> names() {
        return names;
    }

    /** The lowest usable sample, in microvolts; 0 if there is none. */
    double lowest(int signal) {
        return Double.isFinite(lowest[signal]) ? lowest[signal] : 0;
    }

    double highest(int signal) {
        return Double.isFinite(highest[signal]) ? highest[signal] : 0;
    }

    /** Where samples are missing, whatever the cause. */
    List<Span> gaps() {
        return gaps;
    }

    List<Span> leadOff(int signal) {
        return leadOff.get(signal);
    }
}
