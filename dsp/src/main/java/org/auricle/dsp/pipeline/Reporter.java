package org.auricle.dsp.pipeline;

import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;
import org.auricle.dsp.atrial.AtrialListener;
import org.auricle.dsp.atrial.Cycle;
import org.auricle.dsp.atrial.PWave;
import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.rhythm.RhythmListener;

/** Hands findings to the listener as sample numbers within the recording, and drops those of the rehearsal. */
final class Reporter implements AtrialListener, RhythmListener {
    private final AnalysisListener listener;
    private final long origin;
    private long end = Long.MAX_VALUE;

    Reporter(AnalysisListener listener, long origin) {
        this.listener = listener;
        this.origin = origin;
    }

    /** Tells it the sample number at which the signal stopped. */
    void endAt(long sample) {
        end = sample;
    }

    void beat(Beat beat) {
        if (beat.tick >= -Ticks.PER_SECOND) {
            listener.beat(sampleWithin(beat.peak), beat.beatClass, (int) (beat.offset - beat.onset) * Ticks.MILLIS);
        }
    }

    @Override
    public void pWave(PWave wave) {
        if (wave.onset >= 0 && origin + wave.offset * Ticks.FRAMES < end) {
            int pr = wave.pr == Cycle.NO_PR ? AnalysisListener.NOT_CONDUCTED : wave.pr * Ticks.MILLIS;
            listener.pWave(sample(wave.onset), sample(wave.peak), sample(wave.offset), wave.amplitude, pr);
        }
    }

    @Override
    public void averagedP(long start, long stop, int waves, int duration, int rms, int pr, int[] shape) {
        listener.averagedP(sample(start), sample(stop), waves, duration * Ticks.MILLIS, rms, pr * Ticks.MILLIS, shape);
    }

    @Override
    public void alert(EpisodeKind kind, EpisodeDetail detail, long start) {
        listener.alert(kind, detail, sample(start));
    }

    @Override
    public void episode(EpisodeKind kind, EpisodeDetail detail, long start, long stop, int rate, int atrialRate) {
        listener.episode(kind, detail, sample(start), sample(stop), rate, atrialRate);
    }

    @Override
    public void quality(long start, long stop, int pLeadPercent, int rLeadPercent) {
        listener.quality(sample(start), sample(stop), pLeadPercent, rLeadPercent);
    }

    private long sample(long tick) {
        return Math.min(end, origin + Math.max(0, tick) * Ticks.FRAMES);
    }

    private long sampleWithin(long tick) {
        return Math.min(end - 1, sample(tick));
    }
}
