package org.auricle.tools.replay;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.OverwriteOption;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.run.FaultOptions;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.summary.Summary;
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

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The recording folder; an earlier demo in it is replaced. Default: out/demo.")
    private Path folder = Path.of("out", "demo");

    @Mixin
    private OverwriteOption overwrite;

    @Mixin
    private SettingsOptions settingsOptions;

    @Override
    public Integer call() throws IOException {
        Settings settings = settingsOptions.load();
        try (SignalSource patient = new InputName("patient:demo").open(new InputOptions(), settings, warning -> {})) {
            makeRoom();

            Replay.record(patient, SOURCE, settings, new FaultOptions(), folder, frames -> {}, event -> {});
            summarise();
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

    private void summarise() throws IOException {
        Summary summary = Results.write(folder, true);
        print(summary.text() + "Report: " + folder.resolve("report.html") + "\n");
    }

    private void print(String text) {
        PrintWriter out = spec.commandLine().getOut();
        out.print(text);
        out.flush();
    }
}
