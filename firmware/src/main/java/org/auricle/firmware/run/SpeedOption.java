package org.auricle.firmware.run;

import java.util.OptionalDouble;
import org.auricle.config.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --speed} option, as a mixin. */
public final class SpeedOption {
    private static final double SLOWEST = 0.01;

    private OptionalDouble speed = OptionalDouble.empty();

    @Option(
            names = "--speed",
            paramLabel = "N",
            description = "Pace the simulation at N times real time, or 'max'. Default: 1.")
    void setSpeed(String text) {
        if (text.equalsIgnoreCase("max")) {
            speed = OptionalDouble.of(Double.POSITIVE_INFINITY);
        } else if (text.matches("[0-9]*\\.?[0-9]+([eE][0-9]+)?") && Double.parseDouble(text) >= SLOWEST) {
            speed = OptionalDouble.of(Double.parseDouble(text));
        } else {
            throw new BadInputException(
                    "--speed must be a number from " + SLOWEST + " up, or max, not '" + text + "'.");
        }
    }

    public boolean isGiven() {
        return speed.isPresent();
    }

    /** The multiple of real time, which may be infinite. */
    public double factor() {
        return speed.orElse(1);
    }
}
