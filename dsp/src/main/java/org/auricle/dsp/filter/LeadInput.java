package org.auricle.dsp.filter;

/** The first filters of a lead, which have no delay: steps, then mains. Where samples are missing it holds its output. */
public final class LeadInput {
    /** Across a hole of up to 20 ms the waveform goes on; after a longer one its level means nothing. */
    public static final int LONGEST_BRIDGE_FRAMES = 10;

    private final StepGuard guard = new StepGuard();
    private final MainsCanceller mains;
    private int output;
    private int held;

    /** Takes 50 or 60, or 0 to find the mains frequency in the signal. */
    public LeadInput(int mainsHertz) {
        mains = new MainsCanceller(mainsHertz);
    }

    public int next(int sample) {
        held = 0;
        output = mains.next(guard.next(sample));
        return output;
    }

    /** Stands in for a sample that is lost, or taken with the lead off. */
    public int hold() {
        mains.coast();
        if (held < LONGEST_BRIDGE_FRAMES) {
            held++;
        } else {
            guard.rejoin();
        }
        return output;
    }
}
