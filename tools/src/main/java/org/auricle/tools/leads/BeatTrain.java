package org.auricle.tools.leads;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.auricle.dsp.Signals;
import org.auricle.tools.map.BeatCycle;
import org.auricle.tools.map.BodyMap;
import org.auricle.tools.map.Window;
import org.auricle.tools.mesh.Lead;
import org.auricle.tools.score.Matching;
import org.auricle.tools.score.Tally;
import org.auricle.tools.signal.Resampler;

/**
 * A map's beat as a rhythm with known waves. The rate moves with breathing, and a run of beats in every twenty has no P
 * wave; otherwise a detector that only guessed from the QRS complex would seem perfect.
 */
final class BeatTrain {
    private static final int PATTERN_BEATS = 20;
    private static final int BEATS_WITH_P = 15;

    /** The F1 of marking a P wave before every beat. */
    static final double GUESSING_PERCENT = 200.0 * BEATS_WITH_P / (BEATS_WITH_P + PATTERN_BEATS);

    private static final double PER_MINUTE = 70;
    private static final double BEATS_PER_BREATH = 4.7;
    private static final double BREATHING_SHARE = 0.05;
    private static final double JITTER_SHARE = 0.01;

    /** The first beats, which the detector learns from, are not scored; what remains is whole patterns. */
    private static final int LEARNING_BEATS = 10;

    private static final double WINDOW_SECONDS = 0.075;

    private final BodyMap map;
    private final List<BeatCycle> cycles = new ArrayList<>();
    private final int[] starts;

    /** A train of at least this length that ends one unscored beat after a whole pattern. */
    BeatTrain(BodyMap map, double seconds, Random random) {
        this.map = map;
        int patterns = (int) Math.max(1, Math.ceil((seconds * PER_MINUTE / 60 - LEARNING_BEATS) / PATTERN_BEATS));
        starts = new int[LEARNING_BEATS + patterns * PATTERN_BEATS + 2];
        for (int beat = 0; beat + 1 < starts.length; beat++) {
            double swing = BREATHING_SHARE * Math.sin(2 * Math.PI * beat / BEATS_PER_BREATH)
                    + JITTER_SHARE * random.nextGaussian();
            cycles.add(new BeatCycle(map, PER_MINUTE * (1 + swing)));
            starts[beat + 1] = starts[beat] + cycles.get(beat).length();
        }
    }

    /** A lead at 500 Hz. */
    double[] signal(Lead lead) throws IOException {
        double[] whole = map.signal(lead);
        double[] withoutP = whole.clone();
        int from = map.pWindow().first();
        int to = map.waves().qrs().first();
        for (int sample = from; sample < to; sample++) {
            withoutP[sample] = whole[from] + (whole[to] - whole[from]) * (sample - from) / (to - from);
        }
        double[] train = new double[starts[cycles.size()]];
        for (int beat = 0; beat < cycles.size(); beat++) {
            double[] cycle = cycles.get(beat).of(hasP(beat) ? whole : withoutP);
            System.arraycopy(cycle, 0, train, starts[beat], cycle.length);
        }
        int frames = (int) (train.length * (Signals.SAMPLE_RATE / map.rateHertz()));
        Tracks source = new Tracks(List.of(lead.label()), map.rateHertz(), train);
        return Tracks.read(Resampler.to(Signals.SAMPLE_RATE, source), frames)[0];
    }

    /** Scores the peaks found, in seconds, against the middles of the P waves or the QRS complexes. */
    Tally score(Wave wave, List<Double> found) {
        Window window = wave.window(map);
        int end = cycles.size() - 1;
        double[] truth = IntStream.range(LEARNING_BEATS, end)
                .filter(beat -> wave != Wave.P || hasP(beat))
                .mapToDouble(beat ->
                        seconds(starts[beat] + cycles.get(beat).position((window.first() + window.last()) / 2)))
                .toArray();
        double[] scored = found.stream()
                .mapToDouble(time -> time)
                .filter(time -> time >= seconds(starts[LEARNING_BEATS]) && time < seconds(starts[end]))
                .toArray();
        return Matching.tally(truth, scored, WINDOW_SECONDS);
    }

    private static boolean hasP(int beat) {
        return beat % PATTERN_BEATS < BEATS_WITH_P;
    }

    private double seconds(int sample) {
        return sample / map.rateHertz();
    }
}
