package org.auricle.tools.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.auricle.config.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a map's file holds, before it meets a mesh.
 *
 * @param microvolts {@code [signal][sample]}
 * @param firstMillis the time of the first sample
 * @param stated the file's own wave boundaries
 * @param nodes the node of each signal, from 0, or none if the file does not name them
 */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, never compared.
record Readings(
        Path path,
        double[][] microvolts,
        double rateHertz,
        double firstMillis,
        @Nullable Stated stated,
        List<Integer> nodes) {
    /** 160 MB: 120 electrodes for five minutes at 500 Hz. */
    static final int MOST_VALUES = 20_000_000;

    private static final int LOWEST_RATE_HERTZ = 100;
    private static final int HIGHEST_RATE_HERTZ = 10_000;

    /** Boundaries in ms. A wave whose end is not after its start is one that the file says is not there. */
    record Stated(Span p, Span qrs, double tEnd) {}

    Readings {
        if (!(rateHertz >= LOWEST_RATE_HERTZ && rateHertz <= HIGHEST_RATE_HERTZ)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: has %.4g samples a second, and a map needs %d to %d; check its times or --rate",
                    path,
                    rateHertz,
                    LOWEST_RATE_HERTZ,
                    HIGHEST_RATE_HERTZ));
        }
        if (microvolts.length < 3) {
            throw new BadInputException(path + ": is too small for a map; it needs at least three signals");
        }
    }

    static void checkSize(Path path, long values) {
        if (values > MOST_VALUES) {
            throw new BadInputException(path + ": holds more than " + MOST_VALUES / 1_000_000
                    + " million values; cut it to a shorter stretch, such as 15 s");
        }
    }
}
