package org.auricle.tools.summary;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.TimeBase;

/** A recording's times as people read them: the time of day where it is known, else the time since the start. */
public final class Clock {
    private static final int DAY_SECONDS = 86_400;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    private final TimeBase base;
    private final long length;
    private final boolean severalDays;

    public Clock(TimeBase base, long length) {
        this.base = base;
        this.length = length;
        severalDays = secondOfDay(0) + base.elapsedSeconds(Math.max(0, length - 1)) >= DAY_SECONDS;
    }

    /** The sample at a time on the events' scale. */
    public static long sample(double t) {
        return Math.round(t * Signals.SAMPLE_RATE);
    }

    /** The time of a sample on the events' scale. */
    public static double t(long sample) {
        return (double) sample / Signals.SAMPLE_RATE;
    }

    /** The true duration of a number of samples. */
    public double seconds(long samples) {
        return samples / base.rateHertz();
    }

    /** The number of samples in a true duration. */
    public long samples(double seconds) {
        return Math.round(seconds * base.rateHertz());
    }

    /** Corrects a duration that the analysis measured at the nominal sample rate. */
    public int trueMillis(double millis) {
        return (int) Math.round(millis * Signals.SAMPLE_RATE / base.rateHertz());
    }

    /** Corrects a rate that the analysis measured at the nominal sample rate. */
    int truePerMinute(int perMinute) {
        return (int) Math.round(perMinute * base.rateHertz() / Signals.SAMPLE_RATE);
    }

    /** The rate of some RR intervals that take {@code samples} in all. */
    public int perMinute(long intervals, long samples) {
        return (int) Math.round(60.0 * intervals / seconds(Math.max(1, samples)));
    }

    /** The true time between two samples, which may lie on either side of a restart. */
    double secondsBetween(long from, long to) {
        return base.elapsedSeconds(to) - base.elapsedSeconds(from);
    }

    /** When the recording began, if that is known. */
    public Optional<OffsetDateTime> start() {
        return base.wallTime(0);
    }

    boolean isGuessed() {
        return start().isPresent() && !base.wallTimeTrusted(0) && !base.wallTimeTrusted(length);
    }

    /** The first sample after {@code sample} at which the clock shows a whole multiple of {@code stepSeconds}. */
    public long nextTick(long sample, double stepSeconds) {
        double target = (Math.floor(reading(sample) / stepSeconds) + 1) * stepSeconds;
        long before = sample;
        long after = sample + 2 * samples(stepSeconds) + 1;
        while (after - before > 1) {
            long middle = (before + after) >> 1;
            if (reading(middle) >= target) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return after;
    }

    /** The sample at a time of day on the day of {@code sample}, or on the day beside it if that was not recorded. */
    public long sameDayAt(long sample, double secondOfDay) {
        double ahead = secondOfDay - reading(sample) % DAY_SECONDS;
        long found = sample + samples(ahead);
        long other = sample + samples(found < 0 ? ahead + DAY_SECONDS : ahead - DAY_SECONDS);
        boolean otherIsBetter = (found < 0 || found > length) && other >= 0 && other <= length;
        return otherIsBetter ? other : found;
    }

    /** Seconds since the midnight before the start, to the millisecond. */
    private double reading(long sample) {
        return Math.round((secondOfDay(0) + base.elapsedSeconds(sample)) * 1e3) / 1e3;
    }

    private double secondOfDay(long sample) {
        return base.wallTime(sample)
                .map(time -> time.toLocalTime().toNanoOfDay() / 1e9)
                .orElse(0.0);
    }

    /** Such as 14:03:22. */
    public String time(long sample) {
        return base.wallTime(sample).map(TIME::format).orElseGet(() -> {
            long second = (long) Math.max(0, reading(sample)) % DAY_SECONDS;
            return String.format(Locale.ROOT, "%02d:%02d:%02d", second / 3600, second / 60 % 60, second % 60);
        });
    }

    /** Such as 21 Dec, or Day 3 where there is no date. */
    public String day(long sample) {
        return base.wallTime(sample)
                .map(DAY::format)
                .orElseGet(() -> "Day " + ((long) reading(sample) / DAY_SECONDS + 1));
    }

    /** The time, with the day in a recording of several. */
    public String moment(long sample) {
        return severalDays ? day(sample) + " " + time(sample) : time(sample);
    }

    /** Such as Mon 21 Dec 2026 14:03:22, if the date is known. */
    public Optional<String> dateAndTime(long sample) {
        return base.wallTime(sample).map(time -> DATE.format(time) + " " + TIME.format(time));
    }
}
