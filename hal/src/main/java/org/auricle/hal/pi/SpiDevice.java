package org.auricle.hal.pi;

import com.pi4j.io.spi.SpiChipSelect;
import com.pi4j.io.spi.SpiConfigBuilder;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpi;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProviderImpl;
import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import org.auricle.hal.HardwareException;
import org.auricle.hal.SpiBus;

/**
 * A spidev device. Pi4J sets it up, but transfers go straight to the kernel from buffers made once: each of Pi4J's own
 * leaves kilobytes of garbage, and every collection that this forces can cost a sample.
 */
final class SpiDevice implements SpiBus, AutoCloseable {
    // From linux/spi/spidev.h.
    private static final long SPI_IOC_WR_MODE32 = 0x40046B05L;
    private static final long SPI_IOC_MESSAGE_1 = 0x40206B00L;

    // One block of native memory: a struct spi_ioc_transfer, a mode word and the two buffers.
    private static final int TX_BUF = 0;
    private static final int RX_BUF = 8;
    private static final int LEN = 16;
    private static final int SPEED_HZ = 20;
    private static final int MODE = 32;
    private static final int SENT = 40;
    private static final int RECEIVED = SENT + MAX_TRANSFER;

    private final String path;
    private final int descriptor;
    private final Memory memory = new Memory(RECEIVED + MAX_TRANSFER);
    private final long address = Pointer.nativeValue(memory);

    SpiDevice(PiWiring wiring) {
        path = wiring.spiDevice();
        descriptor = LibC.open(path, LibC.O_RDWR | LibC.O_CLOEXEC);
        if (descriptor < 0) {
            throw new HardwareException(path + ": " + LibC.lastError() + ". Enable SPI with dtparam=spi=on in"
                    + " /boot/firmware/config.txt, and run as a member of the group spi.");
        }
        memory.clear();
        memory.setLong(TX_BUF, address + SENT);
        memory.setLong(RX_BUF, address + RECEIVED);
        memory.setInt(SPEED_HZ, wiring.spiHertz());
        try {
            // Pi4J ORs its mode into the one that the last user left, so that must be 0.
            control(SPI_IOC_WR_MODE32, MODE);
            openWithPi4J(wiring).close();
        } catch (RuntimeException e) {
            close();
            throw new HardwareException(
                    path + " cannot be put in SPI mode 1 (" + e.getMessage() + "). Check that it is an SPI device.", e);
        }
    }

    /** Opens the device with Pi4J, which sets its mode, speed and word size. These outlast the opening. */
    @SuppressWarnings("NullAway") // The builder needs no Pi4J context, and a context starts threads.
    static LinuxFsSpi openWithPi4J(PiWiring wiring) {
        LinuxFsSpi spi = new LinuxFsSpi(
                new LinuxFsSpiProviderImpl(),
                SpiConfigBuilder.newInstance(null)
                        .id("ads1298")
                        .bus(wiring.spiBus())
                        .chipSelect(SpiChipSelect.getByNumber(wiring.chipSelect()))
                        .mode(SpiMode.MODE_1)
                        .baud(wiring.spiHertz())
                        .build());
        spi.open();
        return spi;
    }

    @Override
    public void transfer(byte[] sent, byte[] received, int length) {
        if (length > MAX_TRANSFER) {
            throw new IllegalArgumentException("a transfer of " + length + " bytes is too long");
        }
        memory.write(SENT, sent, 0, length);
        memory.setInt(LEN, length);
        control(SPI_IOC_MESSAGE_1, 0);
        memory.read(RECEIVED, received, 0, length);
    }

    @Override
    public void close() {
        LibC.close(descriptor);
    }

    private void control(long request, int offset) {
        if (LibC.ioctl(descriptor, request, address + offset) < 0) {
            throw new HardwareException(path + ": " + LibC.lastError() + "; see the kernel's log");
        }
    }
}
