package org.auricle.tools.patient;

import java.util.Arrays;
import org.auricle.dsp.Signals;
import org.auricle.tools.mesh.Electrode;

/** What one electrode picks up beside the heart. It is the same whichever leads are asked for. */
final class Contact {
    /** Two electrodes with independent noise make a lead with the stated level. */
    private static final double SHARE = Math.sqrt(0.5);

    /** The amplitude of breathing's sway, as a multiple of the background's RMS. */
    private static final double SWAY = 6;

    private static final double THIRD_HARMONIC = 0.08;

    /** The grid is never exactly on its frequency. */
    private static final double MAINS_ERROR = 1.0006;

    private final Fader[] sources;

    Contact(Electrode electrode, long seed, Physiology physiology) {
        Chance chance = new Chance(seed, electrode.name());
        Tone breath = new Tone(1 / physiology.breathCycle(), chance.between(0, 2 * Math.PI));
        BandNoise wander = new BandNoise(new Chance(seed, electrode + " wander"), 0.18, 0.2);
        BandNoise muscle = new BandNoise(new Chance(seed, electrode + " muscle"), 70, 110);
        BandNoise effort = new BandNoise(new Chance(seed, electrode + " effort"), 0.2, 0.5);
        BandNoise tugs = new BandNoise(new Chance(seed, electrode + " tugs"), 5, 9);
        BandNoise slips = new BandNoise(new Chance(seed, electrode + " slips"), 0.9, 1.5);
        BandNoise movement = new BandNoise(new Chance(seed, electrode + " movement"), 0.4, 0.8);
        double pickUp =
                switch (electrode) {
                    case P_POS -> 1;
                    case P_NEG -> 0;
                    default -> chance.between(-1, 1);
                };
        sources = new Fader[] {
            new Fader(Disturbance.BACKGROUND, (out, count) -> {
                for (int i = 0; i < count; i++) {
                    out[i] = SHARE * (chance.normal() + SWAY * breath.next());
                }
            }),
            new Fader(Disturbance.WANDER, (out, count) -> {
                for (int i = 0; i < count; i++) {
                    out[i] = SHARE * wander.next();
                }
            }),
            new Fader(Disturbance.MAINS50, mains(50, pickUp)),
            new Fader(Disturbance.MAINS60, mains(60, pickUp)),
            new Fader(Disturbance.MUSCLE, (out, count) -> {
                for (int i = 0; i < count; i++) {
                    out[i] = SHARE * muscle.next() * swell(effort);
                }
            }),
            new Fader(Disturbance.MOTION, (out, count) -> {
                for (int i = 0; i < count; i++) {
                    out[i] = SHARE * (0.7 * tugs.next() * swell(movement) + 0.7 * slips.next());
                }
            })
        };
    }

    /** Fills the start of {@code microvolts} with the next samples, all of one step. */
    void fill(Step step, double[] microvolts, int count) {
        Arrays.fill(microvolts, 0, count, 0);
        for (Fader source : sources) {
            source.add(step.level(source.disturbance), microvolts, count);
        }
    }

    /** An envelope with a mean square of 1. */
    private static double swell(BandNoise slow) {
        return 0.92 + 0.39 * slow.next();
    }

    private static Source mains(int hertz, double pickUp) {
        Tone fundamental = new Tone(hertz * MAINS_ERROR, 0);
        Tone third = new Tone(3 * hertz * MAINS_ERROR, 1);
        return (out, count) -> {
            for (int i = 0; i < count; i++) {
                out[i] = pickUp * (fundamental.next() + THIRD_HARMONIC * third.next());
            }
        };
    }

    /** A disturbance at a level of 1. It makes a block a call, since a call for each sample costs more than the sample. */
    private interface Source {
        void fill(double[] out, int count);
    }

    /** A source whose level changes over half a second, so that a new step makes no edge. */
    private static final class Fader {
        private static final int FADE_SAMPLES = Signals.samples(500);

        private final Disturbance disturbance;
        private final Source source;
        private final double[] unit = new double[Tracing.BLOCK];
        private boolean started;
        private double from;
        private double to;
        private int fading;

        Fader(Disturbance disturbance, Source source) {
            this.disturbance = disturbance;
            this.source = source;
        }

        void add(double level, double[] microvolts, int count) {
            if (level != to) {
                from = level();
                to = level;
                fading = started ? FADE_SAMPLES : 0;
            }
            started = true;
            int faded = Math.min(count, fading);
            int audible = to > 0 ? count : faded;
            source.fill(unit, audible);
            for (int i = 0; i < faded; i++, fading--) {
                microvolts[i] += level() * unit[i];
            }
            for (int i = faded; i < audible; i++) {
                microvolts[i] += to * unit[i];
            }
        }

        private double level() {
            return fading == 0 ? to : to + (from - to) * fading / FADE_SAMPLES;
        }
    }
}
