package org.auricle.firmware.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/**
 * Records samples and events. For one thread; readers need no coordination with it.
 *
 * <p>When the disk is full a method throws {@link DiskFullException}, having ended the recording if there was room to
 * say so; another failure throws {@link UncheckedIOException}. After either, and after {@link #end}, nothing more is
 * written and nothing more is thrown, so the caller can wind down in its usual way.
 */
public final class JournalWriter implements Consumer<Event>, Closeable {
    /** How soon what is recorded must be visible and safe. */
    public enum Pace {
        /** A patient is waiting: each message is visible at once, and each second of signal is synced. */
        LIVE,
        /** The input can be read again: messages are buffered, and syncing is left to the system. */
        BATCH
    }

    /** No block is written, and so none is sent, that ends further than this beyond what is safe on the card. */
    static final int MOST_UNSYNCED_SAMPLES = 2 * Signals.SAMPLE_RATE;

    /** A segment holds fewer than 2^this messages. */
    private static final int MESSAGES_PER_SEGMENT_BITS = 20;

    private final JournalFolder folder;
    private final Disk disk;
    private final JournalLock lock;
    private final RecordingHeader header;
    private final Checkpoint state;
    private final SegmentWriter segments;
    private final BlockEncoder block;
    private long nextNumber;
    private long nextSample;
    private long syncRequestedAt;
    private boolean stopped;
    private boolean failed;
    private boolean closed;

    private JournalWriter(JournalFolder folder, Disk disk, JournalLock lock, Pace pace) throws IOException {
        this.folder = folder;
        this.disk = disk;
        this.lock = lock;
        header = folder.header();
        state = folder.tail();
        block = new BlockEncoder(header.channels().size());
        segments = new SegmentWriter(folder, disk, state, pace == Pace.LIVE);
        // A segment's name is durable before any of its messages is visible, so no lost message had a number this high.
        nextNumber = Math.max(state.lastNumber() + 1, (long) segments.index() << MESSAGES_PER_SEGMENT_BITS);
        nextSample = state.position();
    }

    /** Starts a recording in a folder that holds none, creating the folder if need be. */
    public static JournalWriter create(Path recording, RecordingHeader header, Pace pace) throws IOException {
        return create(recording, header, pace, new Disk());
    }

