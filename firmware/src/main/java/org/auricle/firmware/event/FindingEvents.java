package org.auricle.firmware.event;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.auricle.dsp.AnalysisListener;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.EpisodeDetail;
import org.auricle.dsp.EpisodeKind;

/** Turns the findings of the analysis into events. */
public final class FindingEvents implements AnalysisListener {
    private final Consumer<Event> events;
    private final LongSupplier newestSample;

    /** Stamps each event with what {@code newestSample} gives at that moment. */
    public FindingEvents(Consumer<Event> events, LongSupplier newestSample) {
        this.events = events;
        this.newestSample = newestSample;
    }

    @Override
    public void beat(long peak, BeatClass beatClass, int widthMillis) {
        events.accept(new Event.Beat(at(), peak, beatClass, widthMillis));
    }

    @Override
    public void pWave(long onset, long peak, long offset, int amplitudeMicrovolts, int prMillis) {
        events.accept(new Event.PWave(at(), onset, peak, offset, amplitudeMicrovolts, prMillis));
    }

    @Override
    public void alert(EpisodeKind kind, EpisodeDetail detail, long start) {
        events.accept(new Event.Alert(at(), kind, detail, start));
    }

    @Override
    public void episode(
            EpisodeKind kind, EpisodeDetail detail, long start, long end, int ratePerMinute, int atrialRatePerMinute) {
        events.accept(new Event.Episode(at(), kind, detail, start, end, ratePerMinute, atrialRatePerMinute));
    }

    @Override
    public void averagedP(
            long start,
            long end,
            int waves,
            int durationMillis,
            int rmsMicrovolts,
            int prMillis,
            int[] shapeMicrovolts) {
        var shape = Arrays.stream(shapeMicrovolts).boxed().toList();
        events.accept(new Event.AveragedP(at(), start, end, waves, durationMillis, rmsMicrovolts, prMillis, shape));
    }

    @Override
    public void quality(long start, long end, int pLeadPercent, int rLeadPercent) {
        events.accept(new Event.Quality(at(), start, end, pLeadPercent, rLeadPercent));
    }

    private long at() {
        return newestSample.getAsLong();
    }
}
