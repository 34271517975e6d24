package org.auricle.tools.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * Selective averaging of a recording into one PQRST complex. Beats of another shape are left out and wander is removed;
 * then the P wave, the QRS complex and the ST-T segment are each aligned, selected and averaged on their own.
 */
final class BeatAverager {
    private static final double REFRACTORY_MILLIS = 250;

    /** A beat reaches this share of the speed of the usual beat; T waves stay far below it. */
    private static final double BEAT_SPEED_SHARE = 0.4;

    private static final double BEFORE_MILLIS = 420;
    private static final double AFTER_MILLIS = 620;
    private static final double BEFORE_SHARE_OF_RR = 0.42;
    private static final double QRS_HALF_MILLIS = 60;
    private static final double LARGEST_SHIFT_MILLIS = 30;
    private static final double LEVEL_MILLIS = 20;

    /** A wave is left out if its squared distance from the median wave is this many times the usual one. */
    private static final double OUTLIER_RATIO = 4;

    /** Differences below this share of a wave's energy are never a reason to leave it out. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    /** The averaged beat, {@code [signal][sample]}, and how many of the beats found gave its QRS complex. */
    record Average(List<double[]> microvolts, int beatsUsed, int beatsFound) {}

    private final double[][] signals;
    private final double rateHertz;

    private BeatAverager(double[][] signals, double rateHertz) {
        this.signals = signals;
        this.rateHertz = rateHertz;
    }

    /** The average, or nothing if there are not several beats. Wander is taken out of {@code signals} in place. */
    static Optional<Average> average(double[][] signals, double rateHertz) {
        return new BeatAverager(signals, rateHertz).average();
    }

    private Optional<Average> average() {
        int[] found = findBeats();
        if (found.length < 2) {
            return Optional.empty();
        }
        double rr = median(IntStream.range(1, found.length)
                .mapToDouble(beat -> found[beat] - found[beat - 1])
                .toArray());
        int before = Math.min(samples(BEFORE_MILLIS), (int) (BEFORE_SHARE_OF_RR * rr));
        int after = Math.min(samples(AFTER_MILLIS), (int) rr - before);
        int[] whole = Arrays.stream(found)
                .filter(beat -> beat >= before && beat + after < signals[0].length)
                .toArray();
        if (whole.length == 0) {
            return Optional.empty();
        }
        int[] beats = select(whole, -samples(QRS_HALF_MILLIS), samples(QRS_HALF_MILLIS));
        Optional<Window> complex = new WaveFinder(mean(beats, -before, after), rateHertz).qrs();
        if (complex.isEmpty()) {
            return Optional.empty();
        }
        Window qrs = complex.get();
        removeWander(beats, qrs.first() - before - samples(LEVEL_MILLIS / 2));
        double[][] beat = mean(beats, -before, after);
        int atrialEnd = Math.max(0, qrs.first() - samples(LEVEL_MILLIS));
        realign(beat, beats, before, new Window(0, atrialEnd));
        realign(beat, beats, before, new Window(Math.min(before + after, qrs.last() + samples(40)), before + after));
        zeroBeforeP(beat, qrs);
        return Optional.of(new Average(List.of(beat), beats.length, found.length));
    }

    private int[] findBeats() {
        double[] speed = Curves.speed(signals, rateHertz);
        // Two seconds hold a beat at any usual rate, and the median shrugs off an artefact.
        int block = samples(2000);
        double usual = median(IntStream.range(0, Math.max(1, speed.length / block))
                .mapToDouble(index -> speed[Curves.highest(speed, index * block, (index + 1) * block)])
                .toArray());
        int refractory = samples(REFRACTORY_MILLIS);
        return IntStream.range(0, speed.length)
                .filter(sample -> speed[sample] > BEAT_SPEED_SHARE * usual
                        && Curves.highest(speed, sample - refractory, sample + refractory) == sample)
                .toArray();
    }

    private void realign(double[][] beat, int[] beats, int before, Window part) {
        int from = part.first() - before;
        int to = part.last() - before;
        double[][] mean = mean(select(beats, from, to), from, to);
        for (int signal = 0; signal < beat.length; signal++) {
            System.arraycopy(mean[signal], 0, beat[signal], part.first(), part.length());
        }
    }

