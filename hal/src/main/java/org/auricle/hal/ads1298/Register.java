package org.auricle.hal.ads1298;

/** The registers in the order of their addresses (9.6), each with the bits that read back as they were written. */
enum Register {
    ID(0x00),
    CONFIG1(0xFF),
    /** The datasheet gives bit 6 as 1 after reset and real chips give 0. */
    CONFIG2(0x3F),
    /** Bit 0 is RLD_STAT. */
    CONFIG3(0xFE),
    LOFF(0xFF),
    CH1SET(0xFF),
    CH2SET(0xFF),
    CH3SET(0xFF),
    CH4SET(0xFF),
    CH5SET(0xFF),
    CH6SET(0xFF),
    CH7SET(0xFF),
    CH8SET(0xFF),
    RLD_SENSP(0xFF),
    RLD_SENSN(0xFF),
    LOFF_SENSP(0xFF),
    LOFF_SENSN(0xFF),
    LOFF_FLIP(0xFF),
    LOFF_STATP(0x00),
    LOFF_STATN(0x00),
    /** The upper half reads the pins. */
    GPIO(0x0F),
    PACE(0xFF),
    /** Bit 5 is reserved and to be written as 1, yet what it reads is not specified. */
    RESP(0xDF),
    CONFIG4(0xFF),
    WCT1(0xFF),
    WCT2(0xFF);

    static final int COUNT = values().length;

    final int stableBits;

    Register(int stableBits) {
        this.stableBits = stableBits;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the chip's.
    int address() {
        return ordinal();
    }
}
