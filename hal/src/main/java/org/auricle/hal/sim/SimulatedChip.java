package org.auricle.hal.sim;

/**
 * The chip's life in time: power, reset and conversions. It runs lazily, catching up when someone looks. There is no
 * FIFO: each conversion replaces the last.
 */
final class SimulatedChip {
    static final long NEVER = Long.MAX_VALUE;

    private static final int CLOCKS_PER_PERIOD = 4096;
    private static final int POWER_ON_CLOCKS = 1 << 18;
    private static final int RESET_PULSE_CLOCKS = 2;
    private static final int RESET_CLOCKS = 18;
    private static final long CHARGE_NANOS = 500_000_000;
    private static final long REFERENCE_NANOS = 150_000_000;
    private static final double WRONG_CLOCK_STRETCH = 1 / 0.95;

    private final RegisterFile registers;
    private final FrontEnd frontEnd;
    private final InputTape tape;
    private final FaultSchedule faults;
    private final Violations violations;
    private final SimulatedClock clock;
    private final long periodNanos;

    private boolean powered;
    private long poweredNanos;
    private long resetLowNanos = 0;
    private long readyNanos;
    private long referenceOnNanos = NEVER;
    private boolean stuck;
    private boolean continuous = true;
    private boolean standby;
    private boolean started;
    private boolean sdatacWillBeLost;
    private boolean nextSdatacIsLost;

    private long nextConversionNanos = NEVER;
    private long clocksSinceStart;
    private long lastMissingNanos;
    private long edgeNanos = NEVER;

    SimulatedChip(
            RegisterFile registers,
            FrontEnd frontEnd,
            InputTape tape,
            FaultSchedule faults,
            Violations violations,
            SimulatedClock clock,
            long periodNanos) {
        this.registers = registers;
        this.frontEnd = frontEnd;
        this.tape = tape;
        this.faults = faults;
        this.violations = violations;
        this.clock = clock;
        this.periodNanos = periodNanos;
    }

    /** Lets everything happen, in order, that is due by this time. */
    void advanceTo(long nanos) {
        while (nextEventNanos() <= nanos) {
            if (faults.nextChangeNanos() <= nextConversionNanos) {
                long at = faults.nextChangeNanos();
                faults.step(fault -> suffer(fault, at));
            } else if (!tape.hasStarted() && frontEnd.readsElectrodes()) {
                tape.startAt(nextConversionNanos);
                faults.firstSampleAt(nextConversionNanos);
                clock.firstSampleAt(nextConversionNanos);
            } else {
                convert(nextConversionNanos);
            }
        }
        tape.passTo(nanos);
    }

    long nextEventNanos() {
        return Math.min(nextConversionNanos, faults.nextChangeNanos());
    }

    long nextConversionNanos() {
        return nextConversionNanos;
    }

    long lastMissingNanos() {
        return lastMissingNanos;
    }

    /** The time of the newest DRDY edge since the last call, or {@link #NEVER}. */
    long takeEdge() {
        long taken = edgeNanos;
        edgeNanos = NEVER;
        return taken;
    }

    /** Whether the input is over and the chip is not busy with a signal of its own. */
    boolean hasRunOut() {
        return tape.hasEnded() && (nextConversionNanos == NEVER || frontEnd.readsElectrodes());
    }

    long clocksToNanos(long clocks) {
        long nanos = clocks * periodNanos / CLOCKS_PER_PERIOD;
        return faults.has(FaultKind.WRONG_CLOCK) ? (long) (nanos * WRONG_CLOCK_STRETCH) : nanos;
    }

    void setPowerDownPin(boolean high, long nanos) {
        advanceTo(nanos);
        if (high != powered) {
            powered = high;
            poweredNanos = nanos;
            stuck &= high || faults.has(FaultKind.STUCK_CHANNELS);
            reset(nanos);
        }
    }

    void setResetPin(boolean high, long nanos) {
        advanceTo(nanos);
        if (!high && resetLowNanos == NEVER) {
            resetLowNanos = nanos;
            checkPowerOnWait(nanos);
        } else if (high && resetLowNanos != NEVER) {
            if (powered && nanos - resetLowNanos < clocksToNanos(RESET_PULSE_CLOCKS) && resetLowNanos > poweredNanos) {
                violations.add("RESET was low for less than 2 tCLK");
            } else {
                reset(nanos);
                nextSdatacIsLost = sdatacWillBeLost;
            }
            resetLowNanos = NEVER;
        }
    }

