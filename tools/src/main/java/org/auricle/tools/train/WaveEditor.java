package org.auricle.tools.train;

import static org.auricle.dsp.Signals.SAMPLE_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.BeatClass;

/** Takes waves out of a real tape, in place, to make rhythms that the annotated databases lack. */
final class WaveEditor {
    private static final double P_REACH = 0.075;
    private static final double QRS_LEAD = 0.065;

    private WaveEditor() {}

    /** Removes the QRST of every second to sixth beat that follows a P wave: second-degree AV block. */
    static Tape withBlock(Tape tape, Random random) {
        List<Labels.Mark> beats = tape.labels.beats();
        List<Labels.Mark> kept = new ArrayList<>();
        int every = 2 + Math.max(0, random.nextInt(7) - 2);
        for (int i = 0; i < beats.size(); i++) {
            double time = beats.get(i).time();
            double interval = i + 1 < beats.size() ? beats.get(i + 1).time() - time : 0;
            boolean plain =
                    interval > 0.55 && interval < 1.6 && beats.get(i + 1).beatClass() == BeatClass.N;
            if (i % every == every - 1 && plain && beats.get(i).beatClass() == BeatClass.N) {
                bridge(tape, time - QRS_LEAD, time + Math.min(0.55, interval - 0.27));
            } else {
                kept.add(beats.get(i));
            }
        }
        return new Tape(tape.pLead, tape.rLead, tape.labels.withWaves(kept, tape.labels.pWaves()), tape.disturbed);
    }

    /** Removes the marked P waves: a junctional rhythm, as regular as sinus rhythm. */
    static Tape withoutPWaves(Tape tape) {
        for (Labels.Wave wave : tape.labels.pWaves()) {
            bridge(tape, wave.peak() - P_REACH, wave.peak() + P_REACH);
        }
        return new Tape(tape.pLead, tape.rLead, tape.labels.withWaves(tape.labels.beats(), List.of()), tape.disturbed);
    }

    private static void bridge(Tape tape, double start, double end) {
        int first = (int) (start * SAMPLE_RATE);
        int last = (int) (end * SAMPLE_RATE);
        if (first < 4 || last >= tape.pLead.length - 4) {
            return;
        }
        for (short[] lead : List.of(tape.pLead, tape.rLead)) {
            double from = (lead[first] + lead[first - 2] + lead[first - 4]) / 3.0;
            double to = (lead[last] + lead[last + 2] + lead[last + 4]) / 3.0;
            for (int i = first; i <= last; i++) {
                lead[i] = Tape.step(from + (to - from) * (i - first) / (last - first));
            }
        }
    }
}
