package org.auricle.tools.monitor;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Keys;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.run.Termination;
import org.auricle.tools.replay.Results;
import org.auricle.tools.summary.Summary;
import org.auricle.tools.web.LivePage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code monitor} command. */
@Command(
        name = "monitor",
        description = {
            "Receive a device's recording over serial or BLE, and print its events.",
            "It reconnects and catches up by itself, and exits when the device ends the recording."
                    + " Ctrl-C stops it sooner; the same command later carries on."
        })
public final class MonitorCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(100);

    /** How long a port or bluetoothd may take to appear when there is no reason to expect it. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    /** After Ctrl-C, enough to write the report of the longest recording. */
    private static final Duration REPORT_TIME = Duration.ofMinutes(10);

    @Option(names = "--serial", paramLabel = "PORT", description = "Receive from this port, such as /dev/ttyUSB0.")
    private @Nullable String port;

    @Option(names = "--ble", description = "Receive over Bluetooth, pairing the first time.")
    private boolean ble;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The recording folder to write.")
    private Path folder = Path.of("");

    @Option(
            names = "--device",
            paramLabel = "ADDRESS",
            description = "With --ble: the device's address or name, if there are several.")
    private @Nullable String device;

    @Option(names = "--wait", description = "Wait for a port or a device that is not there at the start.")
    private boolean waits;

    @Option(names = "--set-time", description = "Give the device this computer's time.")
    private boolean setsTime;

    @Option(names = "--web", description = "Serve a live page, to this computer alone.")
    private boolean web;

    @Option(names = "--port", paramLabel = "N", description = "With --web: the page's port (default: any free one).")
    private int webPort;

    @Option(names = "--json", description = "Print every event as a line of JSON, and nothing else.")
    private boolean json;

    @Option(names = "--no-report", description = "Skip report.html.")
    private boolean noReport;

    @Mixin
    private SettingsOptions settingsOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        requireSensibleFlags();
        Settings settings = settingsOptions.load();
        String link = port == null ? "BLE" : port;
        Printer printer = new Printer(link, json, spec.commandLine().getOut(), err());
        boolean expected = waits || Recording.exists(folder);
        Receiver receiver = port == null
                ? Receiver.overBle(settings.get(Keys.BLE_ADAPTER), device, folder, printer)
                : Receiver.overSerial(port, settings.get(Keys.SERIAL_BAUD), folder, printer);
        if (receiver.hadEnded()) {
            Commands.warn(spec, folder + ": its recording has ended. Waiting for the device to continue it.");
        }
        try (Termination termination = new Termination(REPORT_TIME)) {
            termination.onSignal(receiver::stop);
            try (receiver) {
                if (!expected) {
                    requireLine(receiver, link);
                }
                printer.showState();
                follow(receiver);
            } catch (CheckFailedException incomplete) {
                writeResults();
                throw incomplete;
            }
            writeResults();
        }
        return 0;
    }

    private void requireSensibleFlags() {
        if (ble == (port != null)) {
            throw new BadInputException("monitor needs one link. Give either --serial PORT or --ble.");
        }
        if (port != null && port.isBlank()) {
            throw new BadInputException("--serial: the name is empty. Give a port, such as /dev/ttyUSB0.");
        }
        if (device != null && !ble) {
            throw new BadInputException("--device: only a BLE link has one. Leave it out, or use --ble.");
        }
        if (webPort != 0 && !web) {
            throw new BadInputException("--port: this is the port of the live page. Add --web, or use --serial PORT.");
        }
    }

    /** A link that never opens is more often a wrong name than a late device. */
    private void requireLine(Receiver receiver, String link) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!receiver.hasOpened() && !isOver(receiver)) {
            if (System.nanoTime() - deadline > 0 && !receiver.state().equals(Receiver.CONNECTING)) {
                String message = link + ": " + receiver.state() + ". With --wait, monitor keeps trying.";
                throw ble ? new CheckFailedException(message) : new BadInputException(message);
            }
        }
    }

    private void follow(Receiver receiver) throws IOException, InterruptedException {
        try (LivePage page = web ? LivePage.start(folder, webPort, receiver::mark, receiver::state) : null) {
            if (page != null) {
                err().println("Live page: " + page.address());
                err().flush();
            }
            boolean timeDue = setsTime;
            while (!isOver(receiver)) {
                if (timeDue && receiver.state().equals(Receiver.CONNECTED)) {
                    timeDue = !receiver.setTime();
                }
            }
            if (timeDue) {
                Commands.warn(spec, "the device did not take the time. Check this computer's clock.");
            }
        }
    }

    private static boolean isOver(Receiver receiver) throws InterruptedException {
        return receiver.await(POLL) || receiver.isStopping();
    }

    private void writeResults() throws IOException {
        if (Recording.exists(folder)) {
            Summary summary = Results.write(folder, !noReport);
            PrintWriter out = spec.commandLine().getOut();
            if (!json) {
                out.println();
                out.println(summary.text().stripTrailing());
                out.println("Written to " + folder);
                out.flush();
            }
        }
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
