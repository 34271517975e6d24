package org.auricle.tools.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalCursor;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.Message;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.link.DeviceStatus;
import org.auricle.firmware.link.LinkHost;
import org.auricle.firmware.link.LinkOptions;
import org.auricle.firmware.link.Links;

/** The firmware's journal and links, recording only when a test says so. */
final class ScriptedDevice implements LinkHost, AutoCloseable {
    static final RecordingHeader HEADER = new RecordingHeader(
            "scripted",
            "test",
            true,
            List.of(new RecordingHeader.Channel("P", 0.05), new RecordingHeader.Channel("R", 0.05)),
            List.of(RecordingHeader.Lead.of("P", 1, 0), RecordingHeader.Lead.of("R", 0, 1)),
            "");

    final Links links;
    volatile long timeSetMillis;

    private final JournalWriter journal;
    private final Random noise = new Random(1);
    private volatile long samples;

    /** Continues the folder's recording if there is one. */
    private ScriptedDevice(Path folder, LinkOptions options, String bus) throws IOException {
        journal = Recording.exists(folder)
                ? JournalWriter.resume(folder, HEADER, new ClockReading(1, 0, ClockReading.NO_WALL, 0, false))
                : JournalWriter.create(folder, HEADER, JournalWriter.Pace.BATCH);
        journal.flush();
        links = Links.start(options, folder, this, bus);
    }

    static ScriptedDevice serial(Path folder, String port, boolean json) throws IOException {
        return new ScriptedDevice(
                folder, new LinkOptions(port, 115_200, json, false, "", "", Duration.ZERO, false), "");
    }

    static ScriptedDevice ble(Path folder, String bus) throws IOException {
        return new ScriptedDevice(
                folder, new LinkOptions(null, 0, false, true, "hci0", "Patch", Duration.ofHours(1), false), bus);
    }

    /** Records noise, with a beat at the end of each second. */
    synchronized void record(int seconds) {
        for (int second = 0; second < seconds; second++) {
            for (int i = 0; i < Signals.SAMPLE_RATE; i++) {
                journal.frame(new int[] {noise.nextInt(500), noise.nextInt(500)}, 0);
            }
            samples = journal.nextSample();
            emit(new Event.Beat(samples, samples, BeatClass.N, 90));
        }
    }

    synchronized void emit(Event event) {
        journal.accept(event);
        journal.flush();
    }

    synchronized void end() {
        journal.end(Event.End.FINISHED);
    }

    static List<Message> messages(Path folder) throws IOException {
        List<Message> all = new ArrayList<>();
        if (Recording.exists(folder)) {
            try (JournalCursor cursor = JournalCursor.after(folder, -1)) {
                for (Message message = cursor.poll(); message != null; message = cursor.poll()) {
                    all.add(message);
                }
            }
        }
        return all;
    }

    static List<Event> events(Path folder) throws IOException {
        return messages(folder).stream()
                .flatMap(message -> message.event().stream())
                .toList();
    }

    @Override
    public DeviceStatus status() {
        return new DeviceStatus(samples, 0, 0, true);
    }

    @Override
    public void mark() {
        emit(new Event.Mark(samples, samples, Event.Mark.LINK));
    }

    @Override
    public void setTime(long epochMillis) {
        timeSetMillis = epochMillis;
    }

    @Override
    public void close() throws IOException {
        links.close();
        journal.close();
    }
}
