package org.auricle.dsp.atrial;

import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.learn.Judge;

/** What the atria did between a beat and the one before it. Cycles are numbered as the beats are. */
public final class Cycle {
    /** The PR interval of a beat that no P wave led to. */
    public static final int NO_PR = -1;

    /** The score of a cycle with no hump at all. */
    static final int NO_HUMP = -8 * Judge.UNIT;

    public Beat beat = new Beat();

    /** The verdict on the best hump in the cycle. */
    public int pScore = NO_HUMP;

    /** In ticks, or {@link #NO_PR}. */
    public int pr = NO_PR;

    /** P waves in the cycle that came when the sinus node was due and led to no beat. */
    public int blocked;

    /** Whether P waves and beats have been keeping separate time. */
    public boolean dissociated;

    /** How well a wave repeats before the last 5 beats and before the last 24, as ratios to its scatter. */
    public int coherence;

    public int lastingCoherence;

    /** The {@link Fixed#log} of that wave's height. */
    public int repeatingHeight;

    /** How like the wearer's P wave the best hump is. */
    public int pLikeness;

    /** The {@link Fixed#log} of the usual size of the residual's waves. */
    public int activity;

    /** How far the residual repeats at the period of flutter, at twice it, and how far it reverses at half of it. */
    public int periodicity;

    public int secondPeriodicity;
    public int reversal;

    /** That period in sixteenths of a tick. */
    public int period;

    /** How like the stretch before the complex the stretch half a cycle earlier is, as in 2:1 flutter. */
    public int halfCycleLikeness;

    /** How much of the stretch between T wave and complex is flat, as it is not in flutter or coarse AF. */
    public int flatness;

    /** The residual's autocorrelation over the last few seconds. */
    final int[] correlations = new int[AtrialSpectrum.LAGS];

    Cycle() {}

    void open(Beat ended) {
        beat = ended;
        pScore = NO_HUMP;
        pr = NO_PR;
        blocked = 0;
        pLikeness = 0;
    }
}
