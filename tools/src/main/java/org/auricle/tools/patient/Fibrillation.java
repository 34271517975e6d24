package org.auricle.tools.patient;

import org.auricle.tools.mesh.Point;

/** One atrium in fibrillation: cycles whose length, size and direction all wander. */
final class Fibrillation {
    /** How much of its size and direction a cycle passes to the next. */
    private static final double PERSISTENCE = 0.75;

    private final Wave wave;
    private final double meanCycle;
    private final Chance chance;
    private double next;
    private double logStrength;
    private Point turn = Turn.NONE;

    Fibrillation(Wave wave, double meanCycle, Chance chance) {
        this.wave = wave;
        this.meanCycle = meanCycle;
        this.chance = chance;
    }

    /** Plays the cycles that begin between two times, going on from the last if that reaches the first time. */
    void play(Myocardium muscle, double from, double to) {
        next = Math.max(next, from);
        while (next < to) {
            double cycle = meanCycle * chance.factor(0.12);
            logStrength = PERSISTENCE * logStrength + 0.22 * chance.normal();
            turn = turn.times(PERSISTENCE).plus(chance.vector(0.3));
            muscle.atrialCycle(wave, next, cycle, Math.exp(logStrength), turn);
            next += cycle;
        }
    }
}
