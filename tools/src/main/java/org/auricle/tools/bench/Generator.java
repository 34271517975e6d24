package org.auricle.tools.bench;

import java.util.function.DoubleUnaryOperator;

/** What an ECG simulator puts on the electrodes. It is asked once for each sample, in order. */
@FunctionalInterface
interface Generator {
    /** Sets the terminals, which are at rest to begin with, for a time since the setting was made. */
    void drive(double seconds, Terminals terminals);

    /** The same microvolts on both leads. */
    static Generator of(DoubleUnaryOperator microvoltsAtSeconds) {
        return (seconds, terminals) -> terminals.add(microvoltsAtSeconds.applyAsDouble(seconds));
    }

    static DoubleUnaryOperator sine(double hertz, double peakToPeakMicrovolts) {
        return seconds -> peakToPeakMicrovolts / 2 * Math.sin(2 * Math.PI * hertz * seconds);
    }

    default Generator plus(Generator other) {
        return (seconds, terminals) -> {
            drive(seconds, terminals);
            other.drive(seconds, terminals);
        };
    }
}
