package org.auricle.tools.monitor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.auricle.firmware.ble.Bluez;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalMirror;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.protocol.Frame;
import org.auricle.firmware.protocol.FrameCodec;
import org.auricle.firmware.protocol.FrameReader;
import org.auricle.firmware.protocol.Line;
import org.auricle.firmware.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/** Copies a device's journal into a recording folder, on a thread of its own that reconnects and catches up. */
public final class Receiver implements AutoCloseable {
    /** Called on the receiver's thread. */
    public interface Listener {
        /** Each event once, as early as possible; so while catching up, new events overtake old ones. */
        default void event(Event event) {}

        /** Each message once, in order, when it is in the folder. */
        default void stored(Message message) {}

        /** The device's status, about once a second. */
        default void status(Frame.Status status) {}

        /** The link's state has changed; see {@link Receiver#state}. */
        default void state(String state) {}
    }

    static final String CONNECTING = "connecting";
    static final String CONNECTED = "connected";

    private static final int POLL_MILLIS = 50;
    private static final int REMINDER_MILLIS = 500;
    private static final int RETRY_MILLIS = 1000;

    /** A device that is there sends its status every second. */
    private static final int SILENT_MILLIS = 3000;

    /** After this long the line is opened again, in case it is the line that is deaf. */
    private static final int DEAF_MILLIS = 10_000;

    /** The device serves receivers for 10 s after the end. */
    private static final int GONE_MILLIS = 12_000;

    private final String name;
    private final Dialer dialer;
    private final JournalMirror mirror;
    private final boolean hadEnded;
    private final Listener listener;
    private final Conversation conversation;
    private final Requests requests = new Requests();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread = new Thread(this::receive, "receiver");
    private volatile String state = CONNECTING;
    private volatile boolean opened;
    private volatile Frame.@Nullable Status status;
    private volatile @Nullable RuntimeException failure;
    private long heardMillis;

    private Receiver(String name, Dialer dialer, Path folder, Listener listener) throws IOException {
        this.name = name;
        this.dialer = dialer;
        this.listener = listener;
        mirror = JournalMirror.open(folder);
        hadEnded = mirror.ended();
        int firstStream = ThreadLocalRandom.current().nextInt(Frame.COUNTER_MASK);
        conversation = new Conversation(folder, mirror, listener, firstStream);
    }

    /** Starts receiving from a serial port, which need not be there yet. */
    public static Receiver overSerial(String port, int baud, Path folder, Listener listener) throws IOException {
        return start(port, () -> SerialLine.open(port, baud), folder, listener);
    }

    /**
     * Starts receiving over BLE, pairing first if need be.
     *
     * @param device its address or name, or null for the only one there is
     */
    public static Receiver overBle(String adapter, @Nullable String device, Path folder, Listener listener)
            throws IOException {
        return start("BLE", new BleDialer(Bluez.systemBus(), adapter, device), folder, listener);
    }

    static Receiver start(String name, Dialer dialer, Path folder, Listener listener) throws IOException {
        Receiver receiver = new Receiver(name, dialer, folder, listener);
        receiver.thread.setDaemon(true);
        receiver.thread.start();
        return receiver;
    }

    /** Marks the present moment on the device; false if it has not said so within three seconds. */
    public boolean mark() {
        return requests.ask(Frame.Mark::new);
    }

    /** Gives the device this computer's time; false if it has not taken it within three seconds. */
    public boolean setTime() {
        return requests.ask(id -> new Frame.SetTime(id, System.currentTimeMillis()));
    }

    /** The device's last status. */
    public Optional<Frame.Status> status() {
        return Optional.ofNullable(status);
    }

    /** For people: "connecting", "connected", "ended", or what is wrong. */
    public String state() {
        return state;
    }

    /** Whether the folder's recording had ended before this receiver began. */
    boolean hadEnded() {
        return hadEnded;
    }

