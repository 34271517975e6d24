package org.auricle.tools.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.VoltageUnit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Maps as inputs to replay, and the options for that, as a mixin. Once parsed, it may be used on many threads. */
public final class MapReplay {
    private static final double DEFAULT_SECONDS = 60;
    private static final int SLOWEST_PER_MINUTE = 15;
    private static final int FASTEST_PER_MINUTE = 250;

    @Mixin
    private MapOptions options = new MapOptions();

    private double perMinute = 60;

    @Option(names = "--heart-rate", paramLabel = "N", description = "Beats a minute of a replayed map. Default: 60.")
    void setHeartRate(double rate) {
        if (!(rate >= SLOWEST_PER_MINUTE && rate <= FASTEST_PER_MINUTE)) {
            throw new BadInputException(
                    "--heart-rate must be from " + SLOWEST_PER_MINUTE + " to " + FASTEST_PER_MINUTE);
        }
        perMinute = rate;
    }

    /**
     * The input with its beat repeating, for a minute unless told otherwise, if it is a map: a Dalhousie or ECGSIM
     * file, or any file for which a mesh is given. The rate and the unit are for files that do not state them.
     */
    public Optional<SignalFile> open(
            Path path,
            OptionalDouble rateHertz,
            Optional<VoltageUnit> unit,
            OptionalDouble seconds,
            Consumer<String> warnings)
            throws IOException {
        MapReader reader = new MapReader(options, rateHertz, unit, warnings);
        return reader.isMap(path)
                ? Optional.of(reader.repeated(path, perMinute, seconds.orElse(DEFAULT_SECONDS)))
                : Optional.empty();
    }
}
