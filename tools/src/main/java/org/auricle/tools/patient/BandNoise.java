package org.auricle.tools.patient;

import org.auricle.dsp.Signals;

/** Noise of unit variance around a frequency: white noise through a two-pole resonator. */
final class BandNoise {
    private final Chance chance;
    private final double first;
    private final double second;
    private final double drive;
    private double last;
    private double beforeLast;

    BandNoise(Chance chance, double centreHertz, double widthHertz) {
        this.chance = chance;
        double radius = Math.exp(-Math.PI * widthHertz / Signals.SAMPLE_RATE);
        first = 2 * radius * Math.cos(2 * Math.PI * centreHertz / Signals.SAMPLE_RATE);
        second = -radius * radius;
        drive = Math.sqrt((1 + second) * ((1 - second) * (1 - second) - first * first) / (1 - second));
    }

    double next() {
        double value = first * last + second * beforeLast + drive * chance.normal();
        beforeLast = last;
        last = value;
        return value;
    }
}
