package org.auricle.dsp.beat;

import org.auricle.dsp.filter.Coverage;
import org.auricle.dsp.fixed.Log;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Judge;
import org.auricle.dsp.qrs.Burst;
import org.jspecify.annotations.Nullable;

/** Takes each detected beat through sorting, classing and cancellation as the clean leads catch up with it. */
public final class BeatStage {
    private static final int SORT_LAG = CleanLead.LAG + CleanLead.CONTOUR_LAG + Outline.AFTER + Outline.LARGEST_SHIFT;

    /** A beat is classed this many ticks after its centre, when the next is known too. */
    public static final int LAG = SORT_LAG + Timing.LONGEST_WAIT;

    /** The residual is final this many ticks before the newest. */
    public static final int RESIDUAL_LAG = LAG + QrstTemplate.CENTRE + Ticks.PER_TURN;

    private static final int LONGEST_INTERVAL = Ticks.of(12_000);
    private static final int USUAL_INTERVAL = Ticks.of(800);

    private final Log<Beat> beats = new Log<>(Beat[]::new, Beat::new);
    private final Coverage coverage;
    private final ShapeLibrary library;
    private final BeatClassifier classifier;
    private final QrstCanceller[] cancellers;
    private final Recent intervals = new Recent(9);
    private long unsorted;
    private long unclassed;

    public BeatStage(CleanLead[] leads, Coverage coverage, Judge judge) {
        this.coverage = coverage;
        library = new ShapeLibrary(leads);
        classifier = new BeatClassifier(beats, leads, library, judge);
        cancellers = new QrstCanceller[] {new QrstCanceller(leads[0]), new QrstCanceller(leads[1])};
    }

    /** Takes a burst that was accepted as a beat. */
    public void add(Burst burst) {
        Beat beat = beats.append();
        beat.tick = burst.tick;
        beat.score = burst.score;
        beat.spike = burst.spike;
        beat.leads.copyFrom(burst.leads);
    }

    /** Does what is due at this tick, and returns the beat just classed, if any. */
    public @Nullable Beat advance(long now, boolean noisy, boolean fibrillating) {
        if (unsorted < beats.end() && beats.get(unsorted).tick <= now - SORT_LAG) {
            sort(beats.get(unsorted), beats.get(unsorted - 1));
            unsorted++;
        }
        if (unclassed == unsorted || beats.get(unclassed).tick > now - LAG) {
            return null;
        }
        Beat beat = beats.get(unclassed++);
        Beat next = unclassed < unsorted ? beats.get(unclassed) : null;
        classifier.classify(unclassed - 1, next, noisy, fibrillating);
        cancel(beat, next);
        return beat;
    }

    /** Fills both leads' atrial signal, in microvolts, for the turn that is {@link #RESIDUAL_LAG} old. */
    public void takeResiduals(long start, int[][] residuals) {
        cancellers[0].take(start, residuals[0]);
        cancellers[1].take(start, residuals[1]);
    }

    /** All beats; those numbered below {@link #classed} are complete. */
    public Log<Beat> beats() {
        return beats;
    }

    public long classed() {
        return unclassed;
    }

    private void sort(Beat beat, Beat previous) {
        library.sort(beat);
        long interval = beat.tick - previous.tick;
        boolean known = interval < LONGEST_INTERVAL && !coverage.isBlind(previous.tick, beat.tick);
        beat.interval = known ? (int) interval : Beat.UNKNOWN;
        library.count(beat);
        classifier.preview(beat);
    }

    private void cancel(Beat beat, @Nullable Beat next) {
        if (beat.interval != Beat.UNKNOWN) {
            intervals.add(beat.interval);
        }
        int room = next == null ? Timing.LONGEST_WAIT : Ticks.between(beat.tick, next.onset, Timing.LONGEST_WAIT);
        int usual = intervals.median(USUAL_INTERVAL);
        QrstTemplate[] templates = library.of(beat).templates;
        // The P-lead comes last, so that its T wave's end is the one kept.
        for (int lead = 1; lead >= 0; lead--) {
            if (beat.leads.weight(lead) > 0) {
                beat.repolarized = beat.tick + cancellers[lead].cancel(beat, templates[lead], room, usual);
            }
        }
    }
}
