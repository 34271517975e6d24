package org.auricle.tools.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.journal.Message;
import org.auricle.tools.monitor.Receiver;

/** Follows a device's recording over a link, and waits for it. */
final class DeviceLink implements Receiver.Listener, AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);

    /** Opens a receiver that tells a listener. */
    interface Opener {
        Receiver open(Receiver.Listener listener) throws IOException;
    }

    private final String name;
    private final Duration patience;
    private final PrintWriter messages;
    private final Receiver receiver;
    private volatile long stored;

    /** Gives up on a device that sends no samples for as long as {@code patience}. */
    DeviceLink(String name, Opener opener, Duration patience, PrintWriter messages) throws IOException {
        this.name = name;
        this.patience = patience;
        this.messages = messages;
        receiver = opener.open(this);
    }

    @Override
    public void stored(Message message) {
        message.block().ifPresent(block -> stored = block.firstSample() + block.frames());
    }

    @Override
    public void state(String state) {
        messages.println("[" + name + ": " + state + "]");
        messages.flush();
    }

    /** A sample that the device takes after this call. A status may be on its way already, so it waits for a second. */
    long nextSample() throws InterruptedException {
        for (int statuses = 0; statuses < 2; statuses++) {
            long before = reported();
            await(() -> reported() > before);
        }
        return reported();
    }

    /** Waits until the folder holds the samples before this one. */
    void awaitStored(long sample) throws InterruptedException {
        await(() -> stored >= sample);
    }

    private long reported() {
        return receiver.status().map(status -> status.condition().samples()).orElse(-1L);
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        long seen = stored;
        long seenNanos = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (receiver.await(POLL) && !condition.getAsBoolean()) {
                throw new CheckFailedException(name + ": the device ended its recording. Start a new one, and run the"
                        + " remaining procedures with --only.");
            }
            if (stored != seen) {
                seen = stored;
                seenNanos = System.nanoTime();
            } else if (System.nanoTime() - seenNanos > patience.toNanos()) {
                throw new CheckFailedException(
                        name + ": no samples for " + patience.toSeconds() + " s (" + receiver.state()
                                + "). Check the link, and that 'auricle run' is recording on the device with it open.");
            }
        }
    }

    @Override
    public void close() {
        receiver.close();
    }
}
