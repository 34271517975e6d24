package org.auricle.tools.input;

import java.nio.file.Path;
import java.util.Locale;
import org.auricle.config.BadInputException;
import org.auricle.tools.signal.SignalSource;

/** The rates and lengths that an input may have, in whatever format. */
final class Limits {
    private static final int LOWEST_RATE_HERTZ = 50;
    private static final int HIGHEST_RATE_HERTZ = 64_000;
    private static final int LONGEST_DAYS = 90;
    private static final int SECONDS_A_DAY = 86_400;

    static final int LONGEST_SECONDS = LONGEST_DAYS * SECONDS_A_DAY;
    static final String RATES = "from " + LOWEST_RATE_HERTZ + " to " + HIGHEST_RATE_HERTZ + " Hz";

    private Limits() {}

    static boolean allowsRate(double hertz) {
        return hertz >= LOWEST_RATE_HERTZ && hertz <= HIGHEST_RATE_HERTZ;
    }

    static void check(Path path, SignalSource source) {
        if (!allowsRate(source.rateHertz())) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: is sampled at %.4g Hz, but an ECG must be %s; check the file's rate or times",
                    path,
                    source.rateHertz(),
                    RATES));
        }
        if (source.frames().orElse(1) == 0) {
            throw new BadInputException(path + ": holds no samples; choose another input");
        }
        double days = source.frames().orElse(0) / source.rateHertz() / SECONDS_A_DAY;
        if (days > LONGEST_DAYS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: claims to last %.0f days, but the limit is %d; correct its header or times, or split it",
                    path,
                    days,
                    LONGEST_DAYS));
        }
    }
}
