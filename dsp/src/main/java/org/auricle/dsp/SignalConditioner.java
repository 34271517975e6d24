package org.auricle.dsp;

import org.auricle.dsp.filter.BaselineRemover;
import org.auricle.dsp.filter.LeadInput;
import org.auricle.dsp.fixed.Ticks;

/** Removes electrode offset, mains and baseline wander from one lead. This is the signal that reports show. */
public final class SignalConditioner {
    /** The output lags the input by this many samples. */
    public static final int DELAY_SAMPLES = BaselineRemover.DELAY_TICKS * Ticks.FRAMES;

    private final LeadInput input;
    private final BaselineRemover baseline = new BaselineRemover(Ticks.FRAMES);

    /** Takes 50 or 60 for the mains frequency, or 0 to find it in the signal. */
    public SignalConditioner(int mainsHertz) {
        input = new LeadInput(mainsHertz);
    }

    /** Takes one sample and returns the conditioned one of {@link #DELAY_SAMPLES} ago. */
    public int next(int sample) {
        return baseline.next(input.next(sample));
    }
}
