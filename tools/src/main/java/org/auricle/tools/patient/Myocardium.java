package org.auricle.tools.patient;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.BeatClass;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.mesh.Point;

/** The heart's muscle: turns each excitation into waves, and tells the truth about them. Times are in seconds. */
final class Myocardium {
    /** A ventricular beat spreads from cell to cell, and takes this many times as long as a conducted one. */
    private static final double ECTOPIC_WIDENING = 1.65;

    /** Half of the QT interval's change comes at once; the rest follows the rate with this time constant. */
    private static final double QT_MEMORY_SECONDS = 8;

    /** Breathing in stands the heart upright and moves it from the chest wall. */
    private static final Point BREATH_TURN = new Point(0.01, 0.02, -0.04);

    private static final double BREATH_STRENGTH = -0.04;

    private final Subject subject;
    private final Physiology physiology;
    private final Activity activity;
    private final Activity breathing = this::play;
    private final TruthListener truth;
    private final long frames;
    private final Chance chance;
    private final Map<Wave, Double> peaks = new EnumMap<>(Wave.class);

    /** P waves wait here until no later QRS complex can hide them. */
    private final Deque<Truth.PWave> untold = new ArrayDeque<>();

    private Truth.Beat lastBeat = new Truth.Beat(-1, -1, -1, -1, BeatClass.N);
    private double lastOnset;
    private double rememberedCycle;

    Myocardium(Subject subject, long seed, double seconds, Activity activity, TruthListener truth) {
        this.subject = subject;
        this.activity = activity;
        this.truth = truth;
        physiology = subject.physiology();
        frames = Truth.sample(seconds);
        chance = new Chance(seed, "myocardium");
        rememberedCycle = 60 / physiology.restingPerMinute();
        lastOnset = -0.5;
    }

    /** The onset of the latest QRS complex. */
    double lastOnset() {
        return lastOnset;
    }

    /** The peak of the latest QRS complex, as a sample number. */
    long lastPeak() {
        return lastBeat.peak();
    }

    /** From -1, breathed out, to 1, breathed in. */
    double breath(double time) {
        return Math.sin(2 * Math.PI * time / physiology.breathCycle());
    }

    /** A P wave that is not conducted. */
    void blockedP(Wave wave, double onset) {
        pWave(wave, onset, AnalysisListener.NOT_CONDUCTED);
    }

    /** A P wave and the beat that it causes. */
    void conductedP(Wave wave, double onset, double pr, BeatClass beatClass) {
        pWave(wave, onset, (int) Math.round(1000 * pr));
        narrowBeat(onset + pr, beatClass);
    }

    /** A flutter or fibrillation wave. */
    void atrialCycle(Wave wave, double onset, double cycle, double strength, Point turn) {
        activity.wave(wave, onset, cycle, strength, turn);
    }

    /** A beat through the bundle branches. */
    void narrowBeat(double onset, BeatClass beatClass) {
        double width = physiology.qrsDuration();
        double qt = qt(onset);
        breathing.ventricles(Wave.CONDUCTED_QRS, Wave.CONDUCTED_T, onset, width, qt, 1);
        tell(Wave.CONDUCTED_QRS, onset, width, qt, beatClass);
    }

    /** A beat from the right outflow tract, or else from the left ventricle. */
    void ventricularBeat(double onset, boolean outflow) {
        double width = ECTOPIC_WIDENING * physiology.qrsDuration();
        double qt = qt(onset) + width - physiology.qrsDuration();
        Wave qrs = outflow ? Wave.OUTFLOW_QRS : Wave.LEFT_VENTRICULAR_QRS;
        breathing.ventricles(qrs, outflow ? Wave.OUTFLOW_T : Wave.LEFT_VENTRICULAR_T, onset, width, qt, 1);
        tell(qrs, onset, width, qt, BeatClass.V);
    }

    /** A sinus P wave whose beat meets one that the outflow tract has just begun. */
    void fusion(double pOnset, double pr) {
        double headStart = 0.025;
        double onset = pOnset + pr - headStart;
        double width = physiology.qrsDuration() + headStart;
        double qt = qt(onset) + headStart;
        pWave(Wave.SINUS_P, pOnset, (int) Math.round(1000 * (pr - headStart)));
        breathing.ventricles(Wave.CONDUCTED_QRS, Wave.CONDUCTED_T, pOnset + pr, width - headStart, qt - headStart, 0.5);
        breathing.ventricles(Wave.OUTFLOW_QRS, Wave.OUTFLOW_T, onset, width, qt, 0.5);
        tell(Wave.OUTFLOW_QRS, onset, width, qt, BeatClass.F);
    }

    /** One cycle of ventricular flutter. */
    void ventricularFlutter(double onset, double cycle) {
        play(Wave.VENTRICULAR_FLUTTER, onset, cycle, 1 + 0.12 * Math.sin(2 * onset), Turn.NONE);
        tell(Wave.VENTRICULAR_FLUTTER, onset, cycle, cycle, BeatClass.V);
    }

    /** Tells the P waves that are still waiting and peak before a sample number. */
    void tellPWaves(long before) {
        while (!untold.isEmpty() && untold.getFirst().peak() < before) {
            Truth.PWave wave = untold.removeFirst();
            boolean hidden = wave.peak() >= lastBeat.onset() && wave.peak() <= lastBeat.offset();
            truth.pWave(new Truth.PWave(wave.onset(), wave.peak(), wave.offset(), wave.prMillis(), hidden));
        }
    }

    private void pWave(Wave wave, double onset, int prMillis) {
        double duration = physiology.pDuration() * (wave == Wave.LOW_ATRIAL_P ? 0.88 : 1);
        breathing.atria(wave, onset, duration);
        long offset = Truth.sample(onset + duration);
        if (offset < frames) {
            long peak = Truth.sample(onset + duration * peak(wave, Lead.P));
            untold.addLast(new Truth.PWave(Truth.sample(onset), peak, offset, prMillis, false));
        }
    }

    private double qt(double onset) {
        double cycle = Math.min(onset - lastOnset, 2);
        rememberedCycle += (cycle - rememberedCycle) * cycle / QT_MEMORY_SECONDS;
        return physiology.qt((cycle + rememberedCycle) / 2);
    }

    private void play(Wave wave, double onset, double duration, double strength, Point turn) {
        double breath = breath(onset);
        activity.wave(
                wave,
                onset,
                duration,
                strength * (1 + BREATH_STRENGTH * breath + 0.012 * chance.normal()),
                turn.plus(BREATH_TURN.times(breath)).plus(chance.vector(0.008)));
    }

    private void tell(Wave qrs, double onset, double width, double qt, BeatClass beatClass) {
        tellPWaves(Truth.sample(onset));
        lastOnset = onset;
        lastBeat = new Truth.Beat(
                Truth.sample(onset),
                Truth.sample(onset + width * peak(qrs, Lead.R)),
                Truth.sample(onset + width),
                Truth.sample(onset + qt),
                beatClass);
        if (lastBeat.peak() < frames) {
            truth.beat(lastBeat);
        }
    }

    private double peak(Wave wave, Lead lead) {
        return peaks.computeIfAbsent(wave, unused -> subject.peak(wave, lead));
    }
}
