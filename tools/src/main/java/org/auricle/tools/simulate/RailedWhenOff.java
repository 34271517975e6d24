package org.auricle.tools.simulate;

import java.io.IOException;
import org.auricle.tools.signal.DerivedSource;
import org.auricle.tools.signal.SignalSource;

/**
 * Shows a loose electrode as an amplifier does, at the rail. WFDB has no other way to tell it from a lost sample, and a
 * replay must.
 */
final class RailedWhenOff extends DerivedSource {
    /** Just past the chip's range at its usual gain. */
    private static final double RAIL_MICROVOLTS = 410_000;

    RailedWhenOff(SignalSource source) {
        super(source);
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        int count = source.read(microvolts);
        for (double[] signal : microvolts) {
            for (int frame = 0; frame < count; frame++) {
                signal[frame] = Math.min(signal[frame], RAIL_MICROVOLTS);
            }
        }
        return count;
    }
}
