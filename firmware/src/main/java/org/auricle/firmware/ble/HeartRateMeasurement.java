package org.auricle.firmware.ble;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The value of the standard characteristic 0x2A37. */
final class HeartRateMeasurement {
    private static final int WIDE_RATE = 0x01;
    private static final int CONTACT = 0x02;
    private static final int CONTACT_SUPPORTED = 0x04;
    private static final int INTERVALS_FOLLOW = 0x10;

    /** What the smallest MTU carries. */
    private static final int VALUE_BYTES = 20;

    private HeartRateMeasurement() {}

    /** One value, or several if the RR intervals, oldest first, do not fit in one. */
    static List<byte[]> encode(int ratePerMinute, boolean contact, List<Integer> intervalsMillis) {
        boolean wide = ratePerMinute > 0xFF;
        int flags = CONTACT_SUPPORTED
                | (contact ? CONTACT : 0)
                | (wide ? WIDE_RATE : 0)
                | (intervalsMillis.isEmpty() ? 0 : INTERVALS_FOLLOW);
        List<byte[]> values = new ArrayList<>();
        int next = 0;
        do {
            ByteBuffer out = ByteBuffer.allocate(VALUE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
            out.put((byte) flags).put((byte) ratePerMinute);
            if (wide) {
                out.put((byte) (ratePerMinute >> 8));
            }
            while (next < intervalsMillis.size() && out.remaining() >= Short.BYTES) {
                out.putShort((short) Math.min(0xFFFF, (intervalsMillis.get(next++) * 1024L + 500) / 1000));
            }
            values.add(Arrays.copyOf(out.array(), out.position()));
        } while (next < intervalsMillis.size());
        return values;
    }
}
