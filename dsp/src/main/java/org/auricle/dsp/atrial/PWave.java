package org.auricle.dsp.atrial;

/** A P wave, in ticks and microvolts. One instance is refilled for each. */
public final class PWave {
    public long onset;
    public long peak;
    public long offset;
    public int amplitude;

    /** Ticks to the onset of the complex it led to, or {@link Cycle#NO_PR}. */
    public int pr;

    PWave() {}
}
