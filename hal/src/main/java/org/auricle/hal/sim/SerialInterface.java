package org.auricle.hal.sim;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.auricle.hal.SpiBus;

/** The chip's end of the bus: decodes the bytes on DIN and shifts frames and registers out on DOUT. */
final class SerialInterface implements SpiBus {
    private static final int WAKEUP = 0x02;
    private static final int STANDBY = 0x04;
    private static final int RESET = 0x06;
    private static final int START = 0x08;
    private static final int STOP = 0x0A;
    private static final int RDATAC = 0x10;
    private static final int SDATAC = 0x11;
    private static final int RDATA = 0x12;
    private static final int RREG = 0x20;
    private static final int WREG = 0x40;
    private static final int ADDRESS_BITS = 0x1F;

    private static final int FRAME_BYTES = 27;
    private static final int STATUS_BYTES = 3;

    /** The time to decode a byte, to hold chip select after it, and to update the output register. */
    private static final int DECODE_CLOCKS = 4;

    /** Turns a code near 0 into 0.25 V at gain 6. */
    private static final byte SPIKE = 0x50;

    private static final byte[] ZEROS = new byte[MAX_TRANSFER];
    private static final VarHandle INT_AT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final SimulatedChip chip;
    private final RegisterFile registers;
    private final FrontEnd frontEnd;
    private final FaultSchedule faults;
    private final Violations violations;
    private final SimulatedClock clock;
    private final long byteNanos;

    // The transfer in progress. DOUT has room for a frame that begins on the last byte.
    private final byte[] dout = new byte[MAX_TRANSFER + 3 + FRAME_BYTES];
    private long beginNanos;

    SerialInterface(
            SimulatedChip chip,
            RegisterFile registers,
            FrontEnd frontEnd,
            FaultSchedule faults,
            Violations violations,
            SimulatedClock clock,
            int hertz) {
        this.chip = chip;
        this.registers = registers;
        this.frontEnd = frontEnd;
        this.faults = faults;
        this.violations = violations;
        this.clock = clock;
        byteNanos = 8_000_000_000L / hertz;
    }

    long byteNanos() {
        return byteNanos;
    }

    @Override
    public void transfer(byte[] sent, byte[] received, int length) {
        beginNanos = clock.nanos();
        chip.advanceTo(beginNanos);
        System.arraycopy(ZEROS, 0, dout, 0, MAX_TRANSFER);
        if (chip.listens(beginNanos)) {
            if (chip.isContinuous()) {
                // The output register is not held in this mode, so an update anywhere in the read spoils it.
                shiftOutFrame(0, length);
            }
            decode(sent, length);
        }
        if (faults.has(FaultKind.SPI_PHASE)) {
            shiftRightOneBit(length);
        }
        System.arraycopy(dout, 0, received, 0, length);
        clock.spend(length * byteNanos);
    }

    private void decode(byte[] din, int length) {
        int position = 0;
        while (position < length) {
            int zeros = din[position] != 0 ? 0 : Arrays.mismatch(din, position, length, ZEROS, position, length);
            position = zeros < 0 ? length : execute(din, position + zeros, length);
        }
    }

    /** Carries out the command that begins at a position, and returns the position after it. */
    private int execute(byte[] din, int position, int length) {
        int opcode = din[position] & 0xFF;
        int group = opcode & ~ADDRESS_BITS;
        int next = position + 1;
        if (!isHeld(next, length)) {
            return length;
        }
        if (chip.isInStandby() && opcode != WAKEUP) {
            violations.add("a command other than WAKEUP came in standby");
        } else if (chip.isContinuous() && (opcode == RDATA || group == RREG || group == WREG)) {
            violations.add("RDATA, RREG or WREG came in RDATAC mode");
            // Where a register was expected, real chips have been seen to give the first status byte.
            shiftOutFrame(next + 1, length);
            return length;
        } else if (opcode == RDATA) {
            shiftOutFrame(next, next);
        } else if (group == RREG || group == WREG) {
            return accessRegisters(din, position, length);
        } else {
            control(opcode, endNanos(next));
            return opcode == RESET ? length : next;
        }
        return next;
    }

    private void control(int opcode, long nanos) {
        switch (opcode) {
            case WAKEUP, STANDBY -> chip.setStandby(opcode == STANDBY, nanos);
            case RDATAC, SDATAC -> chip.setContinuous(opcode == RDATAC);
            case RESET -> chip.reset(nanos);
            case START -> chip.start(nanos);
            case STOP -> chip.stop();
            default -> violations.add("a byte on DIN was neither zero nor an opcode");
        }
    }

    private int accessRegisters(byte[] din, int position, int length) {
        if (byteNanos < chip.clocksToNanos(DECODE_CLOCKS)) {
            violations.add("the bytes of RREG or WREG came less than 4 tCLK apart");
            return length;
        }
        boolean writing = (din[position] & ~ADDRESS_BITS) == WREG;
        int address = din[position] & ADDRESS_BITS;
        int end = Math.min(length, position + 2 + (din[position + 1] & ADDRESS_BITS) + 1);
        for (int at = position + 2; at < end; at++, address++) {
            if (address >= RegisterFile.COUNT) {
                violations.add("a register past WCT2 was addressed");
            } else if (!writing) {
                dout[at] = (byte) readRegister(address);
            } else if (isHeld(at + 1, length)) {
                chip.writeRegister(address, din[at] & 0xFF, endNanos(at + 1));
            }
        }
        return end;
    }

    private int readRegister(int address) {
        int value = registers.read(address);
        return switch (address) {
            case RegisterFile.ID -> chip.isAwake(beginNanos) ? value : 0x80;
            case RegisterFile.CONFIG2 -> faults.has(FaultKind.CONFIG2_ZERO) ? value & 0x3F : value;
            case RegisterFile.RLD_SENSP -> faults.has(FaultKind.STUCK_BIT) ? value & 0x7F : value;
            default -> value;
        };
    }

    /** Chip select rises with the last bit, so a command counts only if enough clocks follow it. */
    private boolean isHeld(int bytes, int length) {
        boolean held = (length - bytes) * byteNanos >= chip.clocksToNanos(DECODE_CLOCKS);
        if (!held) {
            violations.add("CS rose less than 4 tCLK after a command");
        }
        return held;
    }

    /** Puts the last conversion on DOUT. It is spoilt if the next update begins before {@code safeAfter} bytes. */
    private void shiftOutFrame(int position, int safeAfter) {
        int[] codes = frontEnd.codes();
        put24(position, registers.statusWord());
        for (int channel = 0; channel < RegisterFile.CHANNELS; channel++) {
            put24(position + STATUS_BYTES + 3 * channel, codes[channel]);
        }
        if (faults.has(FaultKind.BAD_STATUS)) {
            for (int at = position; at < position + FRAME_BYTES; at++) {
                dout[at] ^= (byte) 0xA5;
            }
        }
        if (endNanos(safeAfter) > chip.nextConversionNanos() - chip.clocksToNanos(DECODE_CLOCKS)) {
            for (int at = position + STATUS_BYTES; at < position + FRAME_BYTES; at += 3) {
                dout[at] ^= SPIKE;
            }
        }
    }

    /** Also clears the byte after the word. */
    private void put24(int position, int word) {
        INT_AT.set(dout, position, word << 8);
    }

    private void shiftRightOneBit(int length) {
        for (int at = length - 1; at >= 0; at--) {
            dout[at] = (byte) ((dout[at] & 0xFF) >> 1 | (at > 0 ? dout[at - 1] << 7 : 0));
        }
    }

    private long endNanos(int bytes) {
        return beginNanos + bytes * byteNanos;
    }
}
