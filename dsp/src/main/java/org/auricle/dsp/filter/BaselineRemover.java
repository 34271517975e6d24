package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Recent;

/**
 * Subtracts baseline wander and leaves the waves as they are.
 *
 * <p>The baseline is a broad median, the mean of the middle 13 of 33 means of 40 ms (1.32 s), averaged over 5 such
 * medians and interpolated. A median ignores short waves, so unlike a high-pass filter it does not tilt the ST segment
 * or dig a trough around a P wave; a broad one also keeps the response to sines within 3 dB from 0.67 Hz up. Inputs
 * stay within ±2^26, so a block's sum fits in 32 bits.
 */
public final class BaselineRemover {
    private static final int BLOCK_TICKS = 10;
    private static final int MEDIAN_BLOCKS = 33;
    private static final int MIDDLE_BLOCKS = 13;
    private static final int MEAN_BLOCKS = 5;
    private static final int FRACTION_BITS = 16;

    /** Half of each window, and the block and a half from a block's middle to the end of its interpolation. */
    public static final int DELAY_TICKS = (MEDIAN_BLOCKS / 2 + MEAN_BLOCKS / 2 + 1) * BLOCK_TICKS + BLOCK_TICKS / 2;

    private final int blockLength;
    private final int delay;
    private final int[] delayed;
    private final Recent blocks = new Recent(MEDIAN_BLOCKS);
    private final long[] medians = new long[MEAN_BLOCKS];
    private int position;
    private int filled;
    private int blockSum;
    private int oldestMedian;
    private long medianSum;
    private long baseline;
    private long slope;

    /** Takes 1 for a signal in ticks, or {@link Ticks#FRAMES} for one in frames. */
    public BaselineRemover(int samplesPerTick) {
        blockLength = BLOCK_TICKS * samplesPerTick;
        delay = DELAY_TICKS * samplesPerTick;
        delayed = new int[2 * Integer.highestOneBit(delay)];
        for (int i = 0; i < MEDIAN_BLOCKS; i++) {
            blocks.add(0);
        }
    }

    /** Takes a sample and returns that of {@link #DELAY_TICKS} ago, without its baseline. */
    public int next(int sample) {
        delayed[position & (delayed.length - 1)] = sample;
        int result = delayed[(position++ - delay) & (delayed.length - 1)] - (int) Fixed.round(baseline, FRACTION_BITS);
        baseline += slope;
        blockSum += sample;
        if (++filled == blockLength) {
            closeBlock();
        }
        return result;
    }

    private void closeBlock() {
        blocks.add(blockSum);
        long median = blocks.middleSum(MIDDLE_BLOCKS);
        medianSum += median - medians[oldestMedian];
        medians[oldestMedian] = median;
        oldestMedian = (oldestMedian + 1) % MEAN_BLOCKS;
        slope = ((medianSum << FRACTION_BITS) / (MIDDLE_BLOCKS * MEAN_BLOCKS * (long) blockLength) - baseline)
                / blockLength;
        blockSum = 0;
        filled = 0;
    }
}
