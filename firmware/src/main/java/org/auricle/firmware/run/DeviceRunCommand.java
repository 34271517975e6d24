package org.auricle.firmware.run;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The device's {@code run}, whose only simulated input is the {@link BuiltInSignal}. */
@Command(name = "run", description = RunOptions.DESCRIPTION)
public final class DeviceRunCommand implements Callable<Integer> {
    @Mixin
    private RunOptions options;

    @Option(
            names = "--simulate",
            paramLabel = BuiltInSignal.NAME,
            description = "Replace the chip by a simulated one with a built-in sinus rhythm.")
    private @Nullable String input;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop after N seconds of signal.")
    private @Nullable Double seconds;

    @Override
    public Integer call() throws IOException {
        if (seconds != null && !(seconds > 0)) {
            throw new BadInputException("--seconds must be above 0, not " + seconds + ".");
        }
        OptionalDouble limit = seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
        Settings settings = options.settings();
        if (input == null) {
            options.runOnPi(settings, limit);
        } else if (input.equals(BuiltInSignal.NAME)) {
            options.simulate(new BuiltInSignal(settings), input, settings, limit);
        } else {
            throw new BadInputException(input + ": the device reads no recordings. Use --simulate " + BuiltInSignal.NAME
                    + ", or the workstation's auricle command.");
        }
        return 0;
    }
}
