package org.auricle.hal.ads1298;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values that the registers should hold. */
final class RegisterImage {
    private static final int CONFIG1_RESET = 0x06;
    private static final int CONFIG1_HR = 0x80;
    private static final int CONFIG1_DR_500 = 0x06;
    private static final int CONFIG2_INT_TEST = 0x10;
    private static final int CONFIG3_RESERVED = 0x40;
    private static final int CONFIG3_PD_REFBUF = 0x80;
    private static final int CONFIG3_RLDREF_INT = 0x08;
    private static final int CONFIG3_PD_RLD = 0x04;
    private static final int LOFF_DC_6_NA = 0x03;
    private static final int CHSET_OFF_AND_SHORTED = 0x81;
    private static final int CHSET_GAIN_SHIFT = 4;
    private static final int GPIO_ALL_INPUTS = 0x0F;
    private static final int RESP_RESERVED = 0x20;
    private static final int CONFIG4_PD_LOFF_COMP = 0x02;

    /** Amplifier A on, fed by the left arm (2P). */
    private static final int WCT1_LA = 0x0A;

    /** Amplifiers B and C on, fed by the left leg (3P) and the right arm (2N). */
    private static final int WCT2_LL_RA = 0xE3;

    /** Channels 2 and 3, whose positive inputs are the left arm and leg. */
    private static final int LIMB_CHANNELS = 0x06;

    private static final Register[] REGISTERS = Register.values();

    private final byte[] values = new byte[Register.COUNT];

    RegisterImage(ChipSettings settings, ChannelInput input) {
        int positive = settings.electrodes() & 0xFF;
        int negative = settings.electrodes() >> Frame.CHANNELS;
        boolean electrodes = input == ChannelInput.ELECTRODES;
        boolean drive = electrodes && settings.rightLegDrive();

        set(Register.CONFIG1, CONFIG1_HR | CONFIG1_DR_500);
        set(Register.CONFIG2, input == ChannelInput.TEST_SIGNAL ? CONFIG2_INT_TEST : 0);
        set(Register.CONFIG3, CONFIG3_RESERVED | CONFIG3_PD_REFBUF | (drive ? CONFIG3_RLDREF_INT | CONFIG3_PD_RLD : 0));
        int channelOn = settings.gainCode() << CHSET_GAIN_SHIFT | input.mux;
        for (int channel = 0; channel < Frame.CHANNELS; channel++) {
            values[Register.CH1SET.address() + channel] =
                    (byte) (channel < settings.channels() ? channelOn : CHSET_OFF_AND_SHORTED);
        }
        set(Register.GPIO, GPIO_ALL_INPUTS);
        set(Register.RESP, RESP_RESERVED);
        if (drive) {
            set(Register.RLD_SENSP, settings.twelveLead() ? LIMB_CHANNELS : positive);
            set(Register.RLD_SENSN, negative);
        }
        if (electrodes && settings.leadOff()) {
            set(Register.LOFF, LOFF_DC_6_NA);
            set(Register.LOFF_SENSP, positive);
            set(Register.LOFF_SENSN, negative);
            set(Register.CONFIG4, CONFIG4_PD_LOFF_COMP);
        }
        if (settings.twelveLead()) {
            set(Register.WCT1, WCT1_LA);
            set(Register.WCT2, WCT2_LL_RA);
        }
    }

    /** Whether registers that were read show a chip fresh from reset. */
    static boolean isAfterReset(byte[] read) {
        return read[Register.CONFIG1.address()] == CONFIG1_RESET
                && (read[Register.CONFIG3.address()] & Register.CONFIG3.stableBits) == CONFIG3_RESERVED;
    }

    void set(Register register, int value) {
        values[register.address()] = (byte) value;
    }

    /** All values, by address. */
    byte[] values() {
        return values;
    }

    /** Describes the first register that was read with another value. Allocates only if there is one. */
    @Nullable
    String difference(byte[] read) {
        for (Register register : REGISTERS) {
            int address = register.address();
            if (((read[address] ^ values[address]) & register.stableBits) != 0) {
                return String.format(Locale.ROOT, "%s reads %02X, not %02X", register, read[address], values[address]);
            }
        }
        return null;
    }
}
