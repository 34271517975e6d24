package org.auricle.tools.patient;

import org.auricle.dsp.Signals;

/** A sine of unit amplitude, by rotation. In 60 days its amplitude errs by less than a millionth. */
final class Tone {
    private final double stepCosine;
    private final double stepSine;
    private double cosine;
    private double sine;

    Tone(double hertz, double phase) {
        double step = 2 * Math.PI * hertz / Signals.SAMPLE_RATE;
        stepCosine = Math.cos(step);
        stepSine = Math.sin(step);
        cosine = Math.cos(phase);
        sine = Math.sin(phase);
    }

    double next() {
        double value = sine;
        sine = value * stepCosine + cosine * stepSine;
        cosine = cosine * stepCosine - value * stepSine;
        return value;
    }
}
