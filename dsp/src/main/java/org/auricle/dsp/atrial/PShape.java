package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;

/** The wearer's P wave as the two leads show it, learned from the likely ones. */
final class PShape {
    static final int REACH = Ticks.of(128);
    static final int LENGTH = 2 * REACH + 1;

    private static final int COMPARED_REACH = Ticks.of(72);

    private final AtrialLead[] leads;
    private final AverageWave[] usual = {new AverageWave(LENGTH, 12), new AverageWave(LENGTH, 12)};
    private final int[][] waves = new int[2][LENGTH];
    private final long[] dots = new long[2];
    private final long[] ownEnergies = new long[2];
    private final long[] usualEnergies = new long[2];

    PShape(AtrialLead[] leads) {
        this.leads = leads;
    }

    /** Reads the wave at a tick and compares it with the usual one, for the calls that follow. */
    void load(long tick) {
        for (int lead = 0; lead < 2; lead++) {
            int[] wave = waves[lead];
            for (int i = 0; i < LENGTH; i++) {
                wave[i] = leads[lead].residual.around(tick - REACH + i, 1) / 3;
            }
            level(wave);
            int from = REACH - COMPARED_REACH;
            int[] mean = usual[lead].mean();
            dots[lead] = Fixed.dot(wave, from, mean, from, 2 * COMPARED_REACH + 1);
            ownEnergies[lead] = Fixed.dot(wave, from, wave, from, 2 * COMPARED_REACH + 1);
            usualEnergies[lead] = Fixed.dot(mean, from, mean, from, 2 * COMPARED_REACH + 1);
        }
    }

    int likeness(int lead) {
        return Fixed.correlation(dots[lead], ownEnergies[lead], usualEnergies[lead]);
    }

    /** The wave's size against the usual one's, along that one's shape. */
    int size(int lead) {
        return Fixed.fraction(dots[lead], usualEnergies[lead]);
    }

    int[] wave(int lead) {
        return waves[lead];
    }

    int[] usual(int lead) {
        return usual[lead].mean();
    }

    void learn() {
        usual[0].add(waves[0]);
        usual[1].add(waves[1]);
    }

    /** Takes out the mean and the tilt of the middle of a wave. */
    static void level(int[] wave) {
        int sum = 0;
        int moment = 0;
        for (int i = -COMPARED_REACH; i <= COMPARED_REACH; i++) {
            sum += wave[REACH + i];
            moment += i * wave[REACH + i];
        }
        int count = 2 * COMPARED_REACH + 1;
        int mean = sum / count;
        int tilt = (int) (256L * moment / (COMPARED_REACH * (COMPARED_REACH + 1) * count / 3));
        for (int i = 0; i < LENGTH; i++) {
            wave[i] = Fixed.limit(wave[i] - mean - ((tilt * (i - REACH)) >> 8), 16_383);
        }
    }
}
