package org.auricle.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A drawn ECG of bell-shaped waves, in microvolts, for tests that need to know every wave. */
public final class Ecg {
    public static final double PR_SECONDS = 0.15;

    public final double[] pLead;
    public final double[] rLead;
    public final List<Double> beats = new ArrayList<>();
    public final List<Double> pWaves = new ArrayList<>();

    /** Starts with 3 µV of seeded noise. */
    public Ecg(double seconds) {
        Random random = new Random(7);
        pLead = random.doubles((int) (seconds * Signals.SAMPLE_RATE), -5, 5).toArray();
        rLead = random.doubles(pLead.length, -5, 5).toArray();
    }

    /** Sinus rhythm at about 70 a minute, with respiratory variation. */
    public static Ecg sinus(double seconds) {
        return new Ecg(seconds).sinus(0.5, seconds - 0.15, 130);
    }

    public Ecg sinus(double from, double to, double pMicrovolts) {
        for (double t = from; t < to; t += 0.85 + 0.03 * Math.sin(1.3 * t)) {
            pWave(t - PR_SECONDS, pMicrovolts).beat(t);
        }
        return this;
    }

    public Ecg pWave(double t, double microvolts) {
        if (microvolts != 0) {
            pWaves.add(t);
        }
        return wave(t, 0.022, microvolts, 0.35 * microvolts);
    }

    public Ecg beat(double t) {
        beats.add(t);
        return wave(t - 0.025, 0.008, -90, -150)
                .wave(t, 0.010, 1000, 1600)
                .wave(t + 0.028, 0.009, -350, -300)
                .wave(t + 0.27, 0.048, 330, 260);
    }

    /** A wide beat with a T wave that points the other way. */
    public Ecg ventricularBeat(double t) {
        beats.add(t);
        return wave(t, 0.03, -1500, 1300).wave(t + 0.06, 0.02, -300, -500).wave(t + 0.28, 0.06, 550, -450);
    }

    public Ecg wave(double centre, double width, double onP, double onR) {
        int first = Math.max(0, (int) ((centre - 5 * width) * Signals.SAMPLE_RATE));
        for (int i = first; i < Math.min(pLead.length, (centre + 5 * width) * Signals.SAMPLE_RATE); i++) {
            double bell = Math.exp(-Math.pow((time(i) - centre) / width, 2) / 2);
            pLead[i] += onP * bell;
            rLead[i] += onR * bell;
        }
        return this;
    }

    /** Adds a function of time to both leads. */
    public Ecg plus(DoubleUnaryOperator microvolts) {
        for (int i = 0; i < pLead.length; i++) {
            double value = microvolts.applyAsDouble(time(i));
            pLead[i] += value;
            rLead[i] += value;
        }
        return this;
    }

    public Ecg times(double gain) {
        Arrays.setAll(pLead, i -> gain * pLead[i]);
        Arrays.setAll(rLead, i -> gain * rLead[i]);
        return this;
    }

    public static double time(long sample) {
        return (double) sample / Signals.SAMPLE_RATE;
    }

    public static int units(double microvolts) {
        return (int) Math.round(microvolts * Signals.UNITS_PER_MICROVOLT);
    }
}
