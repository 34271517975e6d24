package org.auricle.dsp.atrial;

import java.util.Arrays;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;

/** Averages each minute's conducted P waves of the usual shape, and measures the mean wave. */
final class PAverager {
    /** Fewer waves than this leave too much noise in the mean. */
    private static final int FEWEST_WAVES = 8;

    /** The mean is measured in eighths of a microvolt. */
    private static final int SCALE = 8;

    private final PDelineator delineator;
    private final AtrialListener listener;
    private final int[] sums = new int[PShape.LENGTH];
    private final int[] shape = new int[(PShape.LENGTH - 1) * Ticks.FRAMES];
    private final int[] microvolts = new int[PShape.LENGTH];
    private int waves;
    private int toComplexSum;

    PAverager(PDelineator delineator, AtrialListener listener) {
        this.delineator = delineator;
        this.listener = listener;
    }

    void add(RunningSum residual, long tick, int toComplex) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += residual.get(tick - PShape.REACH + i);
        }
        toComplexSum += toComplex;
        waves++;
    }

    void closeMinute(long end) {
        if (waves >= FEWEST_WAVES) {
            report(end);
        }
        Arrays.fill(sums, 0);
        waves = 0;
        toComplexSum = 0;
    }

    private void report(long end) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = SCALE * sums[i] / waves;
            microvolts[i] = sums[i] / SCALE;
        }
        int toComplex = toComplexSum / waves;
        PShape.level(microvolts);
        delineator.delineate(Ticks.LONG_AGO, microvolts, toComplex);
        long energy = 0;
        for (int place = delineator.onset; place < delineator.offset; place++) {
            long height = delineator.height(sums, place);
            energy += height * height;
        }
        for (int i = 0; i < shape.length; i++) {
            int earlier = delineator.height(sums, i / 2 - PShape.REACH);
            shape[i] = (earlier + delineator.height(sums, (i + 1) / 2 - PShape.REACH)) / (2 * SCALE);
        }
        int duration = delineator.offset - delineator.onset;
        int rms = (int) (Fixed.sqrt(energy / duration) / SCALE);
        listener.averagedP(end - Ticks.PER_MINUTE, end, waves, duration, rms, toComplex - delineator.onset, shape);
    }
}
