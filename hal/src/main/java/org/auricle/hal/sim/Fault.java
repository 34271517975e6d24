package org.auricle.hal.sim;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fault and when it strikes.
 *
 * @param atSeconds the time of the signal (sample number / 500) at which it begins
 * @param seconds how long it lasts, up to {@link #FOREVER}
 */
public record Fault(FaultKind kind, double atSeconds, double seconds) {
    public static final double FOREVER = Double.POSITIVE_INFINITY;

    /** Over three years; it keeps times in nanoseconds far from overflow. */
    private static final double MAX_SECONDS = 1e8;

    private static final String NUMBER = "\\d+(?:\\.\\d*)?|\\.\\d+";
    private static final Pattern SPEC =
            Pattern.compile("([^@+]+)(?:@(" + NUMBER + "))?(?:\\+(" + NUMBER + "|forever))?");

    public Fault {
        if (!(atSeconds >= 0 && atSeconds <= MAX_SECONDS)
                || !(seconds == FOREVER || (seconds >= 0 && seconds <= MAX_SECONDS))) {
            throw new IllegalArgumentException(
                    "the times of fault " + kind.label() + " must be from 0 to 100000000 seconds");
        }
        if (kind.defaultSeconds == 0 && seconds != 0) {
            throw new IllegalArgumentException(
                    "fault " + kind.label() + " happens in an instant; leave out its duration");
        }
    }

    /**
     * Reads {@code NAME[@SECONDS][+DURATION]}. The time defaults to 0 and the duration, which may be {@code forever},
     * to one that suits the fault.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Fault parse(String spec) {
        Matcher parts = SPEC.matcher(spec.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + spec + "' is not a fault; write NAME@SECONDS or"
                    + " NAME@SECONDS+DURATION, such as self-reset@30 or lead-off@12.5+4");
        }
        FaultKind kind = named(parts.group(1));
        double at = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
        String duration = parts.group(3);
        if (duration == null) {
            return new Fault(kind, at, kind.defaultSeconds);
        }
        return new Fault(kind, at, duration.equals("forever") ? FOREVER : Double.parseDouble(duration));
    }

    private static FaultKind named(String name) {
        return Arrays.stream(FaultKind.values())
                .filter(kind -> kind.label().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no fault '" + name + "'; choose from "
                        + Arrays.stream(FaultKind.values())
                                .map(FaultKind::label)
                                .collect(joining(", "))));
    }
}
