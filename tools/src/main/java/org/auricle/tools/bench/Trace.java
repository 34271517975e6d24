package org.auricle.tools.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** One lead while a setting was measured, raw or as reports show it. */
final class Trace {
    /** The names of a capture's traces, in order. */
    static final List<String> NAMES = List.of("P raw", "R raw", "P shown", "R shown");

    private final String name;
    private final boolean raw;
    private final double[] microvolts;
    private final double rateHertz;

    Trace(String name, boolean raw, double[] microvolts, double rateHertz) {
        this.name = name;
        this.raw = raw;
        this.microvolts = microvolts;
        this.rateHertz = rateHertz;
    }

    String name() {
        return name;
    }

    boolean raw() {
        return raw;
    }

    /** The samples, which must not be changed. */
    double[] microvolts() {
        return microvolts;
    }

    /** By the device's time base. */
    double rateHertz() {
        return rateHertz;
    }

    int samples(double seconds) {
        return (int) Math.round(seconds * rateHertz);
    }

    double median() {
        return StatUtils.percentile(microvolts, 50);
    }

    double peakToPeak() {
        return StatUtils.max(microvolts) - StatUtils.min(microvolts);
    }

    /**
     * The peak-to-peak size of a sine in each of a row of windows, by least squares beside a straight baseline. Short
     * windows forgive a generator whose frequency is a little off.
     */
    DoubleStream sines(double hertz, double windowSeconds) {
        int length = samples(windowSeconds);
        double[][] terms = new double[length][];
        for (int i = 0; i < length; i++) {
            double phase = 2 * Math.PI * hertz * i / rateHertz;
            terms[i] = new double[] {Math.sin(phase), Math.cos(phase), (double) i / length};
        }
        return IntStream.range(0, microvolts.length / length).mapToDouble(window -> {
            OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
            fit.newSampleData(Arrays.copyOfRange(microvolts, window * length, (window + 1) * length), terms);
            double[] weights = fit.estimateRegressionParameters();
            return 2 * Math.hypot(weights[1], weights[2]);
        });
    }

    /** The mean peak-to-peak size of a sine, in windows of four cycles. */
    double sine(double hertz) {
        return sines(hertz, 4 / hertz).average().orElse(Double.NaN);
    }

    /** Where the trace rises through a level after it has been {@code margin} below it, in fractional samples. */
    double[] rises(double level, double margin) {
        DoubleStream.Builder rises = DoubleStream.builder();
        boolean armed = false;
        for (int i = 0; i < microvolts.length; i++) {
            if (armed && microvolts[i] >= level) {
                rises.add(i - (microvolts[i] - level) / (microvolts[i] - microvolts[i - 1]));
                armed = false;
            }
            armed |= microvolts[i] < level - margin;
        }
        return rises.build().toArray();
    }
}
