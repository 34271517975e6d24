package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/**
 * Follows the amplitude, phase and frequency of one sinusoid within 2 % of its nominal frequency.
 *
 * <p>A least-mean-squares fit of a cosine and a sine, updated from 18 ms in every 46. It learns from the second difference of its
 * error, clipped to twice its usual size, so wander and QRS complexes hardly move it and do not ring. The rotation of
 * the fit steers the oscillator. The weights have 8 fraction bits in 64, which an input of ±2^24 cannot fill.
 */
final class MainsTone {
    private static final int TABLE_BITS = 10;
    private static final int SINE_BITS = 14;
    private static final int WEIGHT_BITS = 8;
    private static final int[] SINE = new int[1 << TABLE_BITS];
    private static final int FRAME_RATE = Ticks.PER_SECOND * Ticks.FRAMES;

    /** A step of 1/8 gives a time constant of about 0.2 s, wide enough to pull in a tone that is 1 Hz off. */
    private static final int STEP_BITS = 3;

    private static final int BLOCK_FRAMES = 9;
    private static final int PERIOD_FRAMES = 23;
    private static final int STEER_BLOCKS = 2;

    /** Phase steps for each radian turned since the last steering: a loop gain of 1.5 a second. */
    private static final long STEER_GAIN = 2_050_000;

    /** Below 8 µV the rotation is noise, and the frequency is left alone. */
    private static final long WEAKEST_POWER = (8 * 16) * (8 * 16);

    static {
        for (int i = 0; i < SINE.length; i++) {
            SINE[i] = (int) StrictMath.round(StrictMath.sin(2 * Math.PI * i / SINE.length) * (1 << SINE_BITS));
        }
    }

    private final int[] errors = new int[BLOCK_FRAMES + 2];
    private int filled;
    private int nominalStep;
    private int step;
    private int phase;
    private long inPhase;
    private long quadrature;
    private int usualBend;
    private int blocks;
    private long steeredInPhase;
    private long steeredQuadrature;

    /** Forgets the tone and looks for one at this frequency. */
    void tune(int hertz) {
        nominalStep = (int) (((long) hertz << 32) / FRAME_RATE);
        step = nominalStep;
        inPhase = 0;
        quadrature = 0;
    }

    /** Returns the sample without the tone. */
    int cancel(int sample) {
        int error =
                sample - (int) Fixed.round(inPhase * cosine(phase) + quadrature * sine(phase), SINE_BITS + WEIGHT_BITS);
        phase += step;
        if (filled++ >= 0) {
            errors[filled - 1] = error;
            if (filled == errors.length) {
                learn();
            }
        }
        return error;
    }

    /** Keeps the oscillator in step across a missing sample. */
    void coast() {
        phase += step;
    }

    private void learn() {
        int bound = 2 * usualBend + 1;
        int at = phase - (BLOCK_FRAMES + 1) * step;
        long size = 0;
        long cosines = 0;
        long sines = 0;
        for (int i = 1; i <= BLOCK_FRAMES; i++) {
            int bend = 2 * errors[i] - errors[i - 1] - errors[i + 1];
            long clipped = Math.max(-bound, Math.min(bound, bend));
            size += Math.abs(bend);
            cosines += clipped * cosine(at);
            sines += clipped * sine(at);
            at += step;
        }
        // A block that is far rougher than usual holds a QRS complex.
        if (size <= (long) BLOCK_FRAMES * bound) {
            inPhase += Fixed.round(cosines, SINE_BITS - WEIGHT_BITS + STEP_BITS);
            quadrature += Fixed.round(sines, SINE_BITS - WEIGHT_BITS + STEP_BITS);
        }
        usualBend += (int) (size / BLOCK_FRAMES - usualBend) / 4;
        filled = errors.length - PERIOD_FRAMES;
        if (++blocks == STEER_BLOCKS) {
            steer();
        }
    }

    private void steer() {
        long a = inPhase >> WEIGHT_BITS;
        long b = quadrature >> WEIGHT_BITS;
        long power = a * a + b * b;
        if (power > WEAKEST_POWER) {
            long turned =
                    Fixed.limit((steeredQuadrature * a - steeredInPhase * b) / (power / Fixed.ONE), Fixed.ONE / 2);
            step = nominalStep + Fixed.limit(step - nominalStep + turned * STEER_GAIN / Fixed.ONE, nominalStep / 50);
        }
        steeredInPhase = a;
        steeredQuadrature = b;
        blocks = 0;
    }

    private static int sine(int phase) {
        return SINE[(phase >>> (32 - TABLE_BITS)) & (SINE.length - 1)];
    }

    private static int cosine(int phase) {
        return sine(phase + (1 << 30));
    }
}
