package org.auricle.tools.signal;

/**
 * A Kaiser-windowed sinc, cut into one row of taps for each position between two input samples.
 *
 * <p>As a share of the lower of the two rates, it is flat to 0.38 and 80 dB down from 0.54. Each row sums to 1, so an
 * electrode's offset passes without ripple.
 */
final class SincTable {
    private static final double CUTOFF = 0.46;
    private static final int HALF_WIDTH_SAMPLES = 16;
    private static final double KAISER_BETA = 8;

    /** Where no small number of rows is exact, the nearest of this many is within 4 µs at 128 Hz. */
    private static final int MOST_PHASES = 1024;

    private SincTable() {}

    /**
     * Designs the filter.
     *
     * @param step input samples for each output sample
     * @return rows of 2h taps, a multiple of 4; row p of n weighs inputs 1 - h to h for the output at p / n
     */
    static double[][] design(double step) {
        double stretch = Math.max(1, step);
        int half = 2 * (int) Math.ceil(HALF_WIDTH_SAMPLES * stretch / 2);
        double[][] rows = new double[phases(step, (int) Math.ceil(MOST_PHASES / stretch))][2 * half];
        for (int phase = 0; phase < rows.length; phase++) {
            double[] row = rows[phase];
            double sum = 0;
            for (int tap = 0; tap < row.length; tap++) {
                double distance = tap + 1 - half - (double) phase / rows.length;
                row[tap] = sinc(2 * CUTOFF * distance / stretch) * kaiser(distance / half);
                sum += row[tap];
            }
            for (int tap = 0; tap < row.length; tap++) {
                row[tap] /= sum;
            }
        }
        return rows;
    }

    private static int phases(double step, int most) {
        int phases = 1;
        while (phases < most && Math.abs(step * phases - Math.rint(step * phases)) > 1e-12) {
            phases++;
        }
        return phases;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
    }

    /** The window at x from -1 to 1, unscaled: the series of the Bessel function I0. */
    private static double kaiser(double x) {
        double quarterSquare = KAISER_BETA * KAISER_BETA * (1 - x * x) / 4;
        double term = 1;
        double sum = 1;
        for (int k = 1; term > 1e-12; k++) {
            term *= quarterSquare / (k * k);
            sum += term;
        }
        return sum;
    }
}
