package org.auricle.tools.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.auricle.dsp.Signals;

/**
 * How one signal's stored integers map to microvolts: {@code centre + stored * step}. The range is symmetric, since the
 * eight characters of an EDF header could not state an asymmetric one exactly, and zero would move by half a step.
 *
 * @param lowestStored the least that a sample is stored as
 */
record EdfScale(long centreMicrovolts, double stepMicrovolts, int digitalMaximum, int lowestStored) {
    private static final int LARGEST_CODE = (1 << 23) - 1;

    /** Stores the chip's codes as they are, its negative rail included. */
    static EdfScale ofCodes(double microvoltsPerCode) {
        return new EdfScale(0, microvoltsPerCode, LARGEST_CODE, -LARGEST_CODE - 1);
    }

    /** The finest whole multiple of the leads' unit that holds a range, with the digital minimum kept for gaps. */
    static EdfScale fitting(double lowestMicrovolts, double highestMicrovolts, int bits) {
        int digitalMaximum = (1 << (bits - 1)) - Signals.UNITS_PER_MICROVOLT;
        long centre = Math.round((lowestMicrovolts + highestMicrovolts) / 2);
        double reach = Math.max(highestMicrovolts - centre, centre - lowestMicrovolts);
        double units = Math.max(1, Math.ceil(reach * Signals.UNITS_PER_MICROVOLT / (digitalMaximum - 1)));
        return new EdfScale(centre, units / Signals.UNITS_PER_MICROVOLT, digitalMaximum, 1 - digitalMaximum);
    }

    /** NaN becomes the digital minimum. */
    int stored(double microvolts) {
        if (Double.isNaN(microvolts)) {
            return -digitalMaximum;
        }
        return (int) Math.max(
                lowestStored, Math.min(digitalMaximum, Math.round((microvolts - centreMicrovolts) / stepMicrovolts)));
    }

    String physicalMinimum() {
        return plain(centreMicrovolts - digitalMaximum * stepMicrovolts);
    }

    String physicalMaximum() {
        return plain(centreMicrovolts + digitalMaximum * stepMicrovolts);
    }

    /** In seven characters and a sign, so that both ends round alike. */
    private static String plain(double microvolts) {
        int decimals =
                Math.max(0, 6 - Long.toString(Math.abs((long) microvolts)).length());
        return BigDecimal.valueOf(microvolts)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
