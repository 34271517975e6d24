package org.auricle.hal.sim;

import org.auricle.hal.ads1298.ChipSettings;

/** An input whose code on channel c is the sample's number plus 1000 c, so that a frame shows which sample it is. */
public final class Ramp implements AnalogInput {
    private final double microvoltsPerCode;
    private final long length;
    private long sample;

    public Ramp(ChipSettings settings, long length) {
        microvoltsPerCode = settings.microvoltsPerCode();
        this.length = length;
    }

    @Override
    public int next(double[] microvolts) {
        if (sample == length) {
            return END;
        }
        for (int channel = 0; channel < microvolts.length; channel++) {
            microvolts[channel] = (double) (sample % 8_000_000 + 1000L * channel) * microvoltsPerCode;
        }
        sample++;
        return 0;
    }
}
