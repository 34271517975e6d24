package org.auricle.hal.pi;

import java.util.HashSet;
import java.util.Set;

/**
 * Where the chip, the button and the LED are connected. Pins have their BCM (GPIO) numbers.
 *
 * @param spiHertz at most 4 MHz, because the chip needs 2 µs to decode each byte of a command
 */
public record PiWiring(
        int spiBus,
        int chipSelect,
        int spiHertz,
        int dataReadyPin,
        int resetPin,
        int powerDownPin,
        int buttonPin,
        int ledPin) {
    public static final PiWiring DEFAULT = new PiWiring(0, 0, 2_000_000, 17, 27, 22, 23, 24);

    public PiWiring {
        requireWithin("the SPI bus", spiBus, 0, 6);
        requireWithin("the chip select", chipSelect, 0, 2);
        requireWithin("the SPI clock in Hz", spiHertz, 500_000, 4_000_000);
        Set<Integer> used = new HashSet<>();
        for (int pin : new int[] {dataReadyPin, resetPin, powerDownPin, buttonPin, ledPin}) {
            requireWithin("a GPIO number", pin, 0, 27);
            if (!used.add(pin)) {
                throw new IllegalArgumentException("GPIO " + pin + " is given two jobs; give each its own pin");
            }
        }
    }

    String spiDevice() {
        return "/dev/spidev" + spiBus + "." + chipSelect;
    }

    private static void requireWithin(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", not " + value);
        }
    }
}
