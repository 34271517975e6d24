package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/**
 * Follows the amplitude, phase and frequency of one sinusoid within 2 % of its nominal frequency.
 *
 * <p>A least-mean-squares fit of a cosine and a sine. It learns from the second difference of its error, clipped to
 * twice its usual size, so wander and QRS complexes hardly move it and do not ring. The rotation of the fit steers the
 * oscillator. The weights have 8 fraction bits in 64, which an input of ±2^24 cannot fill.
 */
final class MainsTone {
    private static final int TABLE_BITS = 10;
    private static final int SINE_BITS = 14;
    private static final int WEIGHT_BITS = 8;
    private static final int[] SINE = new int[1 << TABLE_BITS];
    private static final int QUARTER_TURN = 1 << 30;
    private static final int FRAME_RATE = Ticks.PER_SECOND * Ticks.FRAMES;

    /** A step of 1/16 gives a time constant of about 0.15 s, wide enough to pull in a tone that is 1 Hz off. */
    private static final int STEP_BITS = 4;

    private static final int STEER_FRAMES = 25;

    /** Phase steps for each radian turned since the last steering: a loop gain of 1.5 a second. */
    private static final long STEER_GAIN = 2_050_000;

    /** Below 8 µV the rotation is noise, and the frequency is left alone. */
    private static final long WEAKEST_POWER = (8 * 16) * (8 * 16);

    static {
        for (int i = 0; i < SINE.length; i++) {
            SINE[i] = (int) StrictMath.round(StrictMath.sin(2 * Math.PI * i / SINE.length) * (1 << SINE_BITS));
        }
    }

    private final int nominalStep;
    private int step;
    private int phase;
    private long inPhase;
    private long quadrature;
    private int lastCosine;
    private int lastSine;
    private int lastError;
    private int lastSlope;
    private long usualBendTimes32;
    private int untilSteering = STEER_FRAMES;
    private long steeredInPhase;
    private long steeredQuadrature;
    private long power;

    MainsTone(int hertz) {
        nominalStep = (int) (((long) hertz << 32) / FRAME_RATE);
        step = nominalStep;
    }

    /** Returns the sample without the tone. */
    int cancel(int sample) {
        int sine = SINE[phase >>> (32 - TABLE_BITS)];
        int cosine = SINE[(phase + QUARTER_TURN) >>> (32 - TABLE_BITS)];
        phase += step;
        int error = sample - (int) Fixed.round(inPhase * cosine + quadrature * sine, SINE_BITS + WEIGHT_BITS);
        int slope = error - lastError;
        int bend = lastSlope - slope;
        usualBendTimes32 += Math.abs(bend) - (usualBendTimes32 >> 5);
        long clipped = Fixed.limit(bend, (int) (usualBendTimes32 >> 4));
        inPhase += Fixed.round(clipped * lastCosine, SINE_BITS - WEIGHT_BITS + STEP_BITS);
        quadrature += Fixed.round(clipped * lastSine, SINE_BITS - WEIGHT_BITS + STEP_BITS);
        lastCosine = cosine;
        lastSine = sine;
        lastError = error;
        lastSlope = slope;
        if (--untilSteering == 0) {
            steer();
        }
        return error;
    }

    /** Keeps the oscillator in step across a missing sample. */
    void coast() {
        phase += step;
    }

    /** The squared amplitude. */
    long power() {
        return power;
    }

    private void steer() {
        untilSteering = STEER_FRAMES;
        long a = inPhase >> WEIGHT_BITS;
        long b = quadrature >> WEIGHT_BITS;
        power = a * a + b * b;
        if (power > WEAKEST_POWER) {
            long turned =
                    Fixed.limit((steeredQuadrature * a - steeredInPhase * b) / (power / Fixed.ONE), Fixed.ONE / 2);
            step = nominalStep + Fixed.limit(step - nominalStep + turned * STEER_GAIN / Fixed.ONE, nominalStep / 50);
        }
        steeredInPhase = a;
        steeredQuadrature = b;
    }
}
