package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.jspecify.annotations.Nullable;

/** Describes when a beat came, against the rhythm around it. */
final class Timing {
    /** The next beat is not waited for beyond this. */
    static final int LONGEST_WAIT = Ticks.of(1240);

    /** An interval this much (20 %) longer than the one before it shows that the beat between them was early. */
    private static final int LONG_PAUSE = Fixed.OCTAVE / 4;

    private static final int USUAL_INTERVAL = Ticks.of(800);

    private final Recent recent = new Recent(9);
    private final Recent lasting = new Recent(48);
    private final Recent steady = new Recent(7);
    private final Recent jitter = new Recent(21);
    private final Average longTerm = new Average(1024);
    private final EarlyRun run = new EarlyRun();
    private int before;
    private int after;

    /** Reads the beat's intervals; an unknown one is taken as the usual. */
    void load(Beat previous, Beat beat, @Nullable Beat next) {
        before = intervalOf(beat);
        after = next == null ? LONGEST_WAIT : intervalOf(next);
        run.add(beat, before, intervalOf(previous), steadyInterval());
    }

    /** The interval before the beat against the steady rhythm's, as a ratio: negative if it is early. */
    int earliness() {
        return Fixed.ratio(before, steadyInterval());
    }

    int pauseAfter() {
        return Fixed.ratio(Math.min(after, LONGEST_WAIT), Math.min(before, LONGEST_WAIT));
    }

    void describe(Log<Beat> beats, long number, Features features) {
        int usual = usual();
        int previous = intervalOf(beats.get(number - 1));
        int spread = jitter.median(0) + 2;
        features.add(before);
        features.add(usual);
        features.add(earliness());
        features.add(pauseAfter());
        features.addRatio(before, usual);
        features.addRatio(before, previous);
        features.addRatio(before, intervalOf(beats.get(number - 2)));
        features.addRatio(before, lasting.median(usual));
        features.addRatio(before, lasting.percentile(85, usual));
        features.addRatio(previous, steadyInterval());
        features.addRatio(Math.min(after, LONGEST_WAIT), Math.min(steadyInterval(), LONGEST_WAIT));
        features.addRatio(before + after, steadyInterval());
        features.add(spread);
        features.add(jitter.percentile(25, 0));
        features.add(16 * earliness() / spread);
        features.add(16 * Fixed.ratio(before, previous) / spread);
        features.add(16 * pauseAfter() / spread);
        features.addRatio(lasting.percentile(75, usual), lasting.percentile(25, usual));
        features.addRatio(before, longTerm.count() == 0 ? usual : longTerm.get());
        // In a pattern such as bigeminy the intervals are uneven, yet repeat.
        features.add(Math.abs(Fixed.ratio(previous, Math.min(after, LONGEST_WAIT))));
        run.describe(features);
    }

    /** Whether the beat carries on a fast, even run that began abruptly. */
    boolean continuesRun() {
        return run.isFastAndEvenFor(2);
    }

    boolean isInRun() {
        return run.isOn();
    }

    /** Whether the beat came when the rhythm had it due. */
    boolean isPunctual() {
        return !run.isOn() && pauseAfter() < LONG_PAUSE;
    }

    /** Learns the beat's interval; {@code ordinary} says that it and the beat before look like sinus beats. */
    void learn(Beat beat, Beat previous, boolean ordinary) {
        if (beat.interval == Beat.UNKNOWN) {
            return;
        }
        recent.add(beat.interval);
        lasting.add(beat.interval);
        if (run.hasSettled() || (ordinary && !run.isOn())) {
            steady.add(beat.interval);
            longTerm.add(beat.interval);
        }
        if (previous.interval != Beat.UNKNOWN) {
            jitter.add(Math.abs(Fixed.ratio(beat.interval, previous.interval)));
        }
    }

    private int usual() {
        return recent.median(USUAL_INTERVAL);
    }

    private int steadyInterval() {
        return steady.median(usual());
    }

    private int intervalOf(Beat beat) {
        return beat.interval == Beat.UNKNOWN ? usual() : beat.interval;
    }
}
