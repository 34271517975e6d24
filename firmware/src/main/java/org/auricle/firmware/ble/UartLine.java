package org.auricle.firmware.ble;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.auricle.firmware.protocol.Inbox;
import org.auricle.firmware.protocol.Line;

/**
 * The device's end of the UART-style service. BlueZ cuts a long notification short and queues any number of them, both
 * silently, so this cuts the stream to the MTU and spaces the pieces out.
 */
final class UartLine implements Line {
    /** Where the pieces go. */
    interface Notifier {
        void send(String client, byte[] piece) throws IOException;
    }

    private static final int SMALLEST_MTU = 23;
    private static final int ATT_HEADER_BYTES = 3;
    private static final int LONGEST_VALUE_BYTES = 512;

    /** About what a phone takes at the smallest MTU: six packets in each connection interval of 15 ms. */
    private static final int NOTIFICATIONS_PER_SECOND = 400;

    private static final long SPACING_NANOS = TimeUnit.SECONDS.toNanos(1) / NOTIFICATIONS_PER_SECOND;
    private static final long BURST_NANOS = 8 * SPACING_NANOS;

    /** A large MTU does not make the radio faster than this. */
    private static final int RADIO_BYTES_PER_SECOND = 20_000;

    private record Client(String path, int pieceBytes) {}

    private final Inbox inbox = new Inbox();
    private final Notifier notifier;
    private volatile Client client = new Client("", SMALLEST_MTU - ATT_HEADER_BYTES);
    private long nextSlotNanos = System.nanoTime();

    UartLine(Notifier notifier) {
        this.notifier = notifier;
    }

    /** Takes a client's write, whose options are the only news of its MTU. */
    void written(byte[] value, BluezObject options) {
        int mtu = Math.max(SMALLEST_MTU, options.number("mtu", SMALLEST_MTU));
        client = new Client(options.text("device"), Math.min(mtu - ATT_HEADER_BYTES, LONGEST_VALUE_BYTES));
        inbox.offer(value);
    }

    @Override
    public byte[] read(int timeoutMillis) throws IOException, InterruptedException {
        return inbox.take(timeoutMillis);
    }

    @Override
    public void write(byte[] bytes) throws IOException, InterruptedException {
        Client to = client;
        for (int from = 0; from < bytes.length; from += to.pieceBytes()) {
            long now = System.nanoTime();
            long wait = Math.max(nextSlotNanos - now, -BURST_NANOS);
            nextSlotNanos = now + wait + SPACING_NANOS;
            TimeUnit.NANOSECONDS.sleep(wait);
            notifier.send(to.path(), Arrays.copyOfRange(bytes, from, Math.min(from + to.pieceBytes(), bytes.length)));
        }
    }

    @Override
    public int bytesPerSecond() {
        return Math.min(client.pieceBytes() * NOTIFICATIONS_PER_SECOND, RADIO_BYTES_PER_SECOND);
    }

    /** Does nothing: the line outlives connections and restarts of BlueZ, and drops what nobody is there to take. */
    @Override
    public void close() {}
}
