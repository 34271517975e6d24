package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;

/**
 * Follows a run of beats that began abruptly and has stayed faster than the rhythm it interrupted. Within a run no beat
 * is early against its neighbours, so this is what shows that it is ectopic.
 */
final class EarlyRun {
    /** A run goes on while its intervals are shorter than the interrupted rhythm's by this ratio (15 %). */
    private static final int FASTER = -Fixed.OCTAVE * 15 / 64;

    /** After this many beats, a run with the usual P waves, or a slow one, is the new sinus rate. */
    private static final int SETTLED = 12;

    /** Successive intervals within this ratio (19 %) are even. */
    private static final int EVEN = Fixed.OCTAVE / 4;

    private static final int SLOW = Ticks.of(560);
    private static final int SINUS_PRELUDE = Fixed.ONE * 8 / 10;

    private final Average prelude = new Average(8);
    private final Average unevenness = new Average(8);
    private int beats;
    private int abruptness;
    private int interval;
    private int lastChange;

    /** Takes the next beat with its interval, the one before that, and the interval of the steady rhythm. */
    void add(Beat beat, int before, int previous, int steady) {
        interval = before;
        lastChange = Math.abs(Fixed.ratio(before, previous));
        if (Fixed.ratio(before, steady) > FASTER) {
            beats = 0;
            abruptness = 0;
            prelude.clear();
            unevenness.clear();
            return;
        }
        if (beats == 0) {
            abruptness = Fixed.ratio(before, previous);
        } else {
            unevenness.add(16 * Math.abs(Fixed.ratio(before, previous)));
        }
        beats = Math.min(1 << 20, beats + 1);
        prelude.add(beat.preludeLikeness);
    }

    boolean isOn() {
        return beats > 0;
    }

    /** Whether the run has turned out to be the rhythm itself. */
    boolean hasSettled() {
        boolean uneven = unevenness.get() > 16 * Fixed.OCTAVE / 8;
        return beats >= SETTLED && (prelude.get() > SINUS_PRELUDE || interval > SLOW || uneven);
    }

    /** Whether the run is fast and even, and has gone on for this many beats. */
    boolean isFastAndEvenFor(int fewestBeats) {
        return beats >= fewestBeats && interval <= SLOW && lastChange < EVEN && !hasSettled();
    }

    void describe(Features features) {
        features.add(Math.min(beats, 2 * SETTLED));
        features.add(abruptness);
        features.add(prelude.get());
        features.add(unevenness.get());
    }
}
