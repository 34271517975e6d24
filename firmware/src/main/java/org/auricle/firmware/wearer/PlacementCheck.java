package org.auricle.firmware.wearer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.dsp.WaveformListener;
import org.auricle.firmware.event.Event;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the analysis finds in the first 20 s, and again after electrodes have been put back on, and then gives
 * its {@link PlacementVerdict}.
 */
public final class PlacementCheck implements WaveformListener, Consumer<Event> {
    private static final int CHECK_SAMPLES = Signals.samples(20_000);

    /** An electrode that was off this long may have been moved. */
    private static final int MOVED_SAMPLES = Signals.samples(3000);

    private final boolean twoLeads;
    private final Consumer<Event> events;
    private @Nullable Excerpt excerpt;
    private int offSamples;

    /** What has been gathered since {@code start}. */
    private record Excerpt(long start, int[] pLead, int[] rLead, List<Long> beats, List<Event.PWave> waves) {
        Excerpt(long start) {
            this(start, new int[CHECK_SAMPLES], new int[CHECK_SAMPLES], new ArrayList<>(), new ArrayList<>());
        }
    }

    /** The last sample of the excerpt's waveforms, which lag the frames. */
    private long newestWaveform;

    /** Starts a check at {@code firstSample}. */
    public PlacementCheck(long firstSample, boolean twoLeads, Consumer<Event> events) {
        this.twoLeads = twoLeads;
        this.events = events;
        excerpt = new Excerpt(firstSample);
    }

    /** Call after the analysis has taken each frame. */
    public void frame(long sample, boolean leadOff) {
        if (leadOff) {
            offSamples = Math.min(offSamples + 1, MOVED_SAMPLES);
        } else {
            if (offSamples == MOVED_SAMPLES) {
                excerpt = new Excerpt(sample);
            }
            offSamples = 0;
        }
        if (excerpt != null && sample >= excerpt.start() + CHECK_SAMPLES - 1) {
            Event.Placement result = offSamples == MOVED_SAMPLES
                    ? PlacementVerdict.ELECTRODE_OFF.event(sample, 0)
                    : judge(excerpt, sample);
            excerpt = null;
            events.accept(result);
        }
    }

    @Override
    public void sample(long sample, int pLead, int rLead, int residual) {
        if (excerpt != null && sample >= excerpt.start() && sample < excerpt.start() + CHECK_SAMPLES) {
            int index = (int) (sample - excerpt.start());
            excerpt.pLead()[index] = pLead;
            excerpt.rLead()[index] = rLead;
            newestWaveform = sample;
        }
    }

    @Override
    public void accept(Event event) {
        if (excerpt == null) {
            return;
        }
        if (event instanceof Event.Beat beat && beat.beatClass() != BeatClass.V) {
            excerpt.beats().add(beat.peak());
        } else if (event instanceof Event.PWave wave) {
            excerpt.waves().add(wave);
        }
    }

    private Event.Placement judge(Excerpt gathered, long at) {
        long start = gathered.start();
        int length = (int) Math.max(0, newestWaveform - start + 1);
        List<Integer> beats = gathered.beats().stream().map(peak -> (int) (peak - start)).toList();
        List<Event.PWave> waves = gathered.waves().stream().filter(wave -> wave.onset() >= start).toList();
        // Without P waves, as when the leads are swapped, look where they usually are: before each beat.
        boolean found = waves.size() >= Math.max(MeanWave.FEWEST, beats.size() / 3);
        List<Integer> centres = found ? waves.stream().map(wave -> (int) (wave.peak() - start)).toList() : beats;
        int from = found ? median(waves.stream().mapToLong(w -> w.onset() - w.peak()).toArray()) : -Signals.samples(240);
        int to = found ? median(waves.stream().mapToLong(w -> w.offset() - w.peak()).toArray()) : -Signals.samples(80);
        int qrs = Signals.samples(80);
        PlacementVerdict.Lead p = new PlacementVerdict.Lead(
                MeanWave.of(gathered.pLead(), length, centres, from, to),
                MeanWave.of(gathered.pLead(), length, beats, -qrs, qrs));
        PlacementVerdict.Lead r = new PlacementVerdict.Lead(
                MeanWave.of(gathered.rLead(), length, centres, from, to),
                MeanWave.of(gathered.rLead(), length, beats, -qrs, qrs));
        int size = found ? (int) Math.round(p.atrial().rmsMicrovolts()) : 0;
        return PlacementVerdict.of(p, twoLeads ? r : null, found).event(at, size);
    }

    private static int median(long[] values) {
        Arrays.sort(values);
        return (int) values[values.length / 2];
    }
}
