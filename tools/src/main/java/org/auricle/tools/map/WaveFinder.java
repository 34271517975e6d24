package org.auricle.tools.map;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the waves of one beat from all its signals together: the QRS complex by speed, P and T by magnitude. */
final class WaveFinder {
    /** The QRS complex lasts while the map changes at more than this share of its top speed. */
    private static final double QRS_SPEED_SHARE = 0.04;

    /** A QRS complex is many times faster than the rest of the beat; noise alone is not. */
    private static final double QRS_SPEED_OVER_MEDIAN = 4;

    private static final double QUIET_MILLIS = 10;
    private static final double LONGEST_QT_MILLIS = 600;
    private static final double T_FALL_MILLIS = 200;
    private static final double P_HALF_MILLIS = 120;
    private static final double P_PEAK_BEFORE_QRS_MILLIS = 25;

    /** The P peak is sought at normal PR intervals first, where the T wave before cannot be taken for it. */
    private static final double USUAL_P_REACH_MILLIS = 220;

    private static final double LONGEST_P_REACH_MILLIS = 400;

    /** A wave ends where this share of its height above the next trough is left. */
    private static final double FOOT_SHARE = 0.04;

    private static final double SMALLEST_P_MICROVOLTS = 4;
    private static final double SMALLEST_P_PROMINENCE = 0.3;

    /** A map that never comes this near to zero has electrode offsets. */
    private static final double OFFSET_MICROVOLTS = 15;

    private final double[][] signals;
    private final double rateHertz;

    WaveFinder(double[][] signals, double rateHertz) {
        this.signals = signals;
        this.rateHertz = rateHertz;
    }

    Optional<Window> qrs() {
        double[] speed = Curves.speed(signals, rateHertz);
        int peak = Curves.highest(speed, 0, speed.length);
        double[] sorted = speed.clone();
        Arrays.sort(sorted);
        if (speed[peak] <= QRS_SPEED_OVER_MEDIAN * sorted[sorted.length / 2]) {
            return Optional.empty();
        }
        double noise = sorted[sorted.length / 5];
        double threshold = Math.max(QRS_SPEED_SHARE * speed[peak], 1.5 * noise);
        return Optional.of(new Window(lastBusy(speed, peak, -1, threshold), lastBusy(speed, peak, 1, threshold)));
    }

    /** The P wave before {@code qrs}, or null if nothing stands out there. */
    @Nullable
    Window p(Window qrs) {
        Window rough = p(magnitude(qrs.first()), qrs);
        // Atrial repolarisation shifts the PR segment, so offsets are better measured just before the wave.
        Window refined = rough == null ? null : p(magnitude(rough.first()), qrs);
        return refined != null ? refined : rough;
    }

    private @Nullable Window p(double[] magnitude, Window qrs) {
        Window usual = pWithin(magnitude, qrs, USUAL_P_REACH_MILLIS);
        return usual != null ? usual : pWithin(magnitude, qrs, LONGEST_P_REACH_MILLIS);
    }

    Window stt(Window qrs) {
        double[] magnitude = magnitude(qrs.first());
        int first = Curves.clamp(qrs.last() + 1, magnitude);
        int latest = qrs.first() + samples(LONGEST_QT_MILLIS) - samples(T_FALL_MILLIS / 2);
        int peak = Curves.highest(magnitude, first + samples(40), latest);
        int trough = Curves.lowest(magnitude, peak, peak + samples(T_FALL_MILLIS));
        return new Window(first, foot(magnitude, peak, trough));
    }

    private @Nullable Window pWithin(double[] magnitude, Window qrs, double reachMillis) {
        int latest = qrs.first() - samples(P_PEAK_BEFORE_QRS_MILLIS);
        if (latest <= 0) {
            return null;
        }
        int peak = Curves.highest(magnitude, qrs.first() - samples(reachMillis), latest);
        int before = Curves.lowest(magnitude, peak - samples(P_HALF_MILLIS), peak);
        int limit = Math.min(qrs.first() - samples(2 * QUIET_MILLIS), peak + samples(P_HALF_MILLIS));
        int after = Curves.lowest(magnitude, peak, limit);
        double prominence = magnitude[peak] - Math.max(magnitude[before], magnitude[after]);
        if (prominence < Math.max(SMALLEST_P_MICROVOLTS, SMALLEST_P_PROMINENCE * magnitude[peak])) {
            return null;
        }
        return new Window(foot(magnitude, peak, before), foot(magnitude, peak, after));
    }

    /** If the map has offsets, zero is taken to be its level just before {@code zeroSample}. */
    private double[] magnitude(int zeroSample) {
        double[] magnitude = Curves.magnitude(signals, new double[signals.length], rateHertz);
        if (magnitude[Curves.lowest(magnitude, 0, magnitude.length)] < OFFSET_MICROVOLTS) {
            return magnitude;
        }
        double[] offsets = Arrays.stream(signals)
                .mapToDouble(signal -> Curves.mean(signal, zeroSample - samples(2 * QUIET_MILLIS), zeroSample))
                .toArray();
        return Curves.magnitude(signals, offsets, rateHertz);
    }

    private int lastBusy(double[] speed, int peak, int step, double threshold) {
        int busy = peak;
        for (int sample = peak;
                sample >= 0 && sample < speed.length && Math.abs(sample - busy) <= samples(QUIET_MILLIS);
                sample += step) {
            if (speed[sample] > threshold) {
                busy = sample;
            }
        }
        return busy;
    }

    private static int foot(double[] magnitude, int peak, int trough) {
        double level = magnitude[trough] + FOOT_SHARE * (magnitude[peak] - magnitude[trough]);
        int sample = peak;
        while (sample != trough && magnitude[sample] > level) {
            sample += Integer.signum(trough - peak);
        }
        return sample;
    }

    private int samples(double millis) {
        return Curves.samples(millis, rateHertz);
    }
}
