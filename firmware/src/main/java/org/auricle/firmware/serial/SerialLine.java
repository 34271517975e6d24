package org.auricle.firmware.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.auricle.firmware.protocol.Inbox;
import org.auricle.firmware.protocol.Line;

/**
 * An open serial port: 8 data bits, no parity, one stop bit, no flow control.
 *
 * <p>On Linux a write has no timeout and ignores interrupts; only closing the port frees it. So the thread that
 * listens to the port also watches the clock of the write in progress.
 */
public final class SerialLine implements Line {
    /** A start bit, eight data bits and a stop bit. */
    public static final int BITS_PER_BYTE = 10;

    private static final int READ_TIMEOUT_MILLIS = 200;
    private static final int STUCK_SECONDS = 3;
    private static final int LINGER_ROUNDS = 5;
    private static final int LINGER_ROUND_MILLIS = 200;
    private static final String UNPLUGGED = "the port was unplugged or closed at the other end";

    private final SerialPort port;
    private final int bytesPerSecond;
    private final Inbox inbox = new Inbox();
    private final AtomicBoolean closed = new AtomicBoolean();
    private volatile long writeDeadlineNanos;
    private volatile boolean writing;

    private SerialLine(SerialPort port, int baud) {
        this.port = port;
        this.bytesPerSecond = baud / BITS_PER_BYTE;
    }

    /**
     * Opens a port by its path or name. Links are followed anew each time, as a replugged adapter may have moved.
     *
     * @throws IOException saying why not, and what to do about it
     */
    public static SerialLine open(String name, int baud) throws IOException {
        SerialPort port = find(name);
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        // Without a blocking read mode, a stuck write spins instead of sleeping.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_TIMEOUT_MILLIS, 0);
        if (!port.openPort()) {
            throw new IOException(refusal(port.getLastErrorCode()));
        }
        OpenPorts.add();
        SerialLine line = new SerialLine(port, baud);
        Thread listener = new Thread(line::listen, "serial-listener");
        listener.setDaemon(true);
        listener.start();
        return line;
    }

    private static SerialPort find(String name) throws IOException {
        String missing = "there is no such port; check the cable and the name";
        // Given a missing path, the library would open whatever has the same last name under /dev.
        if (name.contains("/") && !new File(name).exists()) {
            throw new IOException(missing);
        }
        if (new File(name).isFile() || new File(name).isDirectory()) {
            throw new IOException("it is not a serial port; name one such as /dev/ttyUSB0");
        }
        try {
            return SerialPort.getCommPort(name.contains("/") ? new File(name).getAbsolutePath() : name);
        } catch (SerialPortInvalidPortException e) {
            throw new IOException(missing, e);
        } catch (LinkageError e) {
            throw new IOException(
                    "the serial library cannot be unpacked; point java.io.tmpdir at a writable, executable folder", e);
        }
    }

    private static String refusal(int errno) {
        return switch (errno) {
            case 13 -> "permission is denied; add the user to the group dialout";
            case 11, 16 -> "another program has the port open; close that one";
            default -> "it cannot be opened as a serial port (error " + errno + "); check the name and the baud rate";
        };
    }

    private void listen() {
        byte[] buffer = new byte[4096];
        while (!closed.get()) {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                closeBecause(UNPLUGGED);
            } else if (writing && System.nanoTime() - writeDeadlineNanos > 0) {
                port.flushIOBuffers(); // Or closing would wait for the same bytes to drain.
                closeBecause("nothing has been read from the port for " + STUCK_SECONDS + " s");
            } else if (count > 0 && !inbox.offer(Arrays.copyOf(buffer, count))) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10)); // A flood is not worth a whole core.
            }
        }
    }

    @Override
    public byte[] read(int timeoutMillis) throws IOException, InterruptedException {
        return inbox.take(timeoutMillis);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        inbox.requireOpen();
        writeDeadlineNanos =
                System.nanoTime() + TimeUnit.SECONDS.toNanos(STUCK_SECONDS + (long) bytes.length / bytesPerSecond);
        writing = true;
        try {
            int sent = 0;
            while (sent < bytes.length) {
                int count = port.writeBytes(bytes, bytes.length - sent, sent);
                if (count <= 0) {
                    closeBecause(UNPLUGGED);
                    inbox.requireOpen();
                }
                sent += count;
            }
        } finally {
            writing = false;
        }
    }

    @Override
    public int bytesPerSecond() {
        return bytesPerSecond;
    }

    /** Closing discards what is still in the driver, so the last bytes are given a moment to leave. */
    @Override
    public void close() {
        try {
            boolean drained = false;
            for (int round = 0; round < LINGER_ROUNDS && !drained && !closed.get(); round++) {
                drained = port.bytesAwaitingWrite() <= 0;
                Thread.sleep(LINGER_ROUND_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        closeBecause("the port is closed");
    }

    private void closeBecause(String reason) {
        inbox.fail(reason);
        if (closed.compareAndSet(false, true)) {
            port.closePort();
            OpenPorts.remove();
        }
    }
}
