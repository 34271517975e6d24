package org.auricle.tools.train;

import static org.auricle.dsp.Signals.SAMPLE_RATE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.BeatClass;

/** Removes and moves the waves of a real tape, in place, to make rhythms that the annotated databases lack. */
final class WaveEditor {
    private static final double P_REACH = 0.08;
    private static final double EDGE_MARGIN = 0.012;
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
            bridge(tape, start(wave), end(wave));
        }
        return new Tape(tape.pLead, tape.rLead, tape.labels.withWaves(tape.labels.beats(), List.of()), tape.disturbed);
    }

    /** Scales the marked P waves and brings them forward: a fainter atrium, or first-degree AV block. */
    static Tape withPWavesMoved(Tape tape, double seconds, double gain) {
        List<Labels.Mark> beats = tape.labels.beats();
        double interval = (beats.get(beats.size() - 1).time() - beats.get(0).time()) / Math.max(1, beats.size() - 1);
        int shift = (int) (Math.max(0, Math.min(seconds, interval - 0.55)) * SAMPLE_RATE);
        double moved = (double) shift / SAMPLE_RATE;
        List<Labels.Wave> waves = new ArrayList<>();
        for (Labels.Wave wave : tape.labels.pWaves()) {
            int first = (int) (start(wave) * SAMPLE_RATE);
            int last = (int) (end(wave) * SAMPLE_RATE);
            if (first - shift >= 4 && last < tape.pLead.length - 4) {
                short[] pWave = Arrays.copyOfRange(tape.pLead, first, last);
                short[] rWave = Arrays.copyOfRange(tape.rLead, first, last);
                bridge(tape, start(wave), end(wave));
                addBack(tape.pLead, pWave, first, shift, gain);
                addBack(tape.rLead, rWave, first, shift, gain);
                waves.add(new Labels.Wave(
                        wave.onset() - moved, wave.peak() - moved, wave.offset() - moved, wave.doubtful()));
            }
        }
        return new Tape(tape.pLead, tape.rLead, tape.labels.withWaves(beats, waves), tape.disturbed);
    }

    /** Adds what a bridge took out at {@code first} to an earlier place. */
    private static void addBack(short[] lead, short[] before, int first, int shift, double gain) {
        for (int i = 0; i < before.length; i++) {
            lead[first - shift + i] = Tape.step(lead[first - shift + i] + gain * (before[i] - lead[first + i]));
        }
    }

    private static double start(Labels.Wave wave) {
        return Double.isNaN(wave.onset()) ? wave.peak() - P_REACH : wave.onset() - EDGE_MARGIN;
    }

    private static double end(Labels.Wave wave) {
        return Double.isNaN(wave.offset()) ? wave.peak() + P_REACH : wave.offset() + EDGE_MARGIN;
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
