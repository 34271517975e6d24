package org.auricle.dsp.filter;

import org.auricle.dsp.fixed.Recent;

/**
 * Subtracts baseline wander and leaves the waves as they are.
 *
 * <p>The baseline is the median of 65 means of 20 ms (1.3 s), averaged over 11 such medians and interpolated. A median
 * ignores waves that fill less than half its window, so unlike a high-pass filter it does not tilt the ST segment or
 * dig a trough around a P wave. The window is the shortest that passes 0.67 Hz within 3 dB. Inputs stay within ±2^26,
 * so a block's sum fits in 31 bits.
 */
public final class BaselineRemover {
    private static final int BLOCK_FRAMES = 10;
    private static final int MEDIAN_BLOCKS = 65;
    private static final int MEAN_BLOCKS = 11;

    /** Half of each window, the block being filled and the block being interpolated, rounded up to whole ticks. */
    public static final int DELAY_FRAMES = (MEDIAN_BLOCKS / 2 + MEAN_BLOCKS / 2 + 2) * BLOCK_FRAMES - 4;

    private final int[] delayed = new int[512];
    private final Recent blocks = new Recent(MEDIAN_BLOCKS);
    private final int[] medians = new int[MEAN_BLOCKS];
    private int position;
    private int filled;
    private int blockSum;
    private int oldestMedian;
    private long medianSum;
    private long previousMedianSum;

    public BaselineRemover() {
        for (int i = 0; i < MEDIAN_BLOCKS; i++) {
            blocks.add(0);
        }
    }

    /** Takes a sample and returns that of {@link #DELAY_FRAMES} ago, without its baseline. */
    public int next(int sample) {
        long weighted = previousMedianSum * (BLOCK_FRAMES - filled) + medianSum * filled;
        int baseline = (int) (weighted / (BLOCK_FRAMES * BLOCK_FRAMES * MEAN_BLOCKS));
        delayed[position & (delayed.length - 1)] = sample;
        int result = delayed[(position++ - DELAY_FRAMES) & (delayed.length - 1)] - baseline;
        blockSum += sample;
        if (++filled == BLOCK_FRAMES) {
            closeBlock();
        }
        return result;
    }

    private void closeBlock() {
        blocks.add(blockSum);
        int median = blocks.median(0);
        previousMedianSum = medianSum;
        medianSum += (long) median - medians[oldestMedian];
        medians[oldestMedian] = median;
        oldestMedian = (oldestMedian + 1) % MEAN_BLOCKS;
        blockSum = 0;
        filled = 0;
    }
}
