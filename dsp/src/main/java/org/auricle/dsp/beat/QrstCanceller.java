package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/**
 * Subtracts each beat's QRST from one lead, leaving the atrial signal.
 *
 * <p>The complex is fitted as a·T + b·T', which sets its size and aligns it to a fraction of a tick. The T wave is
 * predicted from the template and the RR interval but never fitted to the beat, since a fit would swallow a P wave
 * lying on it. The estimate starts from zero at the QRS onset and dies away after the T wave. All in sixteenths of a
 * microvolt; with leads within ±16383 µV the fit's sums stay below 2^46.
 */
final class QrstCanceller {
    private static final int CENTRE = QrstTemplate.CENTRE;
    private static final int BITS = QrstTemplate.FRACTION_BITS;
    private static final int MARGIN = Ticks.of(8);

    /** The stretch before the next complex where its P wave lies, which the template must not learn. */
    private static final int P_ROOM = Ticks.of(240);

    /** The T wave is followed at least this far past its peak, even where a P wave may lie. */
    private static final int T_FALL = Ticks.of(48);

    private static final int TAIL = Ticks.of(160);

    private final CleanLead lead;
    private final Trace estimate = new Trace(512);
    private final int[] beatSamples = new int[QrstTemplate.LENGTH];
    private final int[] expected = new int[QrstTemplate.LENGTH];
    private final Average atrialSize = new Average(8);

    QrstCanceller(CleanLead lead) {
        this.lead = lead;
    }

    /** The residual at a tick whose beats are all cancelled. Each tick is taken once. */
    int take(long tick) {
        int residual = (int) Fixed.round((lead.values.get(tick) << BITS) - estimate.get(tick), BITS);
        estimate.set(tick, 0);
        return Fixed.limit(residual, Short.MAX_VALUE / 2);
    }

    /**
     * Cancels one beat and learns from it.
     *
     * @param room ticks from its centre to the onset of the next beat
     * @param usualInterval the present interval of the rhythm
     * @return ticks from its centre to the end of its T wave
     */
    int cancel(Beat beat, QrstTemplate template, int room, int usualInterval) {
        int from = CENTRE + (int) (beat.onset - beat.tick) - MARGIN;
        int to = CENTRE + (int) (beat.offset - beat.tick) + MARGIN;
        int interval = beat.interval == Beat.UNKNOWN ? usualInterval : beat.interval;
        long origin = beat.tick - CENTRE;
        read(origin, from);
        int beforeNext = Fixed.clamp(CENTRE + room - MARGIN, to + 1, QrstTemplate.LENGTH);
        boolean first = template.isEmpty();
        if (first) {
            template.learn(interval, beatSamples, beforeNext, to);
        }
        int known = Math.max(to + 1, template.predict(interval, expected));
        int level = expected[from];
        for (int i = 0; i < known; i++) {
            expected[i] -= level;
        }
        int latest = Math.min(
                known - 1, from + longestQt(Fixed.clamp(interval, usualInterval, 2 * usualInterval), to - from));
        int tPeak = tPeak(to, latest);
        int end = Math.min(
                tEnd(tPeak, latest), Math.max(tPeak + T_FALL, CENTRE + Math.max(usualInterval, room) - P_ROOM));
        subtractTWave(origin, to, end);
        subtractComplex(origin, from, to);
        if (!first) {
            boolean nextIsEarly = 8 * room < 6 * usualInterval;
            template.learn(interval, beatSamples, nextIsEarly ? Math.max(to, beforeNext - P_ROOM) : beforeNext, to);
        }
        return end - CENTRE;
    }

    /** Reads the beat, without what is left of the beats before it, against its level at the QRS onset. */
    private void read(long origin, int onset) {
        for (int i = 0; i < beatSamples.length; i++) {
            beatSamples[i] = (lead.values.get(origin + i) << BITS) - estimate.get(origin + i);
        }
        int level = (beatSamples[onset - 2] + beatSamples[onset - 1] + beatSamples[onset]) / 3;
        for (int i = 0; i < beatSamples.length; i++) {
            beatSamples[i] -= level;
        }
    }

    /** Bazett's rule with a corrected QT of 500 ms, and more for a wide complex. */
    private static int longestQt(int interval, int width) {
        int qt = (int) Fixed.sqrt((long) interval * Ticks.of(500) * Ticks.of(500) / Ticks.PER_SECOND);
        return Math.min(qt, Ticks.of(560)) + Math.max(0, width - Ticks.of(130));
    }

