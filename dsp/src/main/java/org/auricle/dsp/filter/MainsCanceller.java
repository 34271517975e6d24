package org.auricle.dsp.filter;

/** Subtracts mains hum, with no delay. It follows both 50 and 60 Hz and removes whichever is clearly the stronger. */
public final class MainsCanceller {
    /** The other frequency takes over at twice the amplitude. */
    private static final int TAKEOVER_POWER_RATIO = 4;

    private final boolean searching;
    private MainsTone chosen;
    private MainsTone other;

    /** Takes 50 or 60, or 0 to find the frequency in the signal. */
    public MainsCanceller(int hertz) {
        searching = hertz == 0;
        chosen = new MainsTone(hertz == 60 ? 60 : 50);
        other = new MainsTone(hertz == 60 ? 50 : 60);
    }

    /** Takes a sample within ±2^24. */
    public int next(int sample) {
        int cancelled = chosen.cancel(sample);
        if (searching) {
            other.cancel(sample);
            if (other.power() > TAKEOVER_POWER_RATIO * chosen.power()) {
                MainsTone weaker = chosen;
                chosen = other;
                other = weaker;
            }
        }
        return cancelled;
    }

    /** Steps over a missing sample. */
    public void coast() {
        chosen.coast();
        other.coast();
    }
}
