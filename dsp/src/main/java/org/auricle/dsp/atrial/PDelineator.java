package org.auricle.dsp.atrial;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.learn.Model;

/** Finds where a P wave begins, peaks and ends. Places are in ticks from the middle of the wave it is given. */
final class PDelineator {
    private static final int MIDDLE = PShape.REACH;
    private static final int NEAREST_EDGE = Ticks.of(12);
    private static final int FLANK = Ticks.of(60);
    private static final int FARTHEST_COMPLEX = Ticks.of(240);

    private final Judge judge;
    private final Features features = new Features();
    int onset;
    int peak;
    int offset;

    PDelineator(Judge judge) {
        this.judge = judge;
    }

    /** Delineates a wave of {@link PShape#LENGTH} ticks whose middle lies {@code toComplex} before a QRS onset. */
    void delineate(long tick, int[] wave, int toComplex) {
        int top = top(wave);
        int height = 2 * wave[top] - wave[MIDDLE - FLANK] - wave[MIDDLE + FLANK];
        int scale = (height < 0 ? -1 : 1) * (range(wave) + 1);
        features.clear();
        features.add(Math.min(toComplex, FARTHEST_COMPLEX));
        features.add(Fixed.log(Math.abs(scale)));
        features.add(top - MIDDLE);
        for (int direction = -1; direction <= 1; direction += 2) {
            features.add(knee(wave, top, direction, Ticks.of(80), scale));
            features.add(knee(wave, top, direction, Ticks.of(112), scale));
            features.add(knee(wave, top, direction, Ticks.of(96), -scale));
        }
        long gain = (256L << 16) / scale;
        for (int i = 4; i < wave.length - 4; i += 2) {
            features.add((int) ((gain * (wave[i + 2] - wave[i - 2])) >> 16));
            features.add((int) ((gain * (2L * wave[i] - wave[i - 4] - wave[i + 4])) >> 16));
        }
        onset = -ticks(judge.score(Model.P_ONSET, tick, features), MIDDLE);
        offset = ticks(judge.score(Model.P_OFFSET, tick, features), Math.min(MIDDLE, toComplex));
        peak = Fixed.clamp(top - MIDDLE, onset + 1, offset - 1);
    }

    /** The wave's height at {@code place} above the line from its onset to its offset. */
    int height(int[] wave, int place) {
        int chord = wave[MIDDLE + onset] * (offset - place) + wave[MIDDLE + offset] * (place - onset);
        return wave[MIDDLE + place] - chord / (offset - onset);
    }

    private static int ticks(int score, int farthest) {
        return Math.max(NEAREST_EDGE, Math.min(farthest, (score + Judge.UNIT / 2) / Judge.UNIT));
    }

    private static int top(int[] wave) {
        int flanks = wave[MIDDLE - FLANK] + wave[MIDDLE + FLANK];
        int top = MIDDLE;
        for (int i = MIDDLE - Ticks.of(24); i <= MIDDLE + Ticks.of(24); i++) {
            top = Math.abs(2 * wave[i] - flanks) > Math.abs(2 * wave[top] - flanks) ? i : top;
        }
        return top;
    }

    private static int range(int[] wave) {
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int i = MIDDLE - FLANK; i <= MIDDLE + FLANK; i++) {
            highest = Math.max(highest, wave[i]);
            lowest = Math.min(lowest, wave[i]);
        }
        return highest - lowest;
    }

    /** The foot of the wave: the point that sags farthest below the line from its top to a point beyond it. */
    private static int knee(int[] wave, int top, int direction, int reach, int sign) {
        int far = MIDDLE + direction * reach;
        int length = Math.abs(far - top);
        int knee = top;
        int deepest = 0;
        for (int step = 1; step < length; step++) {
            int i = top + direction * step;
            int sag = Integer.signum(sign) * (wave[top] * (length - step) + wave[far] * step - wave[i] * length);
            if (sag > deepest) {
                deepest = sag;
                knee = i;
            }
        }
        return knee - MIDDLE;
    }
}