    /** The point that lies farthest from the chord of the ST-T segment. */
    private int tPeak(int from, int latest) {
        int peak = from;
        long farthest = -1;
        for (int i = from; i <= latest - T_FALL; i++) {
            long chord = (long) expected[from] * (latest - i) / 2 + (long) expected[latest] * (i - from);
            long distance = Math.abs((long) expected[i] * (latest - from) - chord);
            if (distance > farthest) {
                farthest = distance;
                peak = i;
            }
        }
        return peak;
    }

    /** Where the T wave's return has slowed to a sixth of its fastest. */
    private int tEnd(int peak, int latest) {
        int direction = expected[peak] > expected[latest] ? 1 : -1;
        int fastest = 0;
        for (int i = peak + 3; i < latest - 3; i++) {
            int speed = direction * (expected[i - 3] - expected[i + 3]);
            fastest = Math.max(fastest, speed);
            boolean mostlyBack =
                    2 * direction * (expected[peak] - expected[i]) > direction * (expected[peak] - expected[latest]);
            if (i >= peak + T_FALL && mostlyBack && 6 * speed < fastest) {
                return i;
            }
        }
        return latest;
    }

    /** Past its end the estimate goes on at its last slope, as far as that leads towards zero, and flattens out. */
    private void subtractTWave(long origin, int from, int end) {
        for (int i = from + 1; i <= end; i++) {
            add(origin + i, expected[i]);
        }
        int value = expected[end];
        int fall = Fixed.fraction((long) Integer.signum(value) * (expected[end - 4] - value) / 4, Math.abs(value));
        int rate = Fixed.clamp(fall, 0, Fixed.ONE / 6);
        for (int i = 1; i <= TAIL; i++) {
            rate = Math.min(Fixed.ONE / 4, rate + Fixed.ONE / 128);
            value -= (int) ((long) value * rate / Fixed.ONE);
            add(origin + end + i, value);
        }
    }

    private void subtractComplex(long origin, int from, int to) {
        long tt = 0;
        long dd = 0;
        long td = 0;
        long te = 0;
        long de = 0;
        int drift = beatSamples[to] - expected[to];
        for (int i = from + 1; i < to; i++) {
            long t = expected[i] - (long) expected[to] * (i - from) / (to - from);
            long d = ((long) expected[i + 1] - expected[i - 1]) / 2;
            long e = beatSamples[i] - expected[i] - (long) drift * (i - from) / (to - from);
            tt += t * t;
            dd += d * d;
            td += t * d;
            te += t * e;
            de += d * e;
        }
        int shift = Fixed.limit(Fixed.fraction(de, dd), Fixed.ONE);
        int growth = Fixed.limit(Fixed.fraction(te - shift * td / Fixed.ONE, tt), Fixed.ONE / 2);
        long misfit = 0;
        for (int i = from + 1; i < to; i++) {
            long left = leftOver(i, from, to, growth, shift, drift);
            misfit += left * left;
        }
        int trust = trust(misfit / (to - from), from);
        for (int i = from + 1; i < to; i++) {
            long kept = (long) drift * (i - from) / (to - from)
                    + leftOver(i, from, to, growth, shift, drift) * trust / Fixed.ONE;
            add(origin + i, (int) (beatSamples[i] - kept));
        }
        add(origin + to, expected[to]);
    }

    /** What the fit leaves at one sample, beyond a straight line across the complex. */
    private long leftOver(int i, int from, int to, int growth, int shift, int drift) {
        long t = expected[i] - (long) expected[to] * (i - from) / (to - from);
        long d = ((long) expected[i + 1] - expected[i - 1]) / 2;
        long fitted = expected[i] + (growth * t + shift * d) / Fixed.ONE;
        return beatSamples[i] - fitted - (long) drift * (i - from) / (to - from);
    }

    /**
     * The share of the left-over to keep: all of it while it is no larger than the atrial signal outside the complex,
     * and less as it grows, since it is then mostly ventricular. This is the Wiener gain.
     */
    private int trust(long misfitPower, int onset) {
        long power = 0;
        for (int i = 0; i < onset; i++) {
            power += (long) beatSamples[i] * beatSamples[i];
        }
        atrialSize.add((int) Fixed.sqrt(power / onset));
        long atrial = atrialSize.get();
        return Math.min(Fixed.ONE, Fixed.fraction(atrial * atrial / 4, misfitPower + 1));
    }

    private void add(long tick, int value) {
        estimate.set(tick, Fixed.limit((long) estimate.get(tick) + value, 1 << 20));
    }
}
