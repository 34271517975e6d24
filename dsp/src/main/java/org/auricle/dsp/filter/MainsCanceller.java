package org.auricle.dsp.filter;

import org.jspecify.annotations.Nullable;

/** Subtracts mains hum, with no delay. */
final class MainsCanceller {
    private final MainsTone tone = new MainsTone();
    private final @Nullable MainsFinder finder;

    /** Takes 50 or 60, or 0 to find the frequency in the signal. */
    MainsCanceller(int hertz) {
        finder = hertz == 0 ? new MainsFinder() : null;
        tone.tune(finder == null ? hertz : finder.hertz());
    }

    /** Takes a sample within ±2^24. */
    int next(int sample) {
        if (finder != null && finder.next(sample)) {
            tone.tune(finder.hertz());
        }
        return tone.cancel(sample);
    }

    /** Steps over a missing sample. */
    void coast() {
        tone.coast();
    }
}
