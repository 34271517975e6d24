package org.auricle.tools.text;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Settles a table's rate: by its times if their unit is known, else by its titles, else by the user's word. */
final class SampleRate {
    /** A time without a unit is in the one unit, of a thousand times the next, that gives a rate from here up. */
    private static final double LOWEST_HERTZ = 50;

    private static final double AGREEMENT = 0.01;

    private final Path path;
    private final Layout layout;
    private final Consumer<String> warnings;

    SampleRate(Path path, Layout layout, Consumer<String> warnings) {
        this.path = path;
        this.layout = layout;
        this.warnings = warnings;
    }

    /** The rate, unless nothing tells it. */
    OptionalDouble settle(Optional<ClockSurvey> survey, OptionalDouble given) {
        OptionalDouble stated = layout.titles().rateHertz();
        OptionalDouble nominal = stated.isPresent() ? stated : given;
        OptionalDouble rate = survey.map(clock -> measured(clock, nominal)).orElse(nominal);
        rate.ifPresent(hertz -> {
            stated.ifPresent(other -> compare(hertz, other, "the rate in its titles"));
            given.ifPresent(other -> compare(hertz, other, "--rate"));
        });
        return rate;
    }

    private OptionalDouble measured(ClockSurvey clock, OptionalDouble nominal) {
        int column = clock.cadence().column();
        Heading heading = layout.headings().get(column);
        OptionalDouble known = layout.type(column) == CellType.CLOCK ? OptionalDouble.of(1) : heading.unitSeconds();
        boolean whole = clock.cadence().usual() >= 1;
        boolean mayCount = whole && (!heading.namesTime() || clock.cadence().usual() == 1);
        if (known.isEmpty() && (nominal.isPresent() || mayCount)) {
            return nominal;
        }
        double unit = known.orElseGet(() -> DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
                .filter(seconds -> 1 / (clock.period() * seconds) > LOWEST_HERTZ * (1 - AGREEMENT))
                .findFirst()
                .orElse(1));
        double exact = 1 / (clock.period() * unit);
        double rate = DoubleStream.concat(nominal.stream(), DoubleStream.of(Math.rint(exact)))
                .filter(round -> clock.allows(1 / (round * unit)))
                .findFirst()
                .orElse(exact);
        if (known.isEmpty() && unit != 1) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s: its times have no unit and are taken to mean %.2f Hz; if that is wrong, give --rate",
                    path,
                    rate));
        }
        return OptionalDouble.of(rate);
    }

    private void compare(double hertz, double other, String what) {
        if (Math.abs(other - hertz) > AGREEMENT * hertz) {
            warnings.accept(String.format(
                    Locale.ROOT, "%s: the file shows %.2f Hz, so %s, %.2f Hz, is not used", path, hertz, what, other));
        }
    }
}
