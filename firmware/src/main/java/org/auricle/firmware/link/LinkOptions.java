package org.auricle.firmware.link;

import java.time.Duration;
import org.auricle.config.BadInputException;
import org.auricle.firmware.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * Which links to open, and how.
 *
 * @param serialPort the serial device, or null for no serial link
 * @param jsonLines whether the serial link speaks JSON lines instead of the binary protocol
 * @param bleAdapter BlueZ's name for the controller, such as {@code hci0}
 * @param bleName the name that is advertised
 * @param pairAtStart whether the pairing window opens at start, without a press of the button
 */
public record LinkOptions(
        @Nullable String serialPort,
        int baud,
        boolean jsonLines,
        boolean ble,
        String bleAdapter,
        String bleName,
        Duration pairingWindow,
        boolean pairAtStart) {
    /** Noise does not compress, so a channel is budgeted at its raw 3 bytes, 500 times a second. */
    private static final int CHANNEL_BYTES_PER_SECOND = 1500;

    /** Framing, status and the events of 240 beats a minute, each sent live and again in order. */
    private static final int OVERHEAD_BYTES_PER_SECOND = 1800;

    /** A beat line and a P line, 240 times a minute. */
    private static final int JSON_BYTES_PER_SECOND = 900;

    /**
     * Refuses a serial link that could fall behind for ever.
     *
     * @param channels how many channels are recorded
     * @throws BadInputException if the baud rate is too low
     */
    public void requireCapacity(int channels) {
        int needed = SerialLine.BITS_PER_BYTE
                * (jsonLines ? JSON_BYTES_PER_SECOND : OVERHEAD_BYTES_PER_SECOND + channels * CHANNEL_BYTES_PER_SECOND);
        if (serialPort != null && baud < needed) {
            String load = jsonLines ? "events as JSON lines" : channels + "-channel samples and events";
            throw new BadInputException(serialPort + ": " + baud + " baud cannot carry " + load + ", which need up to "
                    + needed + " baud. Set serial.baud to " + standardRateFor(needed) + " or more.");
        }
    }

    private static int standardRateFor(int needed) {
        for (int rate : new int[] {9600, 19_200, 38_400, 57_600, 115_200, 230_400}) {
            if (rate >= needed) {
                return rate;
            }
        }
        return 460_800;
    }
}