    /** The beats whose stretch {@code from..to} is like the median one, each shifted to where it fits best. */
    private int[] select(int[] beats, int from, int to) {
        double[][] template = medianShape(beats, from, to);
        double energy = Arrays.stream(template)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
        int[] shifted = new int[beats.length];
        double[] distances = new double[beats.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        int reach = samples(LARGEST_SHIFT_MILLIS);
        for (int beat = 0; beat < beats.length; beat++) {
            for (int shift = -reach; shift <= reach; shift++) {
                double distance = distance(template, beats[beat] + shift + from);
                if (distance < distances[beat]) {
                    distances[beat] = distance;
                    shifted[beat] = beats[beat] + shift;
                }
            }
        }
        double limit = Math.max(OUTLIER_RATIO * median(distances), NEGLIGIBLE_SHARE * energy);
        return IntStream.range(0, beats.length)
                .filter(beat -> distances[beat] <= limit)
                .map(beat -> shifted[beat])
                .toArray();
    }

    private double[][] medianShape(int[] beats, int from, int to) {
        double[][] shape = new double[signals.length][to - from + 1];
        double[] values = new double[beats.length];
        for (int index = 0; index < signals.length; index++) {
            double[] signal = signals[index];
            double[] levels = Arrays.stream(beats)
                    .mapToDouble(beat -> Curves.mean(signal, beat + from, beat + to))
                    .toArray();
            for (int offset = from; offset <= to; offset++) {
                for (int beat = 0; beat < beats.length; beat++) {
                    values[beat] = signal[Curves.clamp(beats[beat] + offset, signal)] - levels[beat];
                }
                shape[index][offset - from] = median(values);
            }
        }
        return shape;
    }

    /** The squared distance of the recording at {@code start} from the template, whatever each signal's level. */
    private double distance(double[][] template, int start) {
        double total = 0;
        for (int index = 0; index < signals.length; index++) {
            double[] signal = signals[index];
            double sum = 0;
            double squares = 0;
            for (int offset = 0; offset < template[index].length; offset++) {
                double difference = signal[Curves.clamp(start + offset, signal)] - template[index][offset];
                sum += difference;
                squares += difference * difference;
            }
            total += Math.max(0, squares - sum * sum / template[index].length);
        }
        return total;
    }

    private double[][] mean(int[] beats, int from, int to) {
        double[][] mean = new double[signals.length][to - from + 1];
        for (int index = 0; index < signals.length; index++) {
            double[] signal = signals[index];
            for (int beat : beats) {
                for (int offset = from; offset <= to; offset++) {
                    mean[index][offset - from] += signal[Curves.clamp(beat + offset, signal)] / beats.length;
                }
            }
        }
        return mean;
    }

    /** Subtracts a spline through each beat's PR level, continued in a straight line past its ends. */
    private void removeWander(int[] beats, int prOffset) {
        if (beats.length < 2) {
            return;
        }
        int half = samples(LEVEL_MILLIS / 2);
        double[] knots =
                Arrays.stream(beats).mapToDouble(beat -> beat + prOffset).toArray();
        for (double[] signal : signals) {
            double[] levels = Arrays.stream(knots)
                    .map(knot -> Curves.mean(signal, (int) knot - half, (int) knot + half))
                    .toArray();
            PolynomialSplineFunction wander = knots.length > 2
                    ? new SplineInterpolator().interpolate(knots, levels)
                    : new LinearInterpolator().interpolate(knots, levels);
            PolynomialSplineFunction slope = wander.polynomialSplineDerivative();
            for (int sample = 0; sample < signal.length; sample++) {
                double within = Math.max(knots[0], Math.min(knots[knots.length - 1], sample));
                signal[sample] -=
                        wander.value(within) + (within == sample ? 0 : slope.value(within) * (sample - within));
            }
        }
    }

    /** Moves zero from the PR segment, which atrial repolarisation shifts, to just before the P wave. */
    private void zeroBeforeP(double[][] beat, Window qrs) {
        Window p = new WaveFinder(beat, rateHertz).p(qrs);
        int end = (p == null ? qrs.first() : p.first()) - samples(LEVEL_MILLIS / 2);
        for (double[] signal : beat) {
            double level = Curves.mean(signal, end - samples(LEVEL_MILLIS), end);
            Arrays.setAll(signal, sample -> signal[sample] - level);
        }
    }

    private static double median(double[] values) {
        return new Median().evaluate(values);
    }

    private int samples(double millis) {
        return Curves.samples(millis, rateHertz);
    }
}
