package org.auricle.tools.map;

/** One curve for a whole map, in which its waves stand out whatever their direction. */
final class Curves {
    /** Slopes are taken over twice this, and levels averaged over as much: longer than noise, shorter than a wave. */
    private static final double HALF_SPAN_MILLIS = 5;

    private Curves() {}

    /** The RMS over all signals of their change across 10 ms. */
    static double[] speed(double[][] signals, double rateHertz) {
        int half = Math.max(1, samples(HALF_SPAN_MILLIS, rateHertz));
        int length = signals[0].length;
        double[] speed = new double[length];
        for (double[] signal : signals) {
            for (int sample = 0; sample < length; sample++) {
                double change = signal[Math.min(length - 1, sample + half)] - signal[Math.max(0, sample - half)];
                speed[sample] += change * change;
            }
        }
        for (int sample = 0; sample < length; sample++) {
            speed[sample] = Math.sqrt(speed[sample] / signals.length);
        }
        return speed;
    }

    /** The standard deviation over all signals of their smoothed distance from {@code baseline[signal]}. */
    static double[] magnitude(double[][] signals, double[] baseline, double rateHertz) {
        int half = samples(HALF_SPAN_MILLIS, rateHertz);
        int length = signals[0].length;
        double[] magnitude = new double[length];
        for (int sample = 0; sample < length; sample++) {
            double sum = 0;
            double squares = 0;
            for (int signal = 0; signal < signals.length; signal++) {
                double level = mean(signals[signal], sample - half, sample + half) - baseline[signal];
                sum += level;
                squares += level * level;
            }
            magnitude[sample] = Math.sqrt(Math.max(0, squares - sum * sum / signals.length) / signals.length);
        }
        return magnitude;
    }

    /** The mean of the samples from {@code first} to {@code last}, as far as they exist. */
    static double mean(double[] signal, int first, int last) {
        int from = clamp(first, signal);
        int to = clamp(last, signal);
        double sum = 0;
        for (int sample = from; sample <= to; sample++) {
            sum += signal[sample];
        }
        return sum / (to - from + 1);
    }

    /** Where the curve is highest between two samples, as far as they exist. */
    static int highest(double[] curve, int first, int last) {
        return extreme(curve, first, last, 1);
    }

    static int lowest(double[] curve, int first, int last) {
        return extreme(curve, first, last, -1);
    }

    static int samples(double millis, double rateHertz) {
        return (int) Math.round(millis * rateHertz / 1000);
    }

    static int clamp(int sample, double[] signal) {
        return Math.max(0, Math.min(signal.length - 1, sample));
    }

    private static int extreme(double[] curve, int first, int last, int sign) {
        int best = clamp(first, curve);
        for (int sample = best; sample <= clamp(last, curve); sample++) {
            if (sign * curve[sample] > sign * curve[best]) {
                best = sample;
            }
        }
        return best;
    }
}
