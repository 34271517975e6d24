package org.auricle.tools.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.config.Settings;
import org.auricle.tools.map.MapReplay;
import org.auricle.tools.signal.SignalSource;
import org.auricle.tools.signal.VoltageUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read an input, as a mixin. Once parsed, it may be used on many threads. */
public final class InputOptions {
    @Option(
            names = "--p-lead",
            parameterConsumer = ExpressionConsumer.class,
            paramLabel = "EXPR",
            description = "The signal for the P-lead: a name, or a sum such as V5-V2, 0.5*I+II or n255-n43. Default:"
                    + " the signal named P; derived from 12 leads or a map; else the first ECG signal.")
    private @Nullable String pLead;

    @Option(
            names = "--r-lead",
            parameterConsumer = ExpressionConsumer.class,
            paramLabel = "EXPR",
            description = "The signal for the R-lead. Default: the signal named R; V5-V2 of 12 leads or a map; else"
                    + " the second ECG signal, or the only one.")
    private @Nullable String rLead;

    @Mixin
    private MapReplay maps = new MapReplay();

    private OptionalDouble rateHertz = OptionalDouble.empty();
    private Optional<VoltageUnit> unit = Optional.empty();
    private OptionalDouble seconds = OptionalDouble.empty();

    /** The options that these two flags would give; null leaves a lead to its default. */
    public static InputOptions leads(@Nullable String pLead, @Nullable String rLead) {
        InputOptions options = new InputOptions();
        options.pLead = pLead;
        options.rLead = rLead;
        return options;
    }

    /** Opens any input as {@link Input#channels}. */
    public SignalSource open(Path path, Settings settings, Consumer<String> warnings) throws IOException {
        return Input.of(path, this, warnings).channels(settings);
    }

    /** The length to which inputs are cut. */
    public OptionalDouble seconds() {
        return seconds;
    }

    /** Whether --p-lead or --r-lead was given. */
    public boolean choosesLeads() {
        return pLead != null || rLead != null;
    }

    MapReplay maps() {
        return maps;
    }

    Optional<String> pLead() {
        return Optional.ofNullable(pLead);
    }

    Optional<String> rLead() {
        return Optional.ofNullable(rLead);
    }

    OptionalDouble rateHertz() {
        return rateHertz;
    }

    Optional<VoltageUnit> unit() {
        return unit;
    }

    @Option(names = "--rate", paramLabel = "HZ", description = "Samples a second, for text that does not state them.")
    void setRate(double hertz) {
        if (!Limits.allowsRate(hertz)) {
            throw new BadInputException("--rate must be " + Limits.RATES);
        }
        rateHertz = OptionalDouble.of(hertz);
    }

    @Option(names = "--unit", paramLabel = "uV|mV|V", description = "The unit, for a file that does not state it.")
    void setUnit(String symbol) {
        unit = Optional.of(VoltageUnit.ofOption(symbol));
    }

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Stop after N seconds of signal; a map's beat repeats for that long.")
    void setSeconds(double length) {
        if (!(length > 0 && length <= Limits.LONGEST_SECONDS)) {
            throw new BadInputException("--seconds must be above 0 and at most " + Limits.LONGEST_SECONDS);
        }
        seconds = OptionalDouble.of(length);
    }
}
