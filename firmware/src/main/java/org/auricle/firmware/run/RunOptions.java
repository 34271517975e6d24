package org.auricle.firmware.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.dsp.Signals;
import org.auricle.firmware.cli.OverwriteOption;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.cli.Terminal;
import org.auricle.firmware.device.LiveDevice;
import org.auricle.firmware.device.Platform;
import org.auricle.firmware.device.Wiring;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.event.EventLines;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.link.LinkOptions;
import org.auricle.hal.Board;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.hal.sim.Pace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** All of {@code run} but the choice of a simulated input, which differs between device and workstation. A mixin. */
public final class RunOptions {
    /** The description of the command. */
    public static final String DESCRIPTION = "Run the firmware, starting or continuing the recording in a folder.";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The recording folder.")
    private Path folder = Path.of("");

    @Mixin
    private OverwriteOption overwrite;

    @Mixin
    private SettingsOptions settingsOptions;

    @Option(names = "--serial", paramLabel = "PORT", description = "Open the serial link on this port.")
    private @Nullable String serialPort;

    @Option(names = "--ble", description = "Open the Bluetooth link.")
    private boolean ble;

    @Option(names = "--pair", description = "Open the Bluetooth link and let a new client pair, as a long press does.")
    private boolean pair;

    @Option(names = "--print-events", description = "Print each event but the clock ties as a JSON line.")
    private boolean printEvents;

    @Mixin
    private SpeedOption speed;

    @Option(
            names = "--real-time",
            description = "Do not let simulated time wait for a busy computer: as with a real chip, samples are lost.")
    private boolean realTime;

    @Mixin
    private FaultOptions faults;

    /** The settings, with the links that the flags ask for. */
    public Settings settings() {
        Settings settings = settingsOptions.load();
        settings = serialPort == null ? settings : settings.with(Keys.SERIAL_PORT, serialPort);
        return ble ? settings.with(Keys.BLE_ENABLED, true) : settings;
    }

    public Path folder() {
        return folder;
    }

    /** Records the real chip, for some seconds or until it is stopped. */
    public void runOnPi(Settings settings, OptionalDouble seconds) throws IOException {
        if (speed.isGiven() || realTime || faults.areGiven()) {
            throw new BadInputException("--speed, --real-time, --fault and --clock-error act on the simulated chip."
                    + " Add --simulate, or leave them out.");
        }
        LinkOptions links = Wiring.links(settings, pair);
        Logging.configure(settings);
        run(Platform.pi(settings), settings, links, seconds);
    }

    /** Records an input on the simulated chip, until it ends or the seconds are over. */
    public void simulate(AnalogInput input, String name, Settings settings, OptionalDouble seconds) throws IOException {
        if (realTime && Double.isInfinite(speed.factor())) {
            throw new BadInputException("--real-time needs a finite --speed. Leave one of them out.");
        }
        LinkOptions links = Wiring.links(settings, pair);
        Logging.configure(settings);
        Pace pace = new Pace(speed.factor(), !realTime);
        run(Platform.simulating(faults.simulation(input, name), settings, pace), settings, links, seconds);
    }

    private void run(Platform platform, Settings settings, LinkOptions links, OptionalDouble seconds)
            throws IOException {
        long limit = Math.max(1, Math.round(seconds.orElse(Double.POSITIVE_INFINITY) * Signals.SAMPLE_RATE));
        try (Board board = platform.board()) {
            if (overwrite.isGiven() || !Recording.exists(folder)) {
                overwrite.prepare(folder);
            }
            RunObserver observer = new RunObserver(printer(), Watchdog.ofSystemd());
            try (Termination termination = new Termination(Duration.ofSeconds(10));
                    LiveDevice device = new LiveDevice(platform, settings, links, folder, limit, observer)) {
                // Ctrl-C at a terminal is meant; a service that is stopped or rebooted comes back.
                termination.onSignal(() -> device.stop(Terminal.isWatched()));
                observer.started(settings, device.status());
                device.run();
                observer.stopped(device.status());
            }
        }
    }

    /** A service's standard output ends up in the system's log, so findings are printed only when asked for. */
    private Consumer<Event> printer() {
        PrintWriter out = spec.commandLine().getOut();
        return event -> {
            if (printEvents && !(event instanceof Event.ClockTie)) {
                out.println(EventLines.line(event));
                out.flush();
            } else if (event instanceof Event.Placement placement && Terminal.isWatched()) {
                out.println(placement.message());
                out.flush();
            }
        };
    }
}
