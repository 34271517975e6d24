package org.auricle.firmware.journal;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.ClockReading;
import org.auricle.firmware.event.Event;

/**
 * Turns sample numbers into true time. The chip's clock may be 2 % off, so elapsed time follows the host's monotonic
 * clock from tie to tie. The wall clock may be wrong until it is set, so the last trusted reading of each boot dates that
 * whole boot, backwards too. Without ties, samples come at the nominal rate and have no date.
 */
public final class TimeBase {
    private static final double NOMINAL_PERIOD_SECONDS = 1.0 / Signals.SAMPLE_RATE;

    /** Two ties further from the nominal rate than this span something other than steady sampling. */
    private static final double RATE_TOLERANCE = 0.05;

    // What a reading's wall time is worth.
    private static final int UNDATED = 0;
    private static final int GUESSED = 1;
    private static final int TRUSTED = 2;

    /** For each tie: its sample, the seconds since the first tie, its boot and the local zone. */
    private final long[] samples;

    private final double[] seconds;
    private final Boot[] boots;
    private final int[] utcOffsets;
    private final double periodSeconds;

    /** A run of ties on one monotonic clock. */
    private static final class Boot {
        /** The reading that dates it: the last trusted one, or else the last. */
        ClockReading reference;

        double secondsAtMonotonicZero;

        /** The boot whose wall clock is used: this one, unless another is better. */
        Boot datedBy = this;

        Boot(ClockReading reference) {
            this.reference = reference;
        }

        double seconds(ClockReading reading) {
            return secondsAtMonotonicZero + reading.monotonicNanos() / 1e9;
        }

        double wallSecondsAtMonotonicZero() {
            return reference.wallMillis() / 1e3 - reference.monotonicNanos() / 1e9;
        }
    }

    /** Takes the ties in the order they were recorded. */
    public TimeBase(List<Event.ClockTie> recorded) {
        List<Event.ClockTie> ties = oneForEachSample(recorded);
        samples = ties.stream().mapToLong(Event.ClockTie::sample).toArray();
        boots = groupByBoot(ties);
        periodSeconds = meanPeriod(ties, samples, boots);
        seconds = new double[samples.length];
        utcOffsets = new int[samples.length];
        for (int i = 0; i < samples.length; i++) {
            ClockReading clocks = ties.get(i).clocks();
            if (i == 0 || boots[i] != boots[i - 1]) {
                boots[i].secondsAtMonotonicZero =
                        (i == 0 ? 0 : secondsAfterReboot(i, clocks)) - clocks.monotonicNanos() / 1e9;
            }
            seconds[i] = boots[i].seconds(clocks);
        }
        lendDates();
        for (int i = 0; i < samples.length; i++) {
            ClockReading clocks = ties.get(i).clocks();
            utcOffsets[i] = (rank(clocks) == TRUSTED ? clocks : boots[i].datedBy.reference).utcOffsetSeconds();
        }
    }

    private static int rank(ClockReading reading) {
        if (!reading.hasWall()) {
            return UNDATED;
        }
        return reading.wallTrusted() ? TRUSTED : GUESSED;
    }

    /** A later tie replaces those that it does not come after. */
    private static List<Event.ClockTie> oneForEachSample(List<Event.ClockTie> recorded) {
        List<Event.ClockTie> ties = new ArrayList<>();
        for (Event.ClockTie tie : recorded) {
            while (!ties.isEmpty() && ties.get(ties.size() - 1).sample() >= tie.sample()) {
                ties.remove(ties.size() - 1);
            }
            ties.add(tie);
        }
        return ties;
    }

    private static Boot[] groupByBoot(List<Event.ClockTie> ties) {
        Boot[] boots = new Boot[ties.size()];
        for (int i = 0; i < boots.length; i++) {
            ClockReading now = ties.get(i).clocks();
            ClockReading before = ties.get(Math.max(0, i - 1)).clocks();
            boolean sameClock = now.boot() == before.boot() && now.monotonicNanos() > before.monotonicNanos();
            boots[i] = sameClock ? boots[i - 1] : new Boot(now);
            if (rank(now) >= rank(boots[i].reference)) {
                boots[i].reference = now;
            }
        }
        return boots;
    }

