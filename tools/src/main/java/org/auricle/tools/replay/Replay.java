package org.auricle.tools.replay;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.auricle.config.Settings;
import org.auricle.firmware.device.Device;
import org.auricle.firmware.device.Platform;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.run.FaultOptions;
import org.auricle.tools.signal.SignalSource;

/** Runs signals through the simulated chip and the firmware into a journal. */
public final class Replay {
    private Replay() {}

    /** Records signals at 500 Hz, in the order of the montage's channels, into a folder that holds no recording. */
    public static void record(SignalSource channels, Settings settings, Path folder) throws IOException {
        String name = String.valueOf(folder.getFileName());
        record(channels, name, settings, new FaultOptions(), folder, frames -> {}, event -> {});
    }

    static void record(
            SignalSource channels,
            String name,
            Settings settings,
            FaultOptions faults,
            Path folder,
            LongConsumer progress,
            Consumer<Event> observer)
            throws IOException {
        Platform.Simulation simulation = faults.simulation(new SignalFeed(channels, progress), name);
        Device.record(Platform.replaying(simulation, settings, channels.start()), settings, folder, observer);
    }
}
