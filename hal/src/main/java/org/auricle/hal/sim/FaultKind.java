package org.auricle.hal.sim;

import java.util.Locale;

/** What can be made to go wrong on the simulated board. The first ten come from reports of real chips in the field. */
public enum FaultKind {
    LOST_SDATAC(Onset.START_UP, 0, "the first SDATAC after a reset is lost, so the ID reads C0"),
    SLOW_WAKE(Onset.START_UP, 1.3, "the chip is slow to wake, and its ID reads 80"),
    SPI_PHASE(Onset.BOARD, Fault.FOREVER, "everything read is shifted by one bit"),
    CONFIG2_ZERO(Onset.BOARD, Fault.FOREVER, "CONFIG2 reads 00 after a reset, not 40"),
    STUCK_CHANNELS(Onset.START_UP, 0.001, "channels give zero or a rail until a power cycle after the fault"),
    LATE_READ(Onset.SIGNAL, 0.02, "each read ends on the next DRDY edge"),
    MISTIMED_READ(Onset.SIGNAL, 0.002, "a read begins as the chip updates, and holds a spike of 0.25 V"),
    STRAY_OPCODE(Onset.SIGNAL, 0, "noise on DIN is taken for STOP"),
    WCT_OFF(Onset.SIGNAL, 0, "the WCT amplifiers go off, so the chest leads of twelve hit the rail"),
    LEAD_OFF(Onset.SIGNAL, 10, "all electrodes are off"),
    ELECTRODE_OFF(Onset.SIGNAL, 10, "the positive electrode of channel 1 is off"),
    SELF_RESET(Onset.SIGNAL, 0, "the chip resets itself"),
    BAD_STATUS(Onset.SIGNAL, 0.01, "frames arrive garbled, status word and all"),
    SILENT_DRDY(Onset.SIGNAL, 0.5, "no DRDY edge arrives"),
    DRDY_GLITCH(Onset.SIGNAL, 0.02, "a false DRDY edge follows each true one"),
    READER_STALL(Onset.SIGNAL, 0.1, "the reading thread is held up"),
    BUTTON(Onset.SIGNAL, 0.3, "not a fault: the wearer presses the button"),
    NO_CHIP(Onset.BOARD, Fault.FOREVER, "nothing answers on the bus"),
    STUCK_BIT(Onset.BOARD, Fault.FOREVER, "a bit of RLD_SENSP stays 0"),
    WEAK_REFERENCE(Onset.BOARD, Fault.FOREVER, "the reference is 10 % low, so signals read too large"),
    NOISY_SUPPLY(Onset.BOARD, Fault.FOREVER, "the supply adds 10 µV RMS of noise"),
    DEAD_COMPARATORS(Onset.BOARD, Fault.FOREVER, "lead-off is never flagged"),
    WRONG_CLOCK(Onset.BOARD, Fault.FOREVER, "the chip converts 5 % too slowly");

    /** What a fault's time means. */
    enum Onset {
        /** It begins at that time of the signal. */
        SIGNAL,
        /** The same, but at time 0 the board has it from power-on. */
        BOARD,
        /** As {@link #BOARD}, but at a later time the chip resets itself first, so that there is a start-up to spoil. */
        START_UP
    }

    final Onset onset;

    /** 0 for a fault that happens in an instant and cannot be given a duration. */
    final double defaultSeconds;

    private final String description;

    FaultKind(Onset onset, double defaultSeconds, String description) {
        this.onset = onset;
        this.defaultSeconds = defaultSeconds;
        this.description = description;
    }

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }
}
