package org.auricle.tools.wfdb;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The ways a signal file packs samples into bytes. The lowest value of each marks an invalid sample. */
enum SampleFormat {
    /** Each sample is a difference from the last; none is invalid. */
    DIFFERENCES(8, 32, 1),
    LITTLE_ENDIAN_16(16, 16, 2),
    LITTLE_ENDIAN_24(24, 24, 3),
    LITTLE_ENDIAN_32(32, 32, 4),
    BIG_ENDIAN_16(61, 16, 2),
    OFFSET_8(80, 8, 1),
    OFFSET_16(160, 16, 2),
    PAIRS_OF_12(212, 12, 2, 3),
    TRIPLES_IN_TWO_WORDS(310, 10, 2, 4, 4),
    TRIPLES_IN_ONE_WORD(311, 10, 2, 3, 4);

    private final int code;
    private final int bits;
    private final int groupSamples;
    private final int groupBytes;

    /** Digit i, in base 256: the bytes of a group that its sample i needs. */
    private final int bytesNeeded;

    SampleFormat(int code, int bits, int... bytesNeeded) {
        this.code = code;
        this.bits = bits;
        groupSamples = bytesNeeded.length;
        groupBytes = bytesNeeded[groupSamples - 1];
        int packed = 0;
        for (int sample = 0; sample < groupSamples; sample++) {
            packed |= bytesNeeded[sample] << (Byte.SIZE * sample);
        }
        this.bytesNeeded = packed;
    }

    static Optional<SampleFormat> of(int code) {
        return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
    }

    int invalid() {
        return -1 << (bits - 1);
    }

    int groupSamples() {
        return groupSamples;
    }

    int groupBytes() {
        return groupBytes;
    }

    /** The whole samples in so many bytes, of which the last group may be partial. */
    long samplesIn(long bytes) {
        int partial = 0;
        while (((bytesNeeded >> (Byte.SIZE * partial)) & 0xFF) <= bytes % groupBytes) {
            partial++;
        }
        return bytes / groupBytes * groupSamples + partial;
    }

    /** Decodes the next group of a little-endian buffer into {@code samples}, from {@code at}. */
    void decode(ByteBuffer bytes, int[] samples, int at) {
        switch (this) {
            case DIFFERENCES -> samples[at] = bytes.get();
            case LITTLE_ENDIAN_16 -> samples[at] = bytes.getShort();
            case LITTLE_ENDIAN_24 -> samples[at] = bytes.getChar() | (bytes.get() << 16);
            case LITTLE_ENDIAN_32 -> samples[at] = bytes.getInt();
            case BIG_ENDIAN_16 -> samples[at] = Short.reverseBytes(bytes.getShort());
            case OFFSET_8 -> samples[at] = (bytes.get() & 0xFF) - 0x80;
            case OFFSET_16 -> samples[at] = bytes.getChar() - 0x8000;
            case PAIRS_OF_12 -> {
                int word = bytes.getChar();
                samples[at] = signed(word);
                samples[at + 1] = signed(((word >> 12) << 8) | (bytes.get() & 0xFF));
            }
            case TRIPLES_IN_TWO_WORDS -> {
                int first = bytes.getChar();
                int second = bytes.getChar();
                samples[at] = signed(first >> 1);
                samples[at + 1] = signed(second >> 1);
                samples[at + 2] = signed(((second >> 11) << 5) | (first >> 11));
            }
            case TRIPLES_IN_ONE_WORD -> {
                int word = bytes.getInt();
                samples[at] = signed(word);
                samples[at + 1] = signed(word >> 10);
                samples[at + 2] = signed(word >> 20);
            }
        }
    }

    private int signed(int lowBits) {
        return (lowBits << (Integer.SIZE - bits)) >> (Integer.SIZE - bits);
    }
}
