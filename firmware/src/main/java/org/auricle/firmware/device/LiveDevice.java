package org.auricle.firmware.device;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.firmware.acquisition.Acquisition;
import org.auricle.firmware.acquisition.AcquisitionQueue;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.DiskFullException;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.link.DeviceStatus;
import org.auricle.firmware.link.LinkHost;
import org.auricle.firmware.link.LinkOptions;
import org.auricle.firmware.link.Links;
import org.auricle.firmware.wearer.StatusLed;
import org.auricle.hal.Clock;
import org.auricle.hal.HardwareException;

/**
 * The firmware as it is worn. One thread reads the chip into a queue; the thread that calls {@link #run} analyses and
 * stores what is in it; the links read the journal. The methods of {@link LinkHost} and {@link #stop} are for any thread.
 */
public final class LiveDevice implements LinkHost, Closeable {
    /** Frames are taken in batches, so that the processor can sleep between them. */
    private static final long BATCH_NANOS = MILLISECONDS.toNanos(20);

    /** With no frame for this long, those of an unfinished block are written out. */
    private static final long IDLE_NANOS = MILLISECONDS.toNanos(200);

    /** From power-down to the first sample, which a restart's gap includes. */
    private static final Duration START_UP = Duration.ofMillis(1240);

    private static final Duration RECEIVER_GRACE = Duration.ofSeconds(10);
    private static final int MOST_WAITING_REQUESTS = 64;

    /** What a running device tells the program around it, on the thread that called {@link #run}. */
    public interface Observer extends Consumer<Event> {
        /** Both threads have made progress since the last call. */
        default void alive() {}
    }

    private final Platform platform;
    private final Path folder;
    private final LinkOptions linkOptions;
    private final Observer observer;
    private final JournalWriter journal;
    private final StatusLed led;
    private final Recorder recorder;
    private final AcquisitionQueue queue;
    private final Acquisition acquisition;
    private final AcquisitionThread thread;
    private final Queue<Runnable> requests = new ArrayBlockingQueue<>(MOST_WAITING_REQUESTS);
    private boolean longPressed;
    private volatile DeviceStatus status;
    private volatile Ending ending = Ending.FINISHED;

    private enum Ending {
        FINISHED,
        STOPPED,
        INTERRUPTED
    }

    /**
     * Starts a recording in {@code folder}, or continues the one that is there.
     *
     * @param sampleLimit how many samples this run takes at most
     */
    public LiveDevice(
            Platform platform, Settings settings, LinkOptions links, Path folder, long sampleLimit, Observer observer)
            throws IOException {
        this.platform = platform;
        this.folder = folder;
        this.linkOptions = links;
        this.observer = observer;
        journal = openJournal(platform, settings, folder);
        led = new StatusLed(platform.board().led(), () -> NANOSECONDS.toMillis(System.nanoTime()));
        recorder = new Recorder(platform, settings, journal, led.andThen(observer), () -> longPressed = true);
        queue = new AcquisitionQueue(journal.header().channels().size());
        acquisition = new Acquisition(platform.board(), Wiring.chip(settings), sampleLimit, queue);
        thread = new AcquisitionThread(acquisition, platform.waitsForReader() ? queue::isBehind : () -> false);
        status = recorder.status();
    }

    private static JournalWriter openJournal(Platform platform, Settings settings, Path folder) throws IOException {
        RecordingHeader header = Wiring.header(UUID.randomUUID().toString(), platform, settings);
        if (!Recording.exists(folder)) {
            return JournalWriter.create(folder, header, JournalWriter.Pace.LIVE);
        }
        try (Recording existing = Recording.open(folder)) {
            if (!existing.header().source().equals(header.source())) {
                throw new BadInputException(folder + ": holds a recording of '"
                        + existing.header().source()
                        + "', which '" + header.source() + "' cannot continue. Choose another --out, or replace it"
                        + " with --overwrite.");
            }
        }
        Clock clock = platform.board().clock();
        ClockReading firstSample = platform.time()
                .ownReading(clock.nanos() + START_UP.toNanos(), clock.wallMillis() + START_UP.toMillis(), false);
        return JournalWriter.resume(folder, header, firstSample);
    }

    /**
     * Records until the input or the limit runs out or {@link #stop} is called.
     *
     * @throws HardwareException if the chip fails for good; the recording is left open, for the next run to continue
     * @throws DiskFullException if the disk fills up
     */
    public void run() throws IOException {
        try (Links links = Links.start(linkOptions, folder, this)) {
            if (linkOptions.pairAtStart()) {
                led.showPairing(linkOptions.pairingWindow());
            }
            try {
                record(links);
            } catch (DiskFullException e) {
                links.awaitReceivers(RECEIVER_GRACE);
                throw e;
            }
            if (ending != Ending.INTERRUPTED) {
                recorder.end(ending == Ending.STOPPED ? Event.End.STOPPED : Event.End.FINISHED);
                links.awaitReceivers(ending == Ending.STOPPED ? Duration.ofSeconds(1) : RECEIVER_GRACE);
            }
        }
    }

    private void record(Links links) {
        if (platform.isUrgent()) {
            // What start-up left behind would otherwise be copied in the first pauses, when each one costs samples.
            System.gc();
        }
        thread.start(platform.isUrgent());
        try {
            serve(links);
        } finally {
            thread.stop();
            led.turnOff();
            // The board must not be closed under a thread that still uses it.
            thread.over().exceptionally(thrown -> null).join();
        }
        queue.drainTo(recorder);
        runRequests();
        recorder.finish(acquisition.samples());
        status = recorder.status();
        try {
            thread.over().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof HardwareException failure) {
                recorder.fail(String.valueOf(failure.getMessage()));
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void serve(Links links) {
        long steps = 0;
        long busyNanos = System.nanoTime();
        while (!thread.over().isDone()) {
            boolean wasBehind = queue.isBehind();
            if (queue.drainTo(recorder)) {
                busyNanos = System.nanoTime();
            } else if (System.nanoTime() - busyNanos > IDLE_NANOS) {
                journal.flush();
            }
            runRequests();
            if (longPressed && linkOptions.ble()) {
                links.openPairingWindow();
                led.showPairing(linkOptions.pairingWindow());
            }
            longPressed = false;
            led.update(recorder.isTroubled());
            status = recorder.status();
            if (thread.steps() != steps) {
                steps = thread.steps();
                observer.alive();
            }
            if (!wasBehind && !queue.isBehind()) {
                LockSupport.parkNanos(BATCH_NANOS);
            }
        }
    }

    private void runRequests() {
        for (Runnable request = requests.poll(); request != null; request = requests.poll()) {
            request.run();
        }
    }

    /** Makes {@link #run} return soon. Unless {@code forGood}, receivers are left waiting for the next run. */
    public void stop(boolean forGood) {
        ending = forGood ? Ending.STOPPED : Ending.INTERRUPTED;
        thread.stop();
    }

    @Override
    public DeviceStatus status() {
        return status;
    }

    @Override
    public void mark() {
        requests.offer(recorder::markFromLink);
    }

    @Override
    public void setTime(long epochMillis) {
        long wallAtZeroMillis =
                epochMillis - NANOSECONDS.toMillis(platform.board().clock().nanos());
        requests.offer(() -> recorder.setTime(wallAtZeroMillis));
    }

    /** Closes the journal. The board stays with whoever opened it. */
    @Override
    public void close() throws IOException {
        journal.close();
    }
}
