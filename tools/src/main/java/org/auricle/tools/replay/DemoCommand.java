package org.auricle.tools.replay;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.OverwriteOption;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.device.LiveDevice;
import org.auricle.firmware.device.Platform;
import org.auricle.firmware.device.Wiring;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.link.LinkOptions;
import org.auricle.firmware.run.FaultOptions;
import org.auricle.firmware.run.SpeedOption;
import org.auricle.firmware.run.Termination;
import org.auricle.hal.sim.Pace;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.summary.Summary;
import org.auricle.tools.web.LivePage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows the whole product on a simulated patient, with no files and no hardware. */
@Command(name = "demo", description = "Monitor a simulated patient and write a recording folder with a report.")
public final class DemoCommand implements Callable<Integer> {
    /** No input has this name, so it tells an earlier demo from a recording that must be kept. */
    private static final String SOURCE = "simulated patient (demo)";

    private static final int LAST_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The recording folder; an earlier demo in it is replaced. Default: out/demo.")
    private Path folder = Path.of("out", "demo");

    @Mixin
    private OverwriteOption overwrite;

    @Option(names = "--live", description = "Run at the patient's pace, and show the signals on a page in the browser.")
    private boolean live;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The live page's port on loopback. Default: any free one.")
    private int port;

    @Mixin
    private SpeedOption speed;

    @Mixin
    private SettingsOptions settingsOptions;

    @Override
    public Integer call() throws IOException {
        if (!live && (speed.isGiven() || port != 0)) {
            throw new BadInputException("--speed and --port belong to the live page. Add --live, or leave them out.");
        }
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port must be from 0 to " + LAST_PORT + ", not " + port + ".");
        }
        Settings settings = settingsOptions.load();
        try (SignalSource patient = new InputName("patient:demo").open(new InputOptions(), settings, warning -> {})) {
            makeRoom();
            if (live) {
                showLive(patient, settings);
            } else {
                Replay.record(patient, SOURCE, settings, new FaultOptions(), folder, frames -> {}, event -> {});
                summarise();
            }
        }
        return 0;
    }

    private void makeRoom() throws IOException {
        boolean earlierDemo = false;
        if (Recording.exists(folder) && !overwrite.isGiven()) {
            try (Recording earlier = Recording.open(folder)) {
                earlierDemo = earlier.header().source().equals(SOURCE);
            }
        }
        if (earlierDemo) {
            OverwriteOption.clear(folder);
        }
        overwrite.prepare(folder);
    }

    private void showLive(SignalSource patient, Settings settings) throws IOException {
        var simulation = new Platform.Simulation(new SignalFeed(patient, frames -> {}), SOURCE, List.of(), 0);
        Platform platform = Platform.simulating(simulation, settings, Pace.patient(speed.factor()));
        LinkOptions links = Wiring.links(settings, false);
        try (Termination termination = new Termination(Duration.ofSeconds(30));
                LiveDevice device = new LiveDevice(platform, settings, links, folder, Long.MAX_VALUE, event -> {});
                LivePage page = LivePage.start(folder, port, () -> mark(device), () -> "simulated")) {
            termination.onSignal(() -> device.stop(true));
            print("Open " + page.address() + " in a browser. Ctrl-C stops early.\n");
            device.run();
            summarise();
        }
    }

    private static boolean mark(LiveDevice device) {
        device.mark();
        return true;
    }

    private void summarise() throws IOException {
        Summary summary = Results.write(folder, true);
        print(summary.text() + "Report     " + folder.resolve("report.html") + "\n");
    }

    private void print(String text) {
        PrintWriter out = spec.commandLine().getOut();
        out.print(text);
        out.flush();
    }
}
