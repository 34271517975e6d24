package org.auricle.dsp.atrial;

import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.beat.BeatStage;
import org.auricle.dsp.beat.CleanLead;
import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;

/** Turns the residual into P waves, their mean for each minute, and an account of each {@link Cycle}. */
public final class AtrialStage {
    /** P waves are reported, and cycles are complete, this many ticks before the newest residual. */
    public static final int LAG = HumpFinder.LAG + PDetector.LAG;

    /** A wave this like the usual one is delineated with its help, and counts in the minute's mean. */
    private static final int USUAL_SHAPE = Fixed.ONE * 7 / 10;

    private static final int SEPARATE_WAVE = Ticks.of(220);
    private static final int CUT_OFF = Ticks.of(700);

    /** A lower wave, in both leads, cannot be told from what cancellation leaves. */
    private static final int SMALLEST_MICROVOLTS = 20;

    /** This close before a complex, what cancellation leaves of its start makes humps of up to so many microvolts. */
    private static final int AT_COMPLEX = Ticks.of(60);

    private static final int SMALLEST_AT_COMPLEX = 35;

    private final AtrialLead[] leads = {new AtrialLead(), new AtrialLead()};
    private final AtrialSpectrum[] spectra = {new AtrialSpectrum(), new AtrialSpectrum()};
    private final Log<Hump> humps = new Log<>(Hump[]::new, Hump::new);
    private final Log<Cycle> cycles = new Log<>(Cycle[]::new, Cycle::new);
    private final PShape shape = new PShape(leads);
    private final Conduction conduction = new Conduction();
    private final PWave wave = new PWave();
    private final int[] samples = new int[PShape.LENGTH];
    private final CleanLead[] clean;
    private final Coverage coverage;
    private final AtrialListener listener;
    private final HumpFinder finder;
    private final PDetector detector;
    private final PDelineator delineator;
    private final PAverager averager;
    private long undecided;
    private long complete;
    private long minuteEnd = Ticks.PER_MINUTE;

    public AtrialStage(CleanLead[] clean, BeatStage stage, Coverage coverage, Judge judge, AtrialListener listener) {
        this.clean = clean;
        this.coverage = coverage;
        this.listener = listener;
        finder = new HumpFinder(leads, clean, stage, coverage, humps, judge);
        detector = new PDetector(humps, stage, shape, judge);
        delineator = new PDelineator(judge);
        averager = new PAverager(delineator, listener);
    }

    /** Takes the turn that begins at an odd tick, of both leads' residuals, and does what is due. */
    public void add(long start, int[][] residuals) {
        leads[0].add(start, residuals[0]);
        leads[1].add(start, residuals[1]);
        for (int i = 1; i < Ticks.PER_TURN; i += 2) {
            long tick = start + i;
            if ((tick & (AtrialSpectrum.BLOCK - 1)) == 0) {
                spectra[0].update(leads[0].residual, tick);
                spectra[1].update(leads[1].residual, tick);
            }
            finder.look(tick);
        }
        long newest = start + Ticks.PER_TURN - 1;
        finder.passBeats(newest, cycles);
        decideUpTo(newest - LAG);
    }

    private void decideUpTo(long due) {
        while (undecided < humps.end() && humps.get(undecided).tick <= due) {
            decide(undecided++);
        }
        if (complete < cycles.end() && cycles.get(complete).beat.tick <= due) {
            close(cycles.get(complete++));
        }
        if (due >= minuteEnd) {
            averager.closeMinute(minuteEnd);
            minuteEnd += Ticks.PER_MINUTE;
        }
    }

    /** Reports the mean P wave of a last minute that the recording cuts short. */
    public void finish() {
        averager.closeMinute(minuteEnd);
    }

    /** All cycles; those numbered below {@link #complete} are. */
    public Log<Cycle> cycles() {
        return cycles;
    }

    public long complete() {
        return complete;
    }

    private void decide(long number) {
        Hump hump = humps.get(number);
        boolean found = detector.decide(number);
        Cycle cycle = hump.cycle < cycles.end() ? cycles.get(hump.cycle) : null;
        if (cycle != null && detector.score() > cycle.pScore) {
            cycle.pScore = detector.score();
            cycle.pLikeness = detector.likeness(hump);
        }
        Beat next = cycle == null ? null : cycle.beat;
        // Just before the signal breaks off, a wave's beat may be missing for that reason alone.
        boolean cutOff = (next == null || next.interval == Beat.UNKNOWN)
                && coverage.isBlind(
                        hump.tick, Math.min(hump.tick + CUT_OFF, next == null ? Long.MAX_VALUE : next.tick));
        if (!found || cutOff) {
            return;
        }
        int toComplex = next == null ? PDetector.LAG : (int) (next.onset - hump.tick);
        boolean usual = shape.likeness(hump.pLead) >= USUAL_SHAPE;
        measure(hump, usual, toComplex);
        int height = Math.max(Math.abs(wave.amplitude), Math.abs(amplitude(1 - hump.pLead)));
        if (height < (toComplex < AT_COMPLEX ? SMALLEST_AT_COMPLEX : SMALLEST_MICROVOLTS)) {
            return;
        }
        wave.pr = conduction.add(wave, next, anotherWaveFollows(number));
        if (cycle != null) {
            cycle.pr = wave.pr;
        }
        if (usual && wave.pr != Cycle.NO_PR && hump.tick >= 0 && hump.pLead == 0) {
            averager.add(leads[0].residual, hump.tick, toComplex);
        }
        listener.pWave(wave);
    }

    private void measure(Hump hump, boolean usual, int toComplex) {
        int[] own = shape.wave(hump.pLead);
        int[] mean = shape.usual(hump.pLead);
        for (int i = 0; i < samples.length; i++) {
            samples[i] = usual ? (own[i] + mean[i]) / 2 : own[i];
        }
        delineator.delineate(hump.tick, samples, toComplex);
        wave.onset = hump.tick + delineator.onset;
        wave.peak = hump.tick + delineator.peak;
        wave.offset = hump.tick + delineator.offset;
        wave.amplitude = amplitude(hump.pLead);
    }

    /** The signed height in one lead of the wave just delineated. */
    private int amplitude(int lead) {
        int amplitude = 0;
        for (int place = delineator.onset; place <= delineator.offset; place++) {
            int height = delineator.height(shape.wave(lead), place);
            amplitude = Math.abs(height) > Math.abs(amplitude) ? height : amplitude;
        }
        return amplitude;
    }

    private boolean anotherWaveFollows(long number) {
        Hump hump = humps.get(number);
        for (long i = number + 1; i < humps.end() && humps.get(i).cycle == hump.cycle; i++) {
            if (humps.get(i).shapeScore > 0 && humps.get(i).tick - hump.tick >= SEPARATE_WAVE) {
                return true;
            }
        }
        return false;
    }

    private void close(Cycle cycle) {
        Beat beat = cycle.beat;
        int pLead = beat.leads.living(0);
        int rLead = beat.leads.living(1);
        int lead = spectra[rLead].periodicity() > spectra[pLead].periodicity() ? rLead : pLead;
        spectra[lead].describe(cycle);
        System.arraycopy(spectra[lead].correlations(), 0, cycle.correlations, 0, AtrialSpectrum.LAGS);
        cycle.halfCycleLikeness = FlutterSigns.halfCycleLikeness(clean[pLead].sums, beat);
        cycle.flatness = FlutterSigns.flatness(clean[pLead].sums, beat);
        conduction.close(cycle);
    }
}
