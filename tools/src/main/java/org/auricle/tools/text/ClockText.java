package org.auricle.tools.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time written with colons, with or without a date and a zone.
 *
 * @param date as written, or empty
 * @param seconds since midnight, or since the start of an elapsed time
 * @param cycleSeconds after how long the clock starts again: an hour for minutes and seconds alone, else a day
 */
record ClockText(String date, double seconds, int cycleSeconds, int zoneSeconds) {
    private static final int HOUR_SECONDS = 3600;
    private static final int DAY_SECONDS = 24 * HOUR_SECONDS;

    private static final Pattern TIME = Pattern.compile(
            "['\\[]{0,2}(?:(?<date>\\w{1,9}[-/. ]\\w{1,9},?[-/. ]\\d{1,4}),?[ T_]+)?"
                    + "(?:(?<hours>\\d{1,4}):)?(?<minutes>\\d{1,4}):(?<seconds>\\d\\d(?:[.,:]\\d+)?) ?(?<half>[AP]M)?"
                    + " ?(?:Z|UTC|GMT)?(?:(?<zone>[-+]\\d\\d):?(?<zoneMinutes>\\d\\d)?)?(?: [\\d/]{8,10})?[\\]']{0,2}",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})\\D(\\d\\d?)\\D(\\d\\d?)");
    private static final Pattern DAY_FIRST = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");

    static Optional<ClockText> parse(String cell) {
        Matcher time = TIME.matcher(cell);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hours = whole(time.group("hours"));
        if (time.group("half") != null) {
            hours = hours % 12 + (time.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        double seconds = DecimalMark.EITHER.parse(time.group("seconds").replace(':', '.'));
        String zone = Objects.requireNonNullElse(time.group("zone"), "0");
        int zoneMinutes = 60 * whole(zone) + (zone.startsWith("-") ? -1 : 1) * whole(time.group("zoneMinutes"));
        return Optional.of(new ClockText(
                Objects.requireNonNullElse(time.group("date"), ""),
                hours * HOUR_SECONDS + 60 * whole(time.group("minutes")) + seconds,
                time.group("hours") == null ? HOUR_SECONDS : DAY_SECONDS,
                60 * zoneMinutes));
    }

    /** The seconds since an earlier time. Where dates are absent or ambiguous, less than one cycle has passed. */
    double since(ClockText earlier) {
        double passed = (seconds - zoneSeconds) - (earlier.seconds - earlier.zoneSeconds);
        if (date.equals(earlier.date)) {
            return date.isEmpty() && passed < -cycleSeconds / 2.0 ? passed + earlier.cycleSeconds : passed;
        }
        Optional<Long> days = day().flatMap(day -> earlier.day().map(other -> day.toEpochDay() - other.toEpochDay()));
        return passed + days.orElse(1L) * DAY_SECONDS;
    }

    /** The local date and time, unless the date is absent or could be read in two ways, as 01/02/2026 can. */
    Optional<LocalDateTime> local() {
        return day().map(day -> day.atStartOfDay().plusNanos(1000 * Math.round(seconds * 1e6)));
    }

    private Optional<LocalDate> day() {
        String ordered = DAY_FIRST.matcher(date).replaceFirst("$3-$2-$1");
        Matcher parts = YEAR_FIRST.matcher(ordered);
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.of(whole(parts.group(1)), whole(parts.group(2)), whole(parts.group(3))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
