package org.auricle.tools.summary;

import java.util.Arrays;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/** The mean of the minutes' averaged P waves, each weighted by its number of waves. */
final class AveragedWaveTally {
    private double[] shapeSums = new double[0];
    private double durationSum;
    private double rmsSum;
    private long waves;

    void add(Event.AveragedP minute) {
        if (waves == 0) {
            shapeSums = new double[minute.shapeMicrovolts().size()];
        }
        double weight = minute.waves();
        for (int i = 0; i < Math.min(shapeSums.length, minute.shapeMicrovolts().size()); i++) {
            shapeSums[i] += weight * minute.shapeMicrovolts().get(i);
        }
        durationSum += weight * minute.durationMillis();
        rmsSum += weight * minute.rmsMicrovolts();
        waves += minute.waves();
    }

    Summary.@Nullable AveragedWave finish(Clock clock) {
        if (waves == 0) {
            return null;
        }
        return new Summary.AveragedWave(
                waves,
                clock.trueMillis(durationSum / waves),
                (int) Math.round(rmsSum / waves),
                Arrays.stream(shapeSums)
                        .mapToObj(sum -> (int) Math.round(sum / waves))
                        .toList());
    }
}
