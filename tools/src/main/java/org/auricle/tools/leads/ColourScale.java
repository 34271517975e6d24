package org.auricle.tools.leads;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.auricle.tools.html.Axis;

/** Equal bands of colour between two values; values beyond take the end bands. */
record ColourScale(double lowest, double highest, List<Integer> stops, DoubleFunction<String> label) {
    static final int BANDS = 16;

    private static final List<Integer> BLUE_TO_RED = List.of(0x1f5a96, 0x8cbbd9, 0xf4f1ec, 0xeea484, 0xae2a2f);
    private static final List<Integer> PALE_TO_DARK = List.of(0xfdf6dc, 0xf6c66b, 0xe0743a, 0x9c2a3c, 0x44163f);

    /** Potentials, with zero in the middle. */
    static ColourScale microvolts(double[] values) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(1);
        double step = Axis.step(largest, 10);
        double limit = Math.max(1, Math.ceil(largest / step)) * step;
        return new ColourScale(-limit, limit, BLUE_TO_RED, value -> Table.number(value, 0) + " µV");
    }

    static ColourScale normalised() {
        return new ColourScale(0, 1, BLUE_TO_RED, value -> Table.number(value, 2));
    }

    static ColourScale share() {
        return new ColourScale(0, 1, PALE_TO_DARK, value -> Table.number(100 * value, 0) + " %");
    }

    /** Base-2 logarithms of a ratio. */
    static ColourScale logRatio() {
        return new ColourScale(-4, 4, BLUE_TO_RED, value -> Table.number(Math.pow(2, value), value < 0 ? 2 : 0));
    }

    /** The value at which a band begins. */
    double edge(int band) {
        return lowest + (highest - lowest) * band / BANDS;
    }

    String colour(int band) {
        double along = (band + 0.5) / BANDS * (stops.size() - 1);
        int from = stops.get((int) along);
        int to = stops.get((int) along + 1);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int start = (from >> shift) & 0xff;
            colour |= (int) Math.round(start + (along % 1) * (((to >> shift) & 0xff) - start)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
