package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.fixed.Trace;

/**
 * Subtracts each beat's QRST from one lead, leaving the atrial signal.
 *
 * <p>The complex is fitted to the beat. The T wave is predicted from the template and the RR interval, and fitted only
 * when it has plainly moved, since a free fit would swallow a P wave lying on it. The estimate starts from zero at the
 * QRS onset and dies away after the T wave. All in sixteenths of a microvolt, saturating at ±2^20.
 */
final class QrstCanceller {
    private static final int CENTRE = QrstTemplate.CENTRE;
    private static final int BITS = QrstTemplate.FRACTION_BITS;
    private static final int MARGIN = Ticks.of(12);

    /** The stretch before the next complex where its P wave lies, which the template must not learn. */
    private static final int P_ROOM = Ticks.of(240);

    /** The template is learned this far past the longest QT interval, for beats that come later. */
    private static final int SPARE = Ticks.of(48);

    /** The T wave is sought no sooner than this, where the slurred end of a wide complex could pass for it. */
    private static final int EARLIEST_T = CENTRE + Ticks.of(120);

    private static final int TAIL = Ticks.of(160);

    private final CleanLead lead;
    private final Trace estimate = new Trace(512);
    private final int[] samples = new int[QrstTemplate.LENGTH];
    private final int[] expected = new int[QrstTemplate.LENGTH];
    private final ComplexFit complexFit = new ComplexFit();
    private final TWave tWave = new TWave();

    QrstCanceller(CleanLead lead) {
        this.lead = lead;
    }

    /** Fills {@code residual}, in microvolts, from a tick on whose beats are all cancelled. Each tick is taken once. */
    void take(long start, int[] residual) {
        for (int i = 0; i < residual.length; i++) {
            int left = lead.values.get(start + i) - ((estimate.get(start + i) + (1 << (BITS - 1))) >> BITS);
            estimate.set(start + i, 0);
            residual[i] = Math.max(-Short.MAX_VALUE / 2, Math.min(Short.MAX_VALUE / 2, left));
        }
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
        int latest = Math.min(
                QrstTemplate.LENGTH - 1,
                from + longestQt(Fixed.clamp(interval, usualInterval, 2 * usualInterval), to - from));
        int beforeNext = Fixed.clamp(
                CENTRE + room - MARGIN, to + ComplexFit.REACH + 2, Math.min(QrstTemplate.LENGTH, latest + SPARE));
        long origin = beat.tick - CENTRE;
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (lead.values.get(origin + i) << BITS) - estimate.get(origin + i);
        }
        boolean first = template.isEmpty();
        if (first) {
            template.learn(interval, samples, samples[from], beforeNext, to);
        }
        latest = Math.max(to, Math.min(latest, template.predict(interval, expected) - 1));
        int level = level(from, Math.min(latest, beforeNext - 1));
        int zero = expected[from];
        for (int i = 0; i < expected.length; i++) {
            expected[i] -= zero;
        }
        int peak = TWave.peak(expected, Fixed.clamp(latest - 2L * TWave.FALL, to, Math.max(to, EARLIEST_T)), latest);
        int beforeP = CENTRE + Math.max(usualInterval, room) - P_ROOM;
        int end = Math.min(TWave.end(expected, peak, latest), Math.max(peak + TWave.FALL, beforeP));
        end = tWave.follow(samples, expected, to, end, Math.min(beforeNext, Math.max(end, CENTRE + room - P_ROOM)));
        complexFit.fit(samples, expected, from, to);
        subtract(origin, from, end);
        if (!first) {
            boolean nextIsEarly = 8 * room < 6 * usualInterval;
            template.learn(interval, samples, level, nextIsEarly ? Math.max(to, beforeNext - P_ROOM) : beforeNext, to);
        }
        return end - CENTRE;
    }

    /** How far the beat lies above its template. */
    private int level(int first, int last) {
        int sum = 0;
        for (int i = first; i <= last; i++) {
            sum += samples[i] - expected[i];
        }
        return sum / (last - first + 1);
    }

    /** Bazett's rule with a corrected QT of 520 ms, and more for a wide complex. */
    private static int longestQt(int interval, int width) {
        int qt = (int) Fixed.sqrt((long) interval * Ticks.of(520) * Ticks.of(520) / Ticks.PER_SECOND);
        return Math.min(qt, Ticks.of(600)) + Math.max(0, width - Ticks.of(130));
    }

    /** Past its end the estimate goes on at its last slope, as far as that leads towards zero, and flattens out. */
    private void subtract(long origin, int from, int end) {
        for (int i = from + 1; i <= end; i++) {
            add(origin + i, expected[i]);
        }
        int value = expected[end];
        int fall = Fixed.fraction((long) Integer.signum(value) * (expected[end - 4] - value) / 4, Math.abs(value));
        int rate = Fixed.clamp(fall, 0, Fixed.ONE / 6);
        for (int i = 1; i <= TAIL; i++) {
            rate = Math.min(Fixed.ONE / 4, rate + Fixed.ONE / 192);
            value -= value * rate / Fixed.ONE;
            add(origin + end + i, value);
        }
    }

    private void add(long tick, int value) {
        estimate.set(tick, Math.max(-(1 << 20), Math.min(1 << 20, estimate.get(tick) + value)));
    }
}
