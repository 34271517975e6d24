package org.auricle.dsp.atrial;

import org.auricle.dsp.BeatClass;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;
import org.jspecify.annotations.Nullable;

/** Works out which P waves led to a beat, which were blocked, and whether atria and ventricles keep separate time. */
final class Conduction {
    private static final int SHORTEST_PR = Ticks.of(60);
    private static final int LONGEST_PR = Ticks.of(520);

    /** A P wave whose PP intervals are within this ratio (15 %) of each other is the sinus node's. */
    private static final int ON_TIME = Fixed.OCTAVE / 5;

    /** Escape beats keep their interval within this ratio (5 %). */
    private static final int STEADY = Fixed.OCTAVE / 14;

    /** With a steady ventricle, a P wave's lead that moves this much from beat to beat is chance. */
    private static final int WANDERING_LEAD = Ticks.of(28);

    private static final int CYCLES_WEIGHED = 6;
    private static final int LONGEST_INTERVAL = Ticks.of(2000);

    private final Recent intervals = new Recent(7);
    private long lastPeak = Ticks.LONG_AGO;
    private int waves;
    private int unansweredOnTime;

    /** The PP interval before the last wave, if no beat answered that; else 0. */
    private int unansweredAfter;

    private int lastLead;
    private int previousLead;
    private int previousInterval;
    private int independentCycles;
    private boolean dissociated;

    /** Takes a P wave and the beat after it, if that is known; returns the PR interval or {@link Cycle#NO_PR}. */
    int add(PWave wave, @Nullable Beat next, boolean anotherWaveFollows) {
        int since = Ticks.between(lastPeak, wave.peak, LONGEST_INTERVAL);
        // A blocked sinus wave lies midway between its neighbours, or a third of the way if one hid in a complex. A
        // blocked ectopic one comes early.
        if (unansweredAfter > 0
                && since < LONGEST_INTERVAL
                && (isNear(unansweredAfter, since) || isNear(unansweredAfter, 2 * since))) {
            unansweredOnTime++;
        }
        if (since < LONGEST_INTERVAL) {
            intervals.add(since);
        }
        lastPeak = wave.peak;
        waves++;
        lastLead = next == null ? LONGEST_INTERVAL : Ticks.between(wave.onset, next.onset, LONGEST_INTERVAL);
        boolean answered = next != null && lastLead >= SHORTEST_PR && lastLead <= LONGEST_PR && !anotherWaveFollows;
        unansweredAfter = !answered && lastLead > SHORTEST_PR && since < LONGEST_INTERVAL ? since : 0;
        return answered && next != null && next.beatClass != BeatClass.V && !dissociated ? lastLead : Cycle.NO_PR;
    }

    /** Ends the cycle that the waves since the last call belong to. */
    void close(Cycle cycle) {
        int interval = cycle.beat.interval;
        boolean steady = interval != Beat.UNKNOWN && Math.abs(Fixed.ratio(interval, previousInterval)) <= STEADY;
        boolean atriaFaster = intervals.count() >= 3 && 10 * intervals.median(0) < 9 * interval;
        boolean independent = steady
                && waves > 0
                && atriaFaster
                && (Math.abs(lastLead - previousLead) > WANDERING_LEAD || lastLead > LONGEST_PR);
        independentCycles = ((independentCycles << 1) | (independent ? 1 : 0)) & ((1 << CYCLES_WEIGHED) - 1);
        int count = Integer.bitCount(independentCycles);
        dissociated = count >= 3 || (dissociated && count >= 1);
        cycle.dissociated = dissociated;
        cycle.blocked = unansweredOnTime;
        previousInterval = interval;
        previousLead = lastLead;
        waves = 0;
        unansweredOnTime = 0;
    }

    private static boolean isNear(int interval, int usual) {
        return Math.abs(Fixed.ratio(interval, usual)) <= ON_TIME;
    }
}
