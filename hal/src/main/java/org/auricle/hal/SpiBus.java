package org.auricle.hal;

/** An SPI bus in mode 1, most significant bit first, with one chip on it. */
public interface SpiBus {
    /** The longest transfer that a bus has to take, in bytes. */
    int MAX_TRANSFER = 64;

    /**
     * Exchanges {@code length} bytes under one assertion of chip select, without allocating.
     *
     * @throws HardwareException if the bus fails
     */
    void transfer(byte[] sent, byte[] received, int length);
}
