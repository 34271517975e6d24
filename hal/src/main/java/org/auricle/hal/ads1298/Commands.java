package org.auricle.hal.ads1298;

import java.util.Arrays;
import org.auricle.hal.SpiBus;

/**
 * The chip's opcodes on the bus (9.5.2). Every transfer ends with an extra zero byte, because chip select must stay low
 * for 4 tCLK after the last bit and spidev raises it at once. At 4 MHz or less one byte lasts that long, which also
 * spaces the bytes of a command as the decoder needs.
 */
final class Commands {
    static final int START = 0x08;
    static final int STOP = 0x0A;
    static final int SDATAC = 0x11;

    /** Where the frame begins in the result of {@link #readFrame}. */
    static final int FRAME_OFFSET = 1;

    private static final int RDATA = 0x12;
    private static final int RREG = 0x20;
    private static final int WREG = 0x40;
    private static final int REGISTER_OFFSET = 2;
    private static final int HOLD_BYTES = 1;

    private final SpiBus bus;
    private final byte[] frameRequest = new byte[FRAME_OFFSET + Frame.BYTES + HOLD_BYTES];
    private final byte[] sent = new byte[REGISTER_OFFSET + Register.COUNT + HOLD_BYTES];
    private final byte[] received = new byte[SpiBus.MAX_TRANSFER];
    private final byte[] registers = new byte[Register.COUNT];

    Commands(SpiBus bus) {
        this.bus = bus;
        frameRequest[0] = RDATA;
    }

    void send(int opcode) {
        begin(opcode);
        bus.transfer(sent, received, 1 + HOLD_BYTES);
    }

    /** Reads the newest conversion, valid until the next command. Unlike RDATAC, RDATA may safely span an update. */
    byte[] readFrame() {
        bus.transfer(frameRequest, received, frameRequest.length);
        return received;
    }

    /** Reads all registers, by address, valid until they are next read. */
    byte[] readRegisters() {
        begin(RREG);
        sent[1] = (byte) (Register.COUNT - 1);
        bus.transfer(sent, received, sent.length);
        System.arraycopy(received, REGISTER_OFFSET, registers, 0, Register.COUNT);
        return registers;
    }

    /** Writes all registers after ID in one burst. The read-only ones take their bytes as filler. */
    void writeRegisters(RegisterImage image) {
        int first = Register.CONFIG1.address();
        int count = Register.COUNT - first;
        begin(WREG | first);
        sent[1] = (byte) (count - 1);
        System.arraycopy(image.values(), first, sent, REGISTER_OFFSET, count);
        bus.transfer(sent, received, REGISTER_OFFSET + count + HOLD_BYTES);
    }

    private void begin(int opcode) {
        Arrays.fill(sent, (byte) 0);
        sent[0] = (byte) opcode;
    }
}
