package org.auricle.tools.text;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.tools.signal.VoltageUnit;

/** A column's name and its unit, either of which may be empty. */
record Heading(String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[ _]*[(\\[](?:in )?([^()\\[\\]]*)[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(.*?)(?: in |[ _/,.-]+)(\\p{L}+)");
    private static final Pattern TIME = Pattern.compile(".*(?:time|stamp|elapsed|zeit|temps|tiempo).*|ts?");
    private static final int LONGEST = 200;

    /** Reads "P_mV", "P (mV)", "P [mV]" or "P/mV", or takes the unit from the row below. */
    static Heading of(String nameCell, String unitCell) {
        String label = clean(nameCell).replaceFirst("(?i)(?<=[ _][mu])[ _](?=v$)", "");
        String unit = clean(unitCell).replaceAll("^[(\\[]|[)\\]]$", "");
        for (Pattern form : new Pattern[] {BRACKETED, SUFFIXED}) {
            Matcher parts = form.matcher(label);
            if (parts.matches() && isUnit(parts.group(2)) && !label.matches("(?i).*lead.V")) {
                return new Heading(parts.group(1), parts.group(2));
            }
        }
        boolean onlyAUnit = unit.isEmpty() && isUnit(label) && !label.equalsIgnoreCase("V");
        return new Heading(label, onlyAUnit ? label : unit);
    }

    /** Whether a cell holds just a unit of voltage or time. */
    static boolean isUnit(String cell) {
        Heading alone = new Heading("", clean(cell).replaceAll("^[(\\[]|[)\\]]$", ""));
        return alone.voltage().isPresent() || alone.unitSeconds().isPresent();
    }

    Optional<VoltageUnit> voltage() {
        return VoltageUnit.parse(unit);
    }

    /** The size of the unit, if it is one of time. */
    OptionalDouble unitSeconds() {
        return switch (unit.strip().toLowerCase(Locale.ROOT)) {
            case "min", "minutes" -> OptionalDouble.of(60);
            case "s", "sec", "secs", "second", "seconds", "sekunden" -> OptionalDouble.of(1);
            case "ms", "msec", "msecs", "millis", "milliseconds" -> OptionalDouble.of(1e-3);
            case "us", "µs", "μs", "usec", "micros", "microseconds" -> OptionalDouble.of(1e-6);
            case "ns", "nsec", "nanos", "nanoseconds" -> OptionalDouble.of(1e-9);
            default -> OptionalDouble.empty();
        };
    }

    boolean namesTime() {
        return unitSeconds().isPresent()
                || TIME.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** Without the comment sign of NumPy and the single quotes of PhysioNet. */
    private static String clean(String cell) {
        return cell.substring(0, Math.min(LONGEST, cell.length()))
                .replaceAll("^[#%]+\\s*(?=.)|^'|'$", "")
                .strip();
    }
}
