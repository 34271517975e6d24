package org.auricle.dsp.rhythm;

import java.util.Arrays;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.qrs.LeadChoice;

/** Reports when an electrode is off, and each lead's quality every ten seconds. */
final class LeadMonitor {
    /** A spell of flags, steady or chattering, is an episode once it has lasted this long, and ends after RELEASE without one. */
    private static final int CONFIRM = Ticks.of(100);

    private static final int RELEASE = Ticks.of(1000);
    private static final int QUALITY_SECONDS = 10;

    /** Quality runs from 0, where the complexes are 4 times the noise between them, to 100 at 32 times. */
    private static final int UNUSABLE = 2 * Fixed.OCTAVE;

    private static final int CLEAN = 5 * Fixed.OCTAVE;

    private final RhythmListener listener;
    private final Coverage coverage;
    private final Episode episode;
    private final int[] qualitySums = new int[2];
    private long spellStart;
    private long bothStart;
    private long lastOff = Ticks.LONG_AGO;
    private long lastBothOff = Ticks.LONG_AGO;
    private int seconds;
    private int seenSeconds;

    LeadMonitor(Coverage coverage, RhythmListener listener) {
        this.coverage = coverage;
        this.listener = listener;
        episode = new Episode(EpisodeKind.LEAD_OFF, listener);
    }

    void add(long tick, int flags) {
        int off = tick < 0 ? 0 : Integer.bitCount(flags & Coverage.BOTH_OFF);
        if (off > 0) {
            spellStart = tick - lastOff > RELEASE ? tick : spellStart;
            lastOff = tick;
        }
        if (off == 2) {
            bothStart = tick - lastBothOff > RELEASE ? tick : bothStart;
            lastBothOff = tick;
        }
        if (off == 2 && tick - bothStart >= CONFIRM) {
            episode.begin(bothStart);
        } else if (off == 1 && tick - spellStart >= CONFIRM && tick - lastBothOff > RELEASE) {
            episode.begin(Math.max(spellStart, lastBothOff), EpisodeDetail.ONE_LEAD);
        } else if (tick - lastOff > RELEASE) {
            episode.end(lastOff + Ticks.PER_TURN);
        }
    }

    /** Call at each whole second of the recording. */
    void closeSecond(long tick, LeadChoice leads) {
        boolean off = coverage.isOff(0, tick) || coverage.isOff(1, tick);
        if (off || !coverage.isBlind(tick - 1, tick - 1)) {
            seenSeconds++;
            for (int lead = 0; lead < 2; lead++) {
                int clarity = Fixed.clamp(Fixed.ratio(leads.level(lead), leads.noise(lead)), UNUSABLE, CLEAN);
                boolean dead = coverage.isOff(lead, tick) || leads.living(lead) != lead;
                qualitySums[lead] += dead ? 0 : 100 * (clarity - UNUSABLE) / (CLEAN - UNUSABLE);
            }
        }
        if (++seconds == QUALITY_SECONDS) {
            if (seenSeconds > 0) {
                long start = tick - QUALITY_SECONDS * Ticks.PER_SECOND;
                listener.quality(start, tick, qualitySums[0] / seenSeconds, qualitySums[1] / seenSeconds);
            }
            Arrays.fill(qualitySums, 0);
            seconds = 0;
            seenSeconds = 0;
        }
    }
}
