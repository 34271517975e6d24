package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;
import org.auricle.dsp.learn.Features;

/**
 * The mean and the scatter of one lead's humps at each distance from the beats. A conducted P wave repeats before the
 * complex, what cancellation missed repeats after it, and the waves of AF repeat nowhere.
 */
final class LockedAverage {
    private static final int STEP = 2;

    /** Humps are averaged in quarters of a microvolt. */
    private static final int SCALE = 4;

    private static final int COMPARED_REACH = Ticks.of(64) / STEP;

    private final int first;
    private final AverageWave mean;
    private final AverageWave scatter;
    private final int[] wave;
    private int strongest;

    /** Covers the ticks from {@code first} up to {@code last} after each beat, over {@code memory} beats. */
    LockedAverage(int first, int last, int memory) {
        this.first = first;
        wave = new int[(last - first) / STEP];
        mean = new AverageWave(wave.length, memory);
        scatter = new AverageWave(wave.length, memory);
    }

    void learn(Trace humps, long beat) {
        humps.copy((beat + first) >> 1, 1, wave);
        int[] means = mean.mean();
        // Clipping at a few times the usual size keeps one artefact from owning the mean.
        int bound = mean.count() < 2
                ? 8191
                : Math.min(8191, 3 * (Math.abs(means[strongest]) + scatter.mean()[strongest]) + 16);
        for (int i = 0; i < wave.length; i++) {
            wave[i] = Math.max(-bound, Math.min(bound, SCALE * wave[i]));
        }
        mean.add(wave);
        int largest = 0;
        for (int i = 0; i < wave.length; i++) {
            wave[i] = Math.abs(wave[i] - means[i]);
            if (Math.abs(means[i]) > largest) {
                largest = Math.abs(means[i]);
                strongest = i;
            }
        }
        scatter.add(wave);
    }

    /** How well the strongest wave repeats: its mean against its scatter, as a ratio. */
    int coherence() {
        return Fixed.ratio(Math.abs(mean.mean()[strongest]) + 1, scatterAround(strongest));
    }

    /** The height of the strongest wave, in microvolts. */
    int height() {
        return Math.abs(mean.mean()[strongest]) / SCALE;
    }

    /** Describes how far the hump at {@code tick}, which lies {@code fromBeat} after a beat, repeats. */
    void describe(Trace humps, long tick, int fromBeat, Features features) {
        int index = (fromBeat - first + 1) >> 1;
        if (index < 0 || index >= wave.length) {
            for (int i = 0; i < 4; i++) {
                features.add(0);
            }
            return;
        }
        int[] means = mean.mean();
        int own = SCALE * humps.get(tick >> 1);
        int usual = Integer.signum(own) * means[index];
        long dot = 0;
        long ownEnergy = 0;
        long usualEnergy = 0;
        for (int i = Math.max(0, index - COMPARED_REACH);
                i <= Math.min(wave.length - 1, index + COMPARED_REACH);
                i += 2) {
            long hump = (long) SCALE * humps.get((tick >> 1) + i - index);
            dot += hump * means[i];
            ownEnergy += hump * hump;
            usualEnergy += (long) means[i] * means[i];
        }
        features.add(Fixed.correlation(dot, ownEnergy, usualEnergy));
        features.add(Fixed.fraction(usual, scatterAround(index)));
        features.add(Fixed.fraction(usual, Math.abs(own)));
        features.add(Fixed.fraction(usual, Math.abs(means[strongest])));
    }

    private int scatterAround(int index) {
        int[] scatters = scatter.mean();
        int earlier = scatters[Math.max(0, index - 3)];
        int later = scatters[Math.min(wave.length - 1, index + 3)];
        return (earlier + scatters[index] + later) / 3 + SCALE;
    }
}
