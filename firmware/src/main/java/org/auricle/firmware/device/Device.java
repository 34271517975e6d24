package org.auricle.firmware.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.auricle.config.Settings;
import org.auricle.firmware.acquisition.Acquisition;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.JournalWriter;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.hal.Board;
import org.auricle.hal.HardwareException;

/** The firmware on the calling thread, at full speed: the steps of a {@link LiveDevice} without its queue and links. */
public final class Device {
    private Device() {}

    /** Records a simulated board until its input ends, into a folder that holds no recording. */
    public static void record(Board board, Settings settings, Path folder, String name) throws IOException {
        record(Platform.of(board, name), settings, folder, event -> {});
    }

    /**
     * The same for a platform, showing each event to {@code observer}.
     *
     * @throws HardwareException if the chip fails for good; what was recorded until then is kept
     */
    public static void record(Platform platform, Settings settings, Path folder, Consumer<Event> observer)
            throws IOException {
        String id = UUID.nameUUIDFromBytes((platform.name() + settings.toRecordedToml()).getBytes(UTF_8))
                .toString();
        RecordingHeader header = Wiring.header(id, platform, settings);
        try (JournalWriter journal = JournalWriter.create(folder, header, JournalWriter.Pace.BATCH)) {
            Recorder recorder = new Recorder(platform, settings, journal, observer, () -> {});
            Acquisition acquisition =
                    new Acquisition(platform.board(), Wiring.chip(settings), Long.MAX_VALUE, recorder);
            try {
                while (acquisition.step()) {
                    // Each step hands what it read to the recorder.
                }
            } catch (HardwareException e) {
                recorder.finish(acquisition.samples());
                recorder.fail(String.valueOf(e.getMessage()));
                recorder.end(Event.End.FAULT);
                throw e;
            }
            recorder.finish(acquisition.samples());
            recorder.end(Event.End.FINISHED);
        }
    }
}
