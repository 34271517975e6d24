package org.auricle.tools.bench;

import org.auricle.dsp.Signals;

/**
 * One setting of the ECG simulator. It is left to settle, measured, and held until the last findings are in.
 *
 * @param label a few words for tables
 * @param instruction what the engineer is asked to set
 */
record Stimulus(String label, String instruction, int settleSeconds, int measureSeconds, Generator generator) {
    /** Longer than the analysis and the conditioner lag. */
    static final int HOLD_SECONDS = 5;

    int seconds() {
        return settleSeconds + measureSeconds + HOLD_SECONDS;
    }

    int samples() {
        return seconds() * Signals.SAMPLE_RATE;
    }
}
