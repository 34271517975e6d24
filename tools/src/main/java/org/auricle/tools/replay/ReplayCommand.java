package org.auricle.tools.replay;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.CheckFailedException;
import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.cli.Failure;
import org.auricle.firmware.cli.OverwriteOption;
import org.auricle.firmware.cli.SettingsOptions;
import org.auricle.firmware.cli.Terminal;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.run.FaultOptions;
import org.auricle.hal.HardwareException;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replays many inputs at once. One that fails does not stop the others. */
@Command(
        name = "replay",
        description = "Run recordings through the simulated chip and the firmware.",
        footer = {"", "Example: auricle replay mitdb/*.hea --out out"})
public final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A WFDB record, EDF or BDF file, delimited text, body surface map or recording folder; or"
                    + " patient:SCENARIO for the simulated patient.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Each input becomes the recording folder DIR/NAME.")
    private Path out = Path.of("");

    @Mixin
    private OverwriteOption overwrite;

    @Option(names = "--no-report", description = "Skip report.html.")
    private boolean noReport;

    @Mixin
    private InputOptions inputOptions;

    @Mixin
    private SettingsOptions settingsOptions;

    @Mixin
    private FaultOptions faults;

    private int jobs = Runtime.getRuntime().availableProcessors();

    @Option(names = "--jobs", paramLabel = "N", description = "Replay N inputs at a time. Default: one for each core.")
    void setJobs(int count) {
        if (count < 1) {
            throw new BadInputException("--jobs must be 1 or more, not " + count + ".");
        }
        jobs = count;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = settingsOptions.load();
        PrivateFiles.createDirectories(out);
        Progress progress = new Progress(spec.commandLine().getErr(), Terminal.isWatched(), inputs.size());
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            return printInOrder(submit(pool, settings, progress), progress);
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Future<String>> submit(ExecutorService pool, Settings settings, Progress progress) throws IOException {
        Consumer<String> warnings = warning -> progress.clearFor(() -> Commands.warn(spec, warning));
        FolderClaims claims =
                new FolderClaims(inputs.stream().map(InputName::new).toList());
        List<Future<String>> outcomes = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            int index = i;
            outcomes.add(pool.submit(() -> {
                try {
                    InputName input = new InputName(inputs.get(index));
                    Path folder = out.resolve(input.folderName());
                    claims.requireOwn(index, folder);
                    return replay(input, folder, settings, share -> progress.advance(index, share), warnings);
                } finally {
                    progress.finish(index);
                }
            }));
        }
        return outcomes;
    }

    private int printInOrder(List<Future<String>> outcomes, Progress progress) throws InterruptedException {
        PrintWriter printed = spec.commandLine().getOut();
        int exitCode = 0;
        for (Future<String> outcome : outcomes) {
            try {
                String line = outcome.get();
                progress.clearFor(() -> {
                    printed.println(line);
                    printed.flush();
                });
            } catch (ExecutionException e) {
                progress.clearFor(() -> Commands.report(spec, e));
                exitCode = Math.max(exitCode, Failure.of(e).exitCode());
            }
        }
        return exitCode;
    }

    private SignalSource onSpareCore(SignalSource source) {
        return inputs.size() < jobs ? new ReadAhead(source) : source;
    }

    private String replay(
            InputName input, Path folder, Settings settings, DoubleConsumer share, Consumer<String> warnings)
            throws IOException {
        Tally tally = new Tally(warning -> warnings.accept(input.text() + ": " + warning));
        try (SignalSource channels = onSpareCore(input.open(inputOptions, settings, warnings))) {
            overwrite.prepare(folder);
            double frames = (double) channels.frames().orElse(Long.MAX_VALUE);
            Replay.record(
                    channels, input.source(), settings, faults, folder, read -> share.accept(read / frames), tally);
        } catch (SignalFeed.InputFailure e) {
            // Half an input must not pass for a whole one, nor be in the way once the input is mended.
            OverwriteOption.clear(folder);
            throw e;
        } catch (HardwareException e) {
            Results.write(folder, false);
            throw new CheckFailedException(input.text() + ": " + e.getMessage(), e);
        }
        Results.write(folder, !noReport);
        return folder + ": " + tally.text();
    }
}
