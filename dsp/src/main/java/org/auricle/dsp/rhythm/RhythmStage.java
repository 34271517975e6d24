package org.auricle.dsp.rhythm;

import org.auricle.dsp.AnalysisSettings;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.atrial.AtrialStage;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;
import org.auricle.dsp.qrs.LeadChoice;
import org.auricle.dsp.qrs.QrsDetector;

/**
 * Runs the rhythm detectors, each as early as its evidence allows: pauses as soon as the bursts are decided, VT and
 * bradycardia once noise is ruled out, and the atrial rhythms when the beats that follow are known too.
 */
public final class RhythmStage {
    private static final int SECOND = Ticks.PER_SECOND;

    /** The beats are classed up to this many ticks before a turn. */
    private static final int CLASSED_LAG = (BeatStage.LAG / Ticks.PER_TURN + 1) * Ticks.PER_TURN;

    /** Beats within this distance of noise are not trusted either. */
    private static final int NOISE_MARGIN = SECOND;

    private static final int EARLY_LAG = CLASSED_LAG + NoiseMonitor.LAG + NOISE_MARGIN;

    /** The atrial rhythms are decided this many ticks after each beat. */
    private static final int LATE_LAG = Ticks.of(12_000);

    /** With no beat for this long, whatever rhythm there was is over. */
    private static final int SILENCE = Ticks.of(6000);

    /** After this many ticks without a signal, every episode is closed. */
    public static final int FLUSH = LATE_LAG + SILENCE + 2 * SECOND;

    private final BeatStage beats;
    private final AtrialStage atria;
    private final NoiseMonitor noise;
    private final LeadMonitor leads;
    private final PauseDetector pauses;
    private final VtDetector vt;
    private final RateDetector bradycardia;
    private final RateDetector tachycardia;
    private final FibrillationDetector fibrillation;
    private final SvtDetector svt;
    private final AvBlockDetector avBlock;
    private long early;
    private long late;
    private long firstOfRecording;

    public RhythmStage(
            AnalysisSettings settings,
            CleanLead[] clean,
            BeatStage beats,
            AtrialStage atria,
            Coverage coverage,
            Judge judge,
            RhythmListener listener) {
        int seconds = settings.rateEpisodeSeconds();
        this.beats = beats;
        this.atria = atria;
        noise = new NoiseMonitor(clean, coverage, judge, listener);
        leads = new LeadMonitor(coverage, listener);
        pauses = new PauseDetector(settings, coverage, noise, listener);
        vt = new VtDetector(settings, listener);
        bradycardia = new RateDetector(EpisodeKind.BRADYCARDIA, settings.bradycardiaPerMinute(), seconds, listener);
        tachycardia = new RateDetector(EpisodeKind.TACHYCARDIA, settings.tachycardiaPerMinute(), seconds, listener);
        fibrillation = new FibrillationDetector(settings, atria.cycles(), judge, listener);
        svt = new SvtDetector(settings, listener);
        avBlock = new AvBlockDetector(settings, listener);
    }

    public void add(Burst burst) {
        noise.add(burst);
        pauses.add(burst);
    }

    public void add(Beat beat) {
        noise.add(beat);
        pauses.add(beat);
    }

    /** The verdict on the last second judged, about five seconds ago. */
    public boolean isNoisy() {
        return noise.isNoisy();
    }

    /** Whether AF or flutter was going on about twelve seconds ago. */
    public boolean isFibrillating() {
        return fibrillation.isEstablished();
    }

    /** Does what is due at this turn, whose {@link Coverage} flags are given. */
    public void advance(long now, int flags, LeadChoice choice) {
        leads.add(now, flags);
        pauses.advance(now - QrsDetector.LAG);
        if (early < beats.classed() && beats.beats().get(early).tick <= now - EARLY_LAG) {
            judgeEarly(beats.beats().get(early++));
        }
        if (late < atria.complete() && beats.beats().get(late).tick <= now - LATE_LAG) {
            judgeLate(late++);
        }
        int phase = Math.floorMod(now, SECOND);
        if (phase == 0 && now > 0) {
            leads.closeSecond(now, choice);
        }
        if (phase == CLASSED_LAG % SECOND) {
            noise.advance(now - CLASSED_LAG, choice, pauses.isOpen());
            closeSecond(now);
        }
    }

    private void judgeEarly(Beat beat) {
        if (beat.tick >= 0) {
            boolean noisy = isNoisy(beat);
            vt.add(beat, noisy);
            bradycardia.add(beat, !noisy && noise.oscillation(beat.tick) == 0);
        }
    }

    private void judgeLate(long number) {
        Cycle cycle = atria.cycles().get(number);
        Beat beat = cycle.beat;
        if (beat.tick < 0) {
            firstOfRecording = number + 1;
            return;
        }
        Beat previous = beats.beats().get(number - 1);
        boolean noisy = isNoisy(beat) || noise.oscillation(beat.tick) > 0;
        fibrillation.add(
                number,
                firstOfRecording,
                atria.complete() - 1,
                noisy,
                noise.score(beat.tick),
                svt.isOpen() || tachycardia.isOpen());
        boolean organised = !noisy && !fibrillation.isSuspected();
        svt.add(cycle, organised);
        avBlock.add(cycle, previous, organised);
        tachycardia.add(beat, organised && !svt.isOpen() && !(beat.isVentricular() && previous.isVentricular()));
    }

    private void closeSecond(long now) {
        long end = now - EARLY_LAG;
        if (end > 0) {
            vt.addSecond(end, noise.oscillation(end - 1));
        }
        if (now - EARLY_LAG - beats.beats().get(early - 1).tick > SILENCE) {
            bradycardia.stop();
        }
        if (now - LATE_LAG - beats.beats().get(late - 1).tick > SILENCE) {
            fibrillation.stop();
            svt.stop();
            avBlock.stop();
            tachycardia.stop();
        }
    }

    private boolean isNoisy(Beat beat) {
        return noise.isNoisy(beat.tick - beat.interval - NOISE_MARGIN, beat.tick + NOISE_MARGIN - 1);
    }
}