    /** Whether the line has ever been open. */
    boolean hasOpened() {
        return opened;
    }

    /**
     * Waits for the receiver to finish, which it does when it has the whole recording or is closed.
     *
     * @return false if it is still receiving
     * @throws RuntimeException whatever made it give up, such as a folder that holds another recording
     */
    public boolean await(Duration limit) throws InterruptedException {
        thread.join(Math.max(1, limit.toMillis()));
        if (thread.isAlive()) {
            return false;
        }
        if (failure != null) {
            throw failure;
        }
        return true;
    }

    private void receive() {
        try (mirror) {
            do {
                connect();
                requireHope();
            } while (!conversation.isComplete() && !stop.await(RETRY_MILLIS, TimeUnit.MILLISECONDS));
            report(conversation.isComplete() ? "ended" : "stopped");
        } catch (IOException e) {
            failure = new UncheckedIOException(e);
        } catch (RuntimeException e) {
            failure = e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void connect() throws InterruptedException {
        try (Line line = dialer.dial()) {
            opened = true;
            converse(line);
        } catch (IOException e) {
            report(String.valueOf(e.getMessage()));
        }
    }

    private void converse(Line line) throws IOException, InterruptedException {
        FrameReader reader = new FrameReader();
        long quietSinceMillis = nowMillis();
        long reminderMillis = Long.MIN_VALUE;
        boolean garbled = false;
        while (!conversation.isComplete() && !isStopping()) {
            byte[] bytes = line.read(POLL_MILLIS);
            List<Frame> frames = reader.accept(bytes);
            long now = nowMillis();
            boolean remind = now >= reminderMillis;
            if (accept(frames) || remind) {
                line.write(FrameCodec.encode(conversation.reminder()));
            }
            for (Frame command : requests.due(remind)) {
                line.write(FrameCodec.encode(command));
            }
            reminderMillis = remind ? now + REMINDER_MILLIS : reminderMillis;
            garbled |= bytes.length > 0 && status == null;
            // A line that echoes our own frames is not a device.
            if (frames.stream().anyMatch(frame -> frame instanceof Frame.Status || frame instanceof Frame.Data)) {
                garbled = false;
                quietSinceMillis = nowMillis();
                heardMillis = quietSinceMillis;
                report(CONNECTED);
            } else if (now - quietSinceMillis > DEAF_MILLIS) {
                return;
            } else if (now - quietSinceMillis > SILENT_MILLIS) {
                report(
                        garbled
                                ? "what arrives is not the protocol; check serial.baud and serial.format on the device"
                                : "waiting for the device, which does not answer yet");
            }
        }
    }

    /** Trouble with the folder must not pass for trouble with the line. */
    private boolean accept(List<Frame> frames) {
        try {
            frames.forEach(requests::accept);
            boolean answer = conversation.accept(frames);
            status = conversation.status();
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireHope() {
        Frame.Status last = status;
        if (last != null
                && last.condition().ended()
                && !conversation.isComplete()
                && nowMillis() - heardMillis > GONE_MILLIS) {
            throw new CheckFailedException(name + ": the device ended its recording and left before all of it was"
                    + " received. Copy the recording folder from the device.");
        }
    }

    private void report(String next) {
        if (!next.equals(state)) {
            state = next;
            listener.state(next);
        }
    }

    private static long nowMillis() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** Asks it to stop, without waiting. */
    void stop() {
        stop.countDown();
    }

    /** Whether it has been asked to stop. */
    boolean isStopping() {
        return stop.getCount() == 0;
    }

    /** Stops receiving and lets go of the folder. Any thread may call it. */
    @Override
    public void close() {
        stop();
        try {
            // An interrupt could close a file under the writer, so it is only for a dial that is taking its time.
            thread.join(2 * RETRY_MILLIS);
            if (thread.isAlive() && !state.equals(CONNECTED)) {
                thread.interrupt();
            }
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