    private static double meanPeriod(List<Event.ClockTie> ties, long[] samples, Boot[] boots) {
        double totalSeconds = 0;
        long totalSamples = 0;
        for (int i = 1; i < samples.length; i++) {
            double apart = (ties.get(i).clocks().monotonicNanos()
                            - ties.get(i - 1).clocks().monotonicNanos())
                    / 1e9;
            if (boots[i] == boots[i - 1] && isSteady(apart / (samples[i] - samples[i - 1]))) {
                totalSeconds += apart;
                totalSamples += samples[i] - samples[i - 1];
            }
        }
        return totalSamples == 0 ? NOMINAL_PERIOD_SECONDS : totalSeconds / totalSamples;
    }

    private static boolean isSteady(double period) {
        return Math.abs(period / NOMINAL_PERIOD_SECONDS - 1) <= RATE_TOLERANCE;
    }

    /** Only two trusted wall clocks can tell how long the device was off. Otherwise the gap's own estimate stands. */
    private double secondsAfterReboot(int tie, ClockReading clocks) {
        Boot before = boots[tie - 1];
        if (rank(before.reference) == TRUSTED && rank(boots[tie].reference) == TRUSTED) {
            double wall = boots[tie].wallSecondsAtMonotonicZero() + clocks.monotonicNanos() / 1e9;
            double byWall = wall - before.wallSecondsAtMonotonicZero() + before.secondsAtMonotonicZero;
            if (byWall > seconds[tie - 1]) {
                return byWall;
            }
        }
        return seconds[tie - 1] + (samples[tie] - samples[tie - 1]) * periodSeconds;
    }

    /** A boot without a trusted clock is dated from the boot before it, or from a better one after it. */
    private void lendDates() {
        for (int i = 1; i < boots.length; i++) {
            Boot earlier = boots[i - 1].datedBy;
            if (rank(boots[i].reference) < TRUSTED && rank(earlier.reference) >= rank(boots[i].reference)) {
                boots[i].datedBy = earlier;
            }
        }
        for (int i = boots.length - 2; i >= 0; i--) {
            Boot later = boots[i + 1].datedBy;
            if (rank(later.reference) > rank(boots[i].datedBy.reference)) {
                boots[i].datedBy = later;
            }
        }
    }

    /** The chip's true rate, on average. */
    public double rateHertz() {
        return 1 / periodSeconds;
    }

    /** The true time from sample 0 to a sample. It never runs backwards. */
    public double elapsedSeconds(long sample) {
        return sinceFirstTie(sample) - sinceFirstTie(0);
    }

    /** The local date and time of a sample, if the recording has any. */
    public Optional<OffsetDateTime> wallTime(long sample) {
        if (samples.length == 0) {
            return Optional.empty();
        }
        int tie = tieBefore(sample);
        Boot boot = boots[tie].datedBy;
        if (!boot.reference.hasWall()) {
            return Optional.empty();
        }
        long millis =
                boot.reference.wallMillis() + Math.round((sinceFirstTie(sample) - boot.seconds(boot.reference)) * 1e3);
        return Optional.of(Instant.ofEpochMilli(millis).atOffset(ZoneOffset.ofTotalSeconds(utcOffsets[tie])));
    }

    /** Whether the wall clock was set at some time between the reboots around a sample. If not, its date is a guess. */
    public boolean wallTimeTrusted(long sample) {
        return samples.length > 0 && rank(boots[tieBefore(sample)].reference) == TRUSTED;
    }

    private double sinceFirstTie(long sample) {
        if (samples.length == 0) {
            return sample * periodSeconds;
        }
        int tie = tieBefore(sample);
        double period = periodSeconds;
        if (sample > samples[tie] && tie + 1 < samples.length) {
            double between = (seconds[tie + 1] - seconds[tie]) / (samples[tie + 1] - samples[tie]);
            // Time that the samples do not account for passed in the restart just before the next tie.
            boolean restart = boots[tie] != boots[tie + 1] || !isSteady(between);
            period = restart ? Math.min(between, periodSeconds) : between;
        }
        return seconds[tie] + (sample - samples[tie]) * period;
    }

    /** The last tie at or before a sample, or else the first. */
    private int tieBefore(long sample) {
        int found = Arrays.binarySearch(samples, sample);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
