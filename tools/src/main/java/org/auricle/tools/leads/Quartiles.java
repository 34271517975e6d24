package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The median and quartiles of a measure over subjects, interpolated linearly. Undefined values are left out. */
record Quartiles(double lower, double median, double upper) {
    static Quartiles of(double[] values) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(Arrays.stream(values).filter(Double::isFinite).toArray());
        return new Quartiles(percentile.evaluate(25), percentile.evaluate(50), percentile.evaluate(75));
    }

    static <T> Quartiles of(List<T> subjects, ToDoubleFunction<T> measure) {
        return of(subjects.stream().mapToDouble(measure).toArray());
    }

    /** As the papers write it, or the median alone where there is no spread. */
    String text(int decimals) {
        return text(value -> Table.number(value, decimals));
    }

    String text(DoubleFunction<String> format) {
        return format.apply(median)
                + (upper > lower ? " (" + format.apply(lower) + "; " + format.apply(upper) + ")" : "");
    }
}