    /** Whether the serial interface works at this time. Trying it too early has its consequences. */
    boolean listens(long nanos) {
        if (!powered || resetLowNanos != NEVER || faults.has(FaultKind.NO_CHIP)) {
            return false;
        }
        if (nanos < readyNanos) {
            violations.add("a command came within 18 tCLK of a reset");
            return false;
        }
        checkPowerOnWait(nanos);
        return true;
    }

    /** Whether VCAP1 has charged. */
    boolean isAwake(long nanos) {
        return nanos - poweredNanos >= CHARGE_NANOS && !faults.has(FaultKind.SLOW_WAKE);
    }

    boolean isContinuous() {
        return continuous;
    }

    void setContinuous(boolean on) {
        if (!on && nextSdatacIsLost) {
            nextSdatacIsLost = false;
            sdatacWillBeLost = false;
        } else {
            continuous = on;
        }
    }

    boolean isInStandby() {
        return standby;
    }

    void setStandby(boolean on, long nanos) {
        if (standby != on) {
            standby = on;
            restartFilter(nanos);
        }
    }

    void start(long nanos) {
        started = true;
        restartFilter(nanos);
    }

    /** The running conversion still finishes. */
    void stop() {
        started = false;
    }

    void reset(long nanos) {
        registers.reset();
        continuous = true;
        standby = false;
        started = false;
        nextConversionNanos = NEVER;
        referenceOnNanos = NEVER;
        readyNanos = nanos + clocksToNanos(RESET_CLOCKS);
    }

    void writeRegister(int address, int value, long nanos) {
        registers.write(address, value);
        referenceOnNanos = registers.isReferenceOn() ? Math.min(referenceOnNanos, nanos) : NEVER;
        if (started && (address == RegisterFile.CONFIG1 || address == RegisterFile.RESP)) {
            restartFilter(nanos);
        }
    }

    /** The filter settles in four and a half periods and 8 clocks (Table 12). */
    private void restartFilter(long nanos) {
        clocksSinceStart = 0;
        nextConversionNanos =
                started && !standby ? nanos + clocksToNanos(registers.clocksPerConversion() * 9L / 2 + 8) : NEVER;
    }

    private void convert(long nanos) {
        int clocks = registers.clocksPerConversion();
        started &= !registers.isSingleShot();
        nextConversionNanos = started ? nanos + clocksToNanos(clocks) : NEVER;
        int input = frontEnd.readsElectrodes() ? tape.sampleAt(nanos) : 0;
        if (input < 0) {
            lastMissingNanos = nanos;
            return;
        }
        frontEnd.convert(tape.microvolts(), input, clocksSinceStart, referenceShare(nanos));
        clocksSinceStart += clocks;
        if (stuck) {
            frontEnd.stick();
        }
        if (!faults.has(FaultKind.SILENT_DRDY) && !faults.has(FaultKind.NO_CHIP)) {
            edgeNanos = nanos;
        }
    }

    private double referenceShare(long nanos) {
        long onNanos = nanos - referenceOnNanos;
        if (onNanos >= REFERENCE_NANOS) {
            return 1;
        }
        violations.add("the chip converted before its reference had been on for 150 ms");
        return (double) Math.max(onNanos, 1) / REFERENCE_NANOS;
    }

    private void checkPowerOnWait(long nanos) {
        if (powered && nanos - poweredNanos < clocksToNanos(POWER_ON_CLOCKS)) {
            violations.add("the chip was touched within 2^18 tCLK of power-up");
            stuck = true;
        }
    }

    private void suffer(Fault fault, long nanos) {
        if (fault.kind().onset == FaultKind.Onset.START_UP && fault.atSeconds() > 0) {
            reset(nanos);
        }
        switch (fault.kind()) {
            case SELF_RESET -> reset(nanos);
            case STRAY_OPCODE -> stop();
            case LOST_SDATAC -> sdatacWillBeLost = true;
            case STUCK_CHANNELS -> stuck = true;
            case WCT_OFF -> {
                registers.write(RegisterFile.WCT1, 0);
                registers.write(RegisterFile.WCT2, 0);
            }
            default -> {
                // The others are conditions, looked up where they matter.
            }
        }
    }
}
