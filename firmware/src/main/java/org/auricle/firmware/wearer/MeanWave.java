package org.auricle.firmware.wearer;

import java.util.List;
import org.auricle.dsp.Signals;

/**
 * The size of a wave averaged over several beats, measured from the line that joins its ends.
 *
 * @param count how many were averaged
 * @param highestMicrovolts never below 0
 * @param lowestMicrovolts never above 0
 */
record MeanWave(int count, double rmsMicrovolts, double highestMicrovolts, double lowestMicrovolts) {
    /** Fewer waves than this do not tell a shape from noise. */
    static final int FEWEST = 4;

    /** Averages the stretch {@code from..to} around each centre that lies wholly in {@code signal[0..length)}. */
    static MeanWave of(int[] signal, int length, List<Integer> centres, int from, int to) {
        List<Integer> inside = centres.stream()
                .filter(centre -> centre + from >= 0 && centre + to < length)
                .toList();
        if (inside.isEmpty() || to <= from) {
            return new MeanWave(0, 0, 0, 0);
        }
        int last = to - from;
        double[] mean = new double[last + 1];
        for (int centre : inside) {
            for (int i = 0; i <= last; i++) {
                mean[i] += (double) signal[centre + from + i] / Signals.UNITS_PER_MICROVOLT / inside.size();
            }
        }
        double squares = 0;
        double highest = 0;
        double lowest = 0;
        for (int i = 0; i <= last; i++) {
            double value = mean[i] - (mean[0] + (mean[last] - mean[0]) * i / last);
            squares += value * value;
            highest = Math.max(highest, value);
            lowest = Math.min(lowest, value);
        }
        return new MeanWave(inside.size(), Math.sqrt(squares / mean.length), highest, lowest);
    }

    /** Whether it points clearly downwards; a biphasic wave does not. */
    boolean isInverted() {
        return -lowestMicrovolts > 1.5 * highestMicrovolts;
    }
}
