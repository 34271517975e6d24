package org.auricle.hal.ads1298;

import java.util.List;

/**
 * How the chip is set up. It always converts 500 times a second, in high-resolution mode, against 2.4 V.
 *
 * @param channels how many channels are on, counted from the first
 * @param gain 1, 2, 3, 4, 6, 8 or 12
 * @param rightLegDrive whether the common mode is driven back through the reference electrode
 * @param leadOff whether the electrodes are sensed with 6 nA of direct current
 * @param twelveLead whether the channels are V6, I, II, V2, V3, V4, V5, V1, with the chest leads taken against Wilson's
 *     central terminal
 */
public record ChipSettings(int channels, int gain, boolean rightLegDrive, boolean leadOff, boolean twelveLead) {
    /** In the order of their codes in CHnSET. */
    private static final List<Integer> GAINS = List.of(6, 1, 2, 3, 4, 8, 12);

    private static final double REFERENCE_MICROVOLTS = 2_400_000;

    public ChipSettings {
        if (channels < 1 || channels > Frame.CHANNELS) {
            throw new IllegalArgumentException("the ADS1298 has 1 to 8 channels, not " + channels);
        }
        if (!GAINS.contains(gain)) {
            throw new IllegalArgumentException("the gain must be 1, 2, 3, 4, 6, 8 or 12, not " + gain);
        }
        if (twelveLead && channels != Frame.CHANNELS) {
            throw new IllegalArgumentException("twelve leads need all 8 channels, not " + channels);
        }
    }

    /** The size of one step of the converter at the electrodes. */
    public double microvoltsPerCode() {
        return REFERENCE_MICROVOLTS / ((double) gain * Frame.MAX_CODE);
    }

    /** The inputs that have an electrode of their own, laid out as {@link Frame#electrodesOff}. */
    public int electrodes() {
        int positive = (1 << channels) - 1;
        // With twelve leads the only negative electrode is the right arm, on channel 2.
        int negative = twelveLead ? 0x02 : positive;
        return positive | negative << Frame.CHANNELS;
    }

    int gainCode() {
        return GAINS.indexOf(gain);
    }
}
