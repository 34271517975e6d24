package org.auricle.hal;

/** An ADS1298 with the wearer's button and LED. One thread drives the chip; another may use the button and LED. */
public interface Board extends AutoCloseable {
    SpiBus spi();

    /** The chip's DRDY line. */
    EdgeSource dataReady();

    /** The chip's RESET line, active low. */
    OutputPin reset();

    /** The chip's PWDN line, active low. */
    OutputPin powerDown();

    InputPin button();

    OutputPin led();

    Clock clock();

    /** Releases the bus and the pins. */
    @Override
    void close();
}
