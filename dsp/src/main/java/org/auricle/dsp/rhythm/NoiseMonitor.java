package org.auricle.dsp.rhythm;

import java.util.Arrays;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;
import org.auricle.dsp.qrs.Burst;
import org.auricle.dsp.qrs.LeadChoice;

/**
 * Judges each second: can the analysis be trusted there? The model is trained on where the detectors did make errors,
 * so noise that they see through is not called noise.
 */
final class NoiseMonitor {
    private static final int SECOND = Ticks.PER_SECOND;

    /** A second is judged with this many on either side. */
    private static final int CONTEXT = 2;

    /** Every second that ends this many ticks before the newest classed has been judged. */
    static final int LAG = (CONTEXT + 1) * SECOND;

    /** Noise goes on until the odds against it are this clear. */
    private static final int CLEARED = -3 * Judge.UNIT / 2;

    /** With complexes this far (12 times) above the troughs between them, a lead is not oscillating. */
    private static final int RESTFUL = 7 * Fixed.OCTAVE / 2;

    /** Below this (5 times), it shows no separate beats. */
    private static final int BEATLESS = 7 * Fixed.OCTAVE / 3;

    private static final int KEPT_SECONDS = 64;
    private static final int FIRM_SCORE = 4 * Judge.UNIT;

    private static final class Second {
        int beats;
        int doubt;
        int strays;
        int largestStray;
        int beatDoubt;
        int strangeness;
        int newShapes;
        int ventricular;
        int bestClarity;
        int otherClarity;
        int score;
        boolean noisy;

        /** The period of ventricular flutter, or 0. */
        int period;

        void clear() {
            beats = 0;
            doubt = 0;
            strays = 0;
            largestStray = 0;
            beatDoubt = 0;
            strangeness = 0;
            newShapes = 0;
            ventricular = 0;
            noisy = false;
            period = 0;
        }
    }

    private final Second[] seconds = new Second[KEPT_SECONDS];
    private final CleanLead[] clean;
    private final Coverage coverage;
    private final Judge judge;
    private final Episode episode;
    private final Oscillation oscillation = new Oscillation();
    private final Features features = new Features();
    private boolean noisy;
    private boolean anyBeat;
    private long lastPause = Ticks.LONG_AGO;

    NoiseMonitor(CleanLead[] clean, Coverage coverage, Judge judge, RhythmListener listener) {
        this.clean = clean;
        this.coverage = coverage;
        this.judge = judge;
        episode = new Episode(EpisodeKind.NOISE, listener);
        Arrays.setAll(seconds, unused -> new Second());
    }

    void add(Burst burst) {
        Second second = at(burst.tick);
        second.doubt += Math.max(0, FIRM_SCORE - Math.abs(burst.score));
        if (burst.accepted) {
            second.beatDoubt += Math.max(0, 2 * FIRM_SCORE - burst.shapeScore);
        } else {
            second.strays += burst.size;
            second.largestStray = Math.max(second.largestStray, burst.size);
        }
    }

    void add(Beat beat) {
        Second second = at(beat.tick);
        anyBeat = true;
        second.beats++;
        second.strangeness += Math.min(Fixed.ONE / 3, beat.strangeness);
        second.newShapes += beat.sightings < 3 ? 1 : 0;
        second.ventricular += beat.isVentricular() ? 1 : 0;
    }

    /** Call once a second, when the beats are classed up to the whole second {@code classed}. */
    void advance(long classed, LeadChoice leads, boolean inPause) {
        lastPause = inPause ? classed : lastPause;
        at(classed + 4 * SECOND).clear();
        Second current = at(classed + SECOND);
        current.bestClarity = clarity(leads, leads.ranked(0));
        current.otherClarity = clarity(leads, leads.ranked(1));
        long start = classed - LAG;
        long centre = start + SECOND / 2;
        Second second = at(start);
        boolean blind = coverage.isBlind(start, start + SECOND - 1);
        boolean goingOn = at(start - SECOND).period > 0 && at(start - 2L * SECOND).period > 0;
        boolean restless = Math.min(second.bestClarity, at(start + SECOND).bestClarity) < RESTFUL;
        // While the better lead shows separate beats, an oscillation in the other is not the ventricles'.
        int suspects = goingOn || second.bestClarity < BEATLESS ? 2 : restless ? 1 : 0;
        int period = 0;
        for (int rank = 0; rank < suspects && period == 0 && !blind; rank++) {
            period = oscillation.periodAt(clean[leads.ranked(rank)], centre, goingOn);
        }
        if (period > 0) {
            // What the detectors made of ventricular flutter says nothing about noise.
            second.clear();
            second.period = period;
        }
        describe(start);
        second.score = judge.score(Model.NOISE, centre, features);
        boolean wasNoisy = noisy;
        // A signal that has never shown a beat, be it ever so quiet, is no ECG.
        noisy = (second.score > (noisy ? CLEARED : 0) || (!anyBeat && start >= 0))
                && !blind
                && period + at(start - SECOND).period == 0
                && start > lastPause + SECOND;
        second.noisy = noisy;
        if (noisy && start >= 0) {
            episode.begin(start);
        } else if (wasNoisy) {
            episode.end(start);
        }
    }

    /** The verdict on the last second judged. */
    boolean isNoisy() {
        return noisy;
    }

    boolean isNoisy(long first, long last) {
        for (long tick = first; tick < last; tick += SECOND) {
            if (at(tick).noisy) {
                return true;
            }
        }
        return at(last).noisy;
    }

    /** The period of ventricular flutter in the second of this tick, or 0 if there is none. */
    int oscillation(long tick) {
        return at(tick).period;
    }

    int score(long tick) {
        return at(tick).score;
    }

    private void describe(long start) {
        features.clear();
        for (int reach = 0; reach <= CONTEXT; reach++) {
            describe(start - (long) reach * SECOND, start + (long) reach * SECOND);
        }
        describe(start - 8 * SECOND, start);
    }

    private void describe(long first, long last) {
        int beats = 0;
        int doubt = 0;
        int strays = 0;
        int largestStray = 0;
        int beatDoubt = 0;
        int strangeness = 0;
        int newShapes = 0;
        int ventricular = 0;
        int bestClarity = 0;
        int otherClarity = 0;
        for (long tick = first; tick <= last; tick += SECOND) {
            Second second = at(tick);
            beats += second.beats;
            doubt += second.doubt;
            strays += second.strays;
            largestStray = Math.max(largestStray, second.largestStray);
            beatDoubt += second.beatDoubt;
            strangeness += second.strangeness;
            newShapes += second.newShapes;
            ventricular += second.ventricular;
            bestClarity += second.bestClarity;
            otherClarity += second.otherClarity;
        }
        features.add(doubt);
        features.add(strays);
        features.add(largestStray);
        features.add(beatDoubt / Math.max(1, beats));
        features.add(strangeness / Math.max(1, beats));
        features.add(newShapes);
        features.add(ventricular);
        features.add(bestClarity);
        features.add(otherClarity);
    }

    private static int clarity(LeadChoice leads, int lead) {
        return Fixed.ratio(leads.level(lead), leads.noise(lead));
    }

    private Second at(long tick) {
        return seconds[(int) Math.floorDiv(tick, SECOND) & (KEPT_SECONDS - 1)];
    }
}
