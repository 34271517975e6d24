package org.auricle.dsp.fixed;

/** An {@link Average} of each point of a waveform. Inputs stay within ±2^15. */
public final class AverageWave {
    private static final int FRACTION_BITS = 6;
    private static final int GAIN_BITS = 8;

    private final int memory;
    private final int[] scaled;
    private final int[] mean;
    private int count;

    public AverageWave(int length, int memory) {
        this.memory = memory;
        scaled = new int[length];
        mean = new int[length];
    }

    /** Adds a waveform of the same length. */
    public void add(int[] wave) {
        count = Math.min(memory, count + 1);
        int gain = (1 << GAIN_BITS) / count;
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] += (((wave[i] << FRACTION_BITS) - scaled[i]) * gain + (1 << (GAIN_BITS - 1))) >> GAIN_BITS;
            mean[i] = (scaled[i] + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
        }
    }

    /** The mean waveform, for reading only. */
    public int[] mean() {
        return mean;
    }

    /** The waveforms seen, up to the memory. */
    public int count() {
        return count;
    }

    /** Makes the next waveform replace the mean. */
    public void clear() {
        count = 0;
    }
}
