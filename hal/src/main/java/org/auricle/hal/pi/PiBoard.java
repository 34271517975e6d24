package org.auricle.hal.pi;

import com.sun.jna.Platform;
import org.auricle.hal.Board;
import org.auricle.hal.Clock;
import org.auricle.hal.EdgeSource;
import org.auricle.hal.HardwareException;
import org.auricle.hal.InputPin;
import org.auricle.hal.OutputPin;
import org.auricle.hal.SpiBus;

/** A Raspberry Pi wired to an ADS1298, a button and an LED. */
public final class PiBoard implements Board {
    private final GpioLines pins;
    private final EdgeSource dataReady;
    private final OutputPin reset;
    private final OutputPin powerDown;
    private final InputPin button;
    private final OutputPin led;
    private final SpiDevice spi;
    private final Clock clock = new SystemClock();
    private boolean closed;

    // Pins come before the bus: only they are exclusive, and a second process must not touch a bus that is in use.
    private PiBoard(PiWiring wiring, GpioLines pins) {
        this.pins = pins;
        dataReady = pins.fallingEdges(wiring.dataReadyPin());
        reset = pins.output(wiring.resetPin());
        powerDown = pins.output(wiring.powerDownPin());
        button = pins.switchToGround(wiring.buttonPin());
        led = pins.output(wiring.ledPin());
        spi = new SpiDevice(wiring);
    }

    /**
     * Claims the pins and the bus, with the chip powered down.
     *
     * @throws HardwareException if this is no Pi, or something is missing or taken
     */
    public static Board open(PiWiring wiring) {
        if (!Platform.isLinux() || !Platform.is64Bit()) {
            throw new HardwareException("the chip can only be reached from 64-bit Raspberry Pi OS."
                    + " Install that, or try the simulated chip with --simulate.");
        }
        GpioLines pins = new GpioLines();
        try {
            return new PiBoard(wiring, pins);
        } catch (RuntimeException e) {
            pins.close();
            throw e;
        }
    }

    @Override
    public SpiBus spi() {
        return spi;
    }

    @Override
    public EdgeSource dataReady() {
        return dataReady;
    }

    @Override
    public OutputPin reset() {
        return reset;
    }

    @Override
    public OutputPin powerDown() {
        return powerDown;
    }

    @Override
    public InputPin button() {
        return button;
    }

    @Override
    public OutputPin led() {
        return led;
    }

    @Override
    public Clock clock() {
        return clock;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (pins;
                spi) {
            led.set(false);
            powerDown.set(false);
        }
    }
}