    static JournalWriter create(Path recording, RecordingHeader header, Pace pace, Disk disk) throws IOException {
        var folder = new JournalFolder(recording);
        JournalLock lock = JournalLock.take(folder);
        try {
            if (folder.exists()) {
                throw new BadInputException(recording + ": already holds a recording. Choose another folder.");
            }
            requireSpace(folder, disk);
            folder.writeHeader(Message.of(Message.HEADER, 0, header.encode()), pace == Pace.LIVE);
            return new JournalWriter(folder, disk, lock, pace);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /**
     * Continues a recording, live, under its stored header. Episodes that were left open are closed, and the time since
     * the last sample becomes a gap; the next frame is {@link #nextSample}.
     *
     * @param header what would be recorded now, to check that it fits
     */
    public static JournalWriter resume(Path recording, RecordingHeader header, ClockReading now) throws IOException {
        return resume(recording, header, now, new Disk());
    }

    static JournalWriter resume(Path recording, RecordingHeader header, ClockReading now, Disk disk)
            throws IOException {
        var folder = new JournalFolder(recording);
        if (!folder.header().hasSignalsOf(header)) {
            throw new BadInputException(
                    recording + ": holds a recording with other channels, gain or leads, or from another"
                            + " kind of source. Go back to its settings to continue it, or choose another folder.");
        }
        JournalLock lock = JournalLock.take(folder);
        try {
            requireSpace(folder, disk);
            var writer = new JournalWriter(folder, disk, lock, Pace.LIVE);
            writer.bridgeRestart(now);
            return writer;
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Deletes a folder's journal, if it has one, and nothing else in it. Refuses a journal that is being written. */
    public static void delete(Path recording) throws IOException {
        var folder = new JournalFolder(recording);
        if (folder.exists()) {
            JournalLock lock = JournalLock.take(folder);
            try (lock) {
                folder.delete();
            }
        }
    }

    private static void requireSpace(JournalFolder folder, Disk disk) {
        if (SegmentWriter.isFull(folder, disk)) {
            throw new DiskFullException(folder.recording());
        }
    }

    private void bridgeRestart(ClockReading now) {
        closeOpenEpisodes();
        gap(RestartGap.samples(state, now), Event.Gap.RESTART);
    }

    public RecordingHeader header() {
        return header;
    }

    /** The number that the next frame will have. */
    public long nextSample() {
        return nextSample;
    }

    /**
     * Records one frame.
     *
     * @param codes one for each of the header's channels; any further ones are ignored
     * @param channelsOff the channels with an electrode off, bit 0 for the first
     */
    public void frame(int[] codes, int channelsOff) {
        if (stopped) {
            return;
        }
        block.add(codes, channelsOff);
        nextSample++;
        if (block.frames() == SampleBlock.MOST_FRAMES) {
            writeBlock();
            endIfDiskIsFull();
        }
    }

    /** Steps over lost samples, and records the {@link Event.Gap} that says so. */
    public void gap(long samples, String cause) {
        if (samples < 0) {
            throw new IllegalArgumentException("a gap cannot have " + samples + " samples");
        }
        if (samples > 0 && !stopped) {
            writeBlock();
            nextSample += samples;
            accept(new Event.Gap(nextSample, nextSample - samples, nextSample, cause));
        }
    }

    /** Records an event. It may come before the block that holds its samples. */
    @Override
    public void accept(Event event) {
        write(Message.EVENT, EventCodec.encode(event));
        endIfDiskIsFull();
    }

    /** Makes all frames so far visible to readers, without waiting for their block to fill. */
    public void flush() {
        writeBlock();
        try {
            if (!stopped) {
                segments.flush();
            }
        } catch (IOException e) {
            throw fail(e);
        }
    }

    /** Records that the recording is over, which lets receivers finish. */
    public void end(String reason) {
        writeBlock();
        write(Message.EVENT, EventCodec.encode(new Event.End(newestSample(), nextSample, reason)));
        flush();
        stopped = true;
    }

    /** Writes what is pending and gives up the lock. Without {@link #end}, the recording is only interrupted. */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (lock) {
            writeBlock();
            stopped = true;
            if (!failed) {
                segments.close();
            }
        } catch (IOException e) {
            throw SegmentWriter.explain(e, folder, disk);
        }
    }

    private void writeBlock() {
        if (block.frames() == 0 || stopped) {
            return;
        }
        try {
            segments.awaitDurable(nextSample - MOST_UNSYNCED_SAMPLES);
        } catch (IOException e) {
            throw fail(e);
        }
        write(Message.SAMPLES, block.encode(nextSample - block.frames()));
        if (nextSample - syncRequestedAt >= Signals.SAMPLE_RATE) {
            syncRequestedAt = nextSample;
            segments.requestSync();
        }
    }

    private void write(int type, byte[] payload) {
        try {
            if (!stopped) {
                segments.append(Message.of(type, nextNumber++, payload));
            }
        } catch (IOException e) {
            throw fail(e);
        }
    }

    private void endIfDiskIsFull() {
        if (!stopped && segments.runningOutOfSpace()) {
            closeOpenEpisodes();
            end(Event.End.DISK_FULL);
            throw new DiskFullException(folder.recording());
        }
    }

    /** Ends the episodes that the analysis will never get to end. */
    private void closeOpenEpisodes() {
        for (Event.Alert alert : state.openAlerts()) {
            long end = Math.max(alert.start(), nextSample);
            var episode = new Event.Episode(newestSample(), alert.kind(), alert.detail(), alert.start(), end, 0, 0);
            write(Message.EVENT, EventCodec.encode(episode));
        }
    }

    private long newestSample() {
        return Math.max(state.newestAt(), nextSample - 1);
    }

    private UncheckedIOException fail(IOException cause) {
        stopped = true;
        failed = true;
        try {
            segments.close();
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return SegmentWriter.explain(cause, folder, disk);
    }
}
