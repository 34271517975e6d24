package org.auricle.hal.pi;

import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import org.auricle.hal.EdgeSource;
import org.auricle.hal.HardwareException;
import org.auricle.hal.InputPin;
import org.auricle.hal.OutputPin;

/**
 * The pins, through Pi4J's binding of libgpiod. Pi4J's own DigitalInput is no use for DRDY: it debounces, drops an edge
 * that repeats the last one, and keeps no timestamp. The binding is marked internal, so its version stays pinned.
 */
final class GpioLines implements AutoCloseable {
    private static final String CONSUMER = "auricle";

    private final GpioDContext context = new GpioDContext();

    /**
     * A released line is freed native memory, so closing excludes all use. Uses do not exclude each other: acquisition
     * polls the button, and must not wait for the ordinary thread that blinks the LED.
     */
    private final StampedLock lifetime = new StampedLock();

    private boolean closed;

    GpioLines() {
        // The first test is silent. The second logs errors wherever the first fails.
        if (!CpuInfoReader.getCpuRevision().isSuccess() || !BoardInfoHelper.runningOnRaspberryPi()) {
            throw new HardwareException("this is not a Raspberry Pi that Pi4J knows, so its pins cannot be used."
                    + " Use a Pi Zero 2 W, 4 or 5, or try the simulated chip with --simulate.");
        }
        try {
            context.initialize();
        } catch (RuntimeException | LinkageError e) {
            throw new HardwareException(
                    "the GPIO controller cannot be opened (" + e.getMessage() + "). Run as a member of the group gpio,"
                            + " on 64-bit Raspberry Pi OS 12 or later, with a temporary folder that allows execution.",
                    e);
        }
    }

    /** An output that starts low. */
    OutputPin output(int pin) {
        GpioLine line = claim(pin, it -> it.requestOutput(CONSUMER, 0));
        return high -> write(line, high);
    }

    /** A switch to ground, with the internal pull-up. */
    InputPin switchToGround(int pin) {
        GpioLine line = claim(pin, it -> it.requestInputFlags(CONSUMER, LineRequestFlag.BIAS_PULL_UP.getVal()));
        return () -> isLow(line);
    }

    EdgeSource fallingEdges(int pin) {
        return new FallingEdges(claim(pin, it -> it.requestFallingEdgeEvents(CONSUMER)), context.openLineEvent());
    }

    @Override
    public void close() {
        long stamp = lifetime.writeLock();
        try {
            closed = true;
            context.close();
        } finally {
            lifetime.unlockWrite(stamp);
        }
    }

    private void write(GpioLine line, boolean high) {
        long stamp = lifetime.readLock();
        try {
            if (!closed) {
                line.setValue(high ? 1 : 0);
            }
        } catch (GpioDException e) {
            throw failure(line, e);
        } finally {
            lifetime.unlockRead(stamp);
        }
    }

    private boolean isLow(GpioLine line) {
        long stamp = lifetime.readLock();
        try {
            return !closed && line.getValue() == 0;
        } catch (GpioDException e) {
            throw failure(line, e);
        } finally {
            lifetime.unlockRead(stamp);
        }
    }

    private GpioLine claim(int pin, Consumer<GpioLine> request) {
        try {
            GpioLine line = context.getOrOpenLine(pin);
            request.accept(line);
            return line;
        } catch (GpioDException e) {
            throw new HardwareException(
                    "GPIO " + pin + " cannot be claimed (" + e.getMessage() + "). Stop whatever uses it, for example"
                            + " with 'systemctl stop auricle', or choose another pin.",
                    e);
        }
    }

    private static HardwareException failure(GpioLine line, GpioDException cause) {
        return new HardwareException(
                "GPIO " + line.getOriginalOffset() + ": " + cause.getMessage() + "; see the kernel's log", cause);
    }

    /** The kernel stamps each edge in its interrupt handler, on the clock of {@link System#nanoTime}. */
    private static final class FallingEdges implements EdgeSource {
        private final GpioLine line;
        private final GpioLineEvent event;
        private long edgeNanos;

        FallingEdges(GpioLine line, GpioLineEvent event) {
            this.line = line;
            this.event = event;
        }

        @Override
        public Wait await(long timeoutNanos) {
            try {
                if (!line.eventWait(timeoutNanos)) {
                    return Wait.TIMEOUT;
                }
                do {
                    edgeNanos = line.eventRead(event).getTimeNs();
                } while (line.eventWait(0));
                return Wait.EDGE;
            } catch (GpioDException e) {
                throw failure(line, e);
            }
        }

        @Override
        public long edgeNanos() {
            return edgeNanos;
        }
    }
}
