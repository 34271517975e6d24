package org.auricle.firmware.wearer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;
import org.auricle.firmware.event.Event;

/** Twenty seconds of conditioned leads, with the beats and P waves that the analysis found in them. */
final class PlacementEvidence {
    private static final int SAMPLES = Signals.samples(20_000);
    private static final int HALF_QRS_SAMPLES = Signals.samples(80);

    // Where a P wave usually lies, relative to the R peak.
    private static final int USUAL_P_FROM = -Signals.samples(240);
    private static final int USUAL_P_TO = -Signals.samples(80);

    private final long start;
    private final int[] pLead = new int[SAMPLES];
    private final int[] rLead = new int[SAMPLES];
    private final List<Integer> beats = new ArrayList<>();
    private final List<Event.PWave> waves = new ArrayList<>();
    private int length;

    PlacementEvidence(long start) {
        this.start = start;
    }

    boolean isCompleteAt(long sample) {
        return sample >= start + SAMPLES - 1;
    }

    void add(long sample, int p, int r) {
        if (sample >= start && sample < start + SAMPLES) {
            int index = (int) (sample - start);
            pLead[index] = p;
            rLead[index] = r;
            length = index + 1;
        }
    }

    void add(Event finding) {
        if (finding instanceof Event.Beat beat && beat.peak() >= start && beat.beatClass() != BeatClass.V) {
            beats.add((int) (beat.peak() - start));
        } else if (finding instanceof Event.PWave wave && wave.onset() >= start) {
            waves.add(wave);
        }
    }

    Event.Placement judge(boolean twoLeads, long at) {
        PlacementVerdict.Lead p = measure(pLead);
        PlacementVerdict verdict = PlacementVerdict.of(p, twoLeads ? measure(rLead) : null, hasPWaves());
        return verdict.event(at, hasPWaves() ? (int) Math.round(p.atrial().rmsMicrovolts()) : 0);
    }

    private boolean hasPWaves() {
        return waves.size() >= Math.max(MeanWave.FEWEST, beats.size() / 3);
    }

    private PlacementVerdict.Lead measure(int[] lead) {
        MeanWave qrs = MeanWave.of(lead, length, beats, -HALF_QRS_SAMPLES, HALF_QRS_SAMPLES);
        if (!hasPWaves()) {
            // With the leads swapped the analysis may find none, although the other channel shows them well.
            return new PlacementVerdict.Lead(MeanWave.of(lead, length, beats, USUAL_P_FROM, USUAL_P_TO), qrs);
        }
        List<Integer> peaks =
                waves.stream().map(wave -> (int) (wave.peak() - start)).toList();
        int from = median(wave -> wave.onset() - wave.peak());
        int to = median(wave -> wave.offset() - wave.peak());
        return new PlacementVerdict.Lead(MeanWave.of(lead, length, peaks, from, to), qrs);
    }

    private int median(ToLongFunction<Event.PWave> measure) {
        return (int) waves.stream().mapToLong(measure).sorted().toArray()[waves.size() / 2];
    }
}
