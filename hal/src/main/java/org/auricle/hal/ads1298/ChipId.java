package org.auricle.hal.ads1298;

import java.util.Locale;
import org.auricle.hal.HardwareException;

/** What the ID register says about the chip, or about the wires to it. */
final class ChipId {
    private static final int ADS1298 = 0x92;
    private static final int ADS1298R = 0xD2;

    private ChipId() {}

    static boolean isSupported(int id) {
        return id == ADS1298 || id == ADS1298R;
    }

    /** Returns the part's name, or throws with the likely cause of a wrong ID. */
    static String require(int id) {
        if (!isSupported(id)) {
            throw new HardwareException(
                    String.format(Locale.ROOT, "the chip's ID reads %02X, not 92: %s", id, likelyCause(id)));
        }
        return id == ADS1298 ? "ADS1298" : "ADS1298R";
    }

    private static String likelyCause(int id) {
        return switch (id) {
            case 0x00, 0xFF ->
                "nothing answers; check the chip's supplies and the SCLK, DIN, DOUT, CS, RESET and PWDN wires";
            case 0xC0 -> "that is a status byte, so SDATAC was lost; check the DIN and CS wires";
            case 0x80 -> "the chip is not awake yet; check the analog supply and the capacitor on VCAP1";
            case 0x49, 0xC9, 0x24, 0x25 ->
                "the bits are shifted by one, so the SPI phase is wrong; the bus must be in mode 1, on short wires";
            case 0x90, 0x91, 0xD0, 0xD1 -> "this is an ADS1294 or ADS1296; fit an ADS1298";
            case 0x3E -> "this is an ADS1299, whose gains differ; fit an ADS1298";
            default -> "the bus is unreliable or this is another part; shorten the wires or lower the SPI clock";
        };
    }
}
