package org.auricle.hal.ads1298;

/** One conversion of all channels. The reader owns it and has it filled again and again. */
public final class Frame {
    public static final int CHANNELS = 8;

    /** The code of the positive rail. */
    public static final int MAX_CODE = (1 << 23) - 1;

    /** The code of the negative rail. */
    public static final int MIN_CODE = -(1 << 23);

    /** A status word and the channels, 24 bits each (9.4.1.3). */
    static final int BYTES = 3 * (1 + CHANNELS);

    private static final int STATUS_HEADER = 0b1100;

    private final int[] codes = new int[CHANNELS];
    private int status;
    private long edgeNanos;

    /** When DRDY fell for this conversion. */
    public long edgeNanos() {
        return edgeNanos;
    }

    /** The signed 24-bit code of a channel, counted from 0. */
    public int code(int channel) {
        return codes[channel];
    }

    /** The codes of all channels. The next read overwrites them. */
    public int[] codes() {
        return codes;
    }

    /** The positive electrodes that are off; bit 0 is the first channel. */
    int positiveOff() {
        return (status >> 12) & 0xFF;
    }

    /** The negative electrodes that are off; bit 0 is the first channel. */
    int negativeOff() {
        return (status >> 4) & 0xFF;
    }

    /** The electrodes that are off: positive inputs in bits 0 to 7, negative inputs in bits 8 to 15. */
    public int electrodesOff() {
        return positiveOff() | negativeOff() << CHANNELS;
    }

    void stamp(long nanos) {
        edgeNanos = nanos;
    }

    /** Takes the first {@code channels} codes; returns false, and takes nothing, if the status word is not one. */
    boolean decode(byte[] bytes, int offset, int channels) {
        if ((bytes[offset] & 0xFF) >> 4 != STATUS_HEADER) {
            return false;
        }
        status = signed24(bytes, offset);
        for (int channel = 0; channel < CHANNELS; channel++) {
            codes[channel] = channel < channels ? signed24(bytes, offset + 3 + 3 * channel) : 0;
        }
        return true;
    }

    private static int signed24(byte[] bytes, int offset) {
        return bytes[offset] << 16 | (bytes[offset + 1] & 0xFF) << 8 | (bytes[offset + 2] & 0xFF);
    }
}
