package org.auricle.firmware.link;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.BeatClass;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.protocol.Line;

/** A recording in progress, the device that makes it, and a line at 115200 baud that keeps what is written. */
final class Rig implements LinkHost, Line, Closeable {
    static final String ID = "rig";

    final JournalWriter journal;
    final Present present;
    final CommandGate gate;
    final List<Long> timesSet = new ArrayList<>();
    int marks;
    int electrodesOff;
    boolean unplugged;

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final Random noise = new Random(1);

    Rig(Path folder) throws IOException {
        var channels = List.of(new RecordingHeader.Channel("P", 0.05), new RecordingHeader.Channel("R", 0.05));
        var leads = List.of(RecordingHeader.Lead.of("P", 1, 0), RecordingHeader.Lead.of("R", 0, 1));
        journal = JournalWriter.create(
                folder, new RecordingHeader(ID, "rig", true, channels, leads, ""), JournalWriter.Pace.BATCH);
        present = new Present(folder, this);
        gate = new CommandGate(this, present);
    }

    /** Records full-scale noise, which does not compress, with a beat at the end of each interval. */
    void beats(int count, int intervalSamples) {
        for (int beat = 0; beat < count; beat++) {
            samples(intervalSamples);
            emit(new Event.Beat(now(), now(), BeatClass.N, 90));
        }
    }

    void samples(int count) {
        for (int i = 0; i < count; i++) {
            journal.frame(new int[] {noise.nextInt() >> 8, noise.nextInt() >> 8}, 0);
        }
    }

    void emit(Event event) {
        journal.accept(event);
        journal.flush();
    }

    long now() {
        return journal.nextSample();
    }

    /** What was written since the last call. */
    byte[] take() {
        byte[] bytes = written.toByteArray();
        written.reset();
        return bytes;
    }

    @Override
    public DeviceStatus status() {
        return new DeviceStatus(now(), 0, electrodesOff, true);
    }

    @Override
    public void mark() {
        marks++;
    }

    @Override
    public void setTime(long epochMillis) {
        timesSet.add(epochMillis);
    }

    @Override
    public byte[] read(int timeoutMillis) {
        return new byte[0];
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (unplugged) {
            throw new IOException("unplugged");
        }
        written.write(bytes);
    }

    @Override
    public int bytesPerSecond() {
        return 11_520;
    }

    @Override
    public void close() {
        try (journal) {
            present.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
