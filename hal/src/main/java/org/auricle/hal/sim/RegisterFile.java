package org.auricle.hal.sim;

import java.util.Arrays;

/** The chip's registers and what their fields mean. It shares no constant with the driver, so as to check it. */
final class RegisterFile {
    static final int CHANNELS = 8;
    static final int COUNT = 0x1A;

    static final int ID = 0x00;
    static final int CONFIG1 = 0x01;
    static final int CONFIG2 = 0x02;
    static final int RLD_SENSP = 0x0D;
    static final int RESP = 0x16;
    static final int WCT1 = 0x18;
    static final int WCT2 = 0x19;

    static final int MUX_ELECTRODES = 0;
    static final int MUX_SUPPLY = 3;
    static final int MUX_TEMPERATURE = 4;
    static final int MUX_TEST_SIGNAL = 5;

    private static final int CONFIG3 = 0x03;
    private static final int LOFF = 0x04;
    private static final int CH1SET = 0x05;
    private static final int LOFF_SENSP = 0x0F;
    private static final int LOFF_SENSN = 0x10;
    private static final int LOFF_STATP = 0x12;
    private static final int LOFF_STATN = 0x13;
    private static final int GPIO = 0x14;
    private static final int PACE = 0x15;
    private static final int CONFIG4 = 0x17;

    /** By code; the last is undefined. */
    private static final int[] GAINS = {6, 1, 2, 3, 4, 8, 12, 0};

    private final int[] values = new int[COUNT];
    private final Violations violations;
    private int version;

    RegisterFile(Violations violations) {
        this.violations = violations;
        reset();
    }

    void reset() {
        Arrays.fill(values, 0);
        values[ID] = 0x92;
        values[CONFIG1] = 0x06;
        values[CONFIG2] = 0x40;
        values[CONFIG3] = 0x40;
        values[GPIO] = 0x0F;
        version++;
    }

    /** Changes whenever a setting may have. */
    int version() {
        return version;
    }

    int read(int address) {
        return address == GPIO ? gpioLevels() << 4 | (values[GPIO] & 0x0F) : values[address];
    }

    void write(int address, int value) {
        if (address == ID || address == LOFF_STATP || address == LOFF_STATN) {
            return;
        }
        if (!isAllowed(address, value)) {
            violations.add("a reserved bit or forbidden code was written to register " + address);
        }
        values[address] = address == CONFIG3 ? value & 0xFE : value;
        version++;
    }

    /** The chip clocks between conversions. */
    int clocksPerConversion() {
        return (isHighResolution() ? 64 : 128) << (values[CONFIG1] & 0x07);
    }

    boolean isHighResolution() {
        return (values[CONFIG1] & 0x80) != 0;
    }

    boolean isSingleShot() {
        return (values[CONFIG4] & 0x08) != 0;
    }

    boolean isReferenceOn() {
        return (values[CONFIG3] & 0x80) != 0;
    }

    double referenceMicrovolts() {
        return (values[CONFIG3] & 0x20) != 0 ? 4_000_000 : 2_400_000;
    }

    boolean isOn(int channel) {
        return (values[CH1SET + channel] & 0x80) == 0;
    }

    int gain(int channel) {
        return GAINS[(values[CH1SET + channel] >> 4) & 0x07];
    }

    int mux(int channel) {
        return values[CH1SET + channel] & 0x07;
    }

    boolean isWilsonTerminalOn() {
        return (values[WCT1] & 0x08) != 0 && (values[WCT2] & 0xC0) == 0xC0;
    }

    /** The test signal, a number of chip clocks after conversions began. */
    double testSignalMicrovolts(long clocks) {
        int config = values[CONFIG2];
        if ((config & 0x10) == 0) {
            return 0;
        }
        double amplitude = referenceMicrovolts() / 2400 * ((config & 0x04) != 0 ? 2 : 1);
        int frequency = config & 0x03;
        boolean low = frequency != 3 && ((clocks >> (20 - frequency)) & 1) != 0;
        return low ? -amplitude : amplitude;
    }

    /** Latches the DC lead-off comparators, given the open inputs with the negative ones in the upper byte. */
    void senseLeadOff(int open) {
        boolean sensing = (values[CONFIG4] & 0x02) != 0 && (values[LOFF] & 0x03) == 0x03;
        values[LOFF_STATP] = sensing ? open & values[LOFF_SENSP] : 0;
        values[LOFF_STATN] = sensing ? (open >> CHANNELS) & values[LOFF_SENSN] : 0;
    }

    int statusWord() {
        return 0xC00000 | values[LOFF_STATP] << 12 | values[LOFF_STATN] << 4 | gpioLevels();
    }

    /** Outputs read as driven. Inputs are tied to ground. */
    private int gpioLevels() {
        return (values[GPIO] >> 4) & ~values[GPIO] & 0x0F;
    }

    private static boolean isAllowed(int address, int value) {
        if (address >= CH1SET && address < CH1SET + CHANNELS) {
            return (value & 0x08) == 0 && (value & 0x70) != 0x70;
        }
        return switch (address) {
            case CONFIG1 -> (value & 0x18) == 0 && (value & 0x07) != 7;
            case CONFIG2 -> (value & 0x88) == 0 && (value & 0x03) != 2;
            case CONFIG3 -> (value & 0x40) != 0;
            case PACE -> (value & 0xE0) == 0;
            case RESP -> (value & 0x20) != 0;
            case CONFIG4 -> (value & 0x11) == 0;
            default -> true;
        };
    }
}
