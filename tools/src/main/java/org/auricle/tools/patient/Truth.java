package org.auricle.tools.patient;

import java.util.ArrayList;
import java.util.List;
import org.auricle.dsp.BeatClass;
import org.auricle.dsp.Signals;

/**
 * What the simulated patient really did, also while an electrode was off. Times are sample numbers at 500 Hz.
 *
 * @param rhythms end to end, from the first sample to the last
 * @param disturbances one for each step and disturbance, but for the background
 */
public record Truth(
        List<Beat> beats, List<PWave> pWaves, List<RhythmSpan> rhythms, List<DisturbanceSpan> disturbances) {

    /** A QRS complex, with its largest deflection on the R-lead and the end of its T wave. */
    public record Beat(long onset, long peak, long offset, long tOffset, BeatClass beatClass) {}

    /**
     * A sinus or ectopic P wave, with its largest deflection on the P-lead. Flutter and fibrillation waves are none.
     *
     * @param prMillis from its onset to that of the QRS complex, or -1 if it was not conducted
     * @param hidden whether its peak falls inside a QRS complex or ventricular flutter
     */
    public record PWave(long onset, long peak, long offset, int prMillis, boolean hidden) {
        public boolean conducted() {
            return prMillis >= 0;
        }
    }

    /** A rhythm, from {@code start} up to {@code end}. A pause runs from the peak of the beat before it. */
    public record RhythmSpan(Rhythm rhythm, long start, long end) {}

    /** A disturbance, from {@code start} up to {@code end}. */
    public record DisturbanceSpan(Disturbance disturbance, double microvolts, long start, long end) {}

    /** Gathers what is told into lists. */
    static final class Collector implements TruthListener {
        private final List<Beat> beats = new ArrayList<>();
        private final List<PWave> pWaves = new ArrayList<>();
        private final List<RhythmSpan> rhythms = new ArrayList<>();
        private final Scenario scenario;
        private final long frames;

        Collector(Scenario scenario) {
            this.scenario = scenario;
            frames = sample(scenario.seconds());
        }

        @Override
        public void beat(Beat beat) {
            beats.add(beat);
        }

        @Override
        public void pWave(PWave wave) {
            pWaves.add(wave);
        }

        @Override
        public void rhythm(Rhythm rhythm, long start) {
            if (!rhythms.isEmpty()) {
                RhythmSpan last = rhythms.remove(rhythms.size() - 1);
                rhythms.add(new RhythmSpan(last.rhythm, last.start, start));
            }
            rhythms.add(new RhythmSpan(rhythm, start, frames));
        }

        Truth truth() {
            return new Truth(
                    List.copyOf(beats),
                    List.copyOf(pWaves),
                    List.copyOf(rhythms),
                    scenario.disturbances().toList());
        }
    }

    static long sample(double seconds) {
        return Math.round(seconds * Signals.SAMPLE_RATE);
    }
}
