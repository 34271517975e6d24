package org.auricle.tools.replay;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.firmware.cli.Commands;
import org.auricle.firmware.run.BuiltInSignal;
import org.auricle.firmware.run.RunOptions;
import org.auricle.tools.input.InputOptions;
import org.auricle.tools.signal.SignalSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The workstation's {@code run}, which can simulate any input. */
@Command(
        name = "run",
        description = RunOptions.DESCRIPTION,
        footer = {"", "Example: auricle run --simulate patient:af --speed 10 --out out/af"})
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--simulate",
            paramLabel = "INPUT",
            description = "Replace the chip by a simulated one that plays any input of replay, or 'builtin'.")
    private @Nullable String simulated;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings();
        if (simulated != null && !simulated.equals(BuiltInSignal.NAME)) {
            simulate(new InputName(simulated), settings);
        } else if (inputOptions.choosesLeads()) {
            throw new BadInputException("--p-lead and --r-lead choose signals of a file. Give one with --simulate, or"
                    + " mix the chip's channels with the settings leads.p and leads.r.");
        } else if (simulated == null) {
            options.runOnPi(settings, inputOptions.seconds());
        } else {
            options.simulate(new BuiltInSignal(settings), simulated, settings, inputOptions.seconds());
        }
        return 0;
    }

    private void simulate(InputName input, Settings settings) throws IOException {
        new FolderClaims(List.of(input)).requireOwn(0, options.folder());
        try (SignalSource channels = input.open(inputOptions, settings, warning -> Commands.warn(spec, warning))) {
            options.simulate(new SignalFeed(channels, frames -> {}), input.source(), settings, OptionalDouble.empty());
        }
    }
}
