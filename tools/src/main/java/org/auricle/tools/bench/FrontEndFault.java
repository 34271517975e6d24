package org.auricle.tools.bench;

import java.util.Locale;

/** What can be wrong between the simulator and the simulated chip. Each procedure fails for at least one of these. */
enum FrontEndFault {
    /** 12 µV RMS of noise. */
    NOISY,
    /** The gain is 15 % low. */
    LOW_GAIN,
    /** The amplifier clips at ±300 mV. */
    CLIPPING,
    /** A low-pass filter at 25 Hz. */
    LOW_PASS,
    /** A coupling capacitor makes a high-pass filter at 0.5 Hz. */
    HIGH_PASS,
    /** The inputs are out of balance, and let through 0.3 % of the common mode. */
    IMBALANCE,
    /** The chip's oscillator is 4.5 % fast, which moves the mains out of the filter's reach. */
    FAST_CHIP,
    /** The host's clock, which the time base trusts, is 0.1 % fast. */
    FAST_HOST,
    /** The signal is lost for 3 s in every 7, unflagged. */
    DROPOUTS,
    /** Crossover distortion swallows whatever is within ±0.2 mV. */
    DEAD_ZONE,
    /** The signal comes again 375 ms later. */
    ECHO,
    /** A loose electrode floats at zero, and the comparators miss it. */
    BLIND_LEAD_OFF;

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
