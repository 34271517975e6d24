package org.auricle.tools.train;

import static org.auricle.dsp.Signals.SAMPLE_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.auricle.dsp.BeatClass;

/**
 * Gives a real heart atrial ectopy, by laying its sinus beats out again at other times. Few annotated patients have
 * much of it, and it is what gets mistaken for AF.
 */
final class EctopyMaker {
    /** A beat is cut out from before its P wave to the end of its T wave. */
    private static final double BEFORE = 0.26;

    private static final double LONGEST_AFTER = 0.62;
    private static final double QRS_LEAD = 0.055;
    private static final double FADE = 0.02;
    private static final double SHORTEST_INTERVAL = 0.32;
    private static final int FEWEST_BEATS = 20;
    private static final int FIRST_ECTOPIC = 8;

    private record Beat(double time, double after) {}

    /** Where a beat starts: its interval as a share of the sinus one, and the size of its P wave in each lead. */
    private record Focus(double coupling, double first, double second) {}

    private final Tape source;
    private final Random random;
    private final double[][] leads;
    private final List<Labels.Mark> marks = new ArrayList<>();

    private EctopyMaker(Tape source, Random random) {
        this.source = source;
        this.random = random;
        leads = new double[2][source.pLead.length];
    }

    /** A tape of the same length; or the same tape, if it has too few sinus beats. */
    static Tape from(Tape source, Random random) {
        List<Beat> beats = sinusBeats(source);
        return beats.size() < FEWEST_BEATS ? source : new EctopyMaker(source, random).layOut(beats);
    }

    private static List<Beat> sinusBeats(Tape tape) {
        Labels labels = tape.labels;
        Spans other = labels.af().plus(labels.flutter()).plus(labels.rhythmUnknown());
        List<Beat> beats = new ArrayList<>();
        for (int i = 1; i + 1 < labels.beats().size(); i++) {
            List<Labels.Mark> three = labels.beats().subList(i - 1, i + 2);
            double time = three.get(1).time();
            double before = time - three.get(0).time();
            double after = three.get(2).time() - time;
            if (three.stream().allMatch(beat -> beat.beatClass() == BeatClass.N)
                    && Math.abs(after - before) < 0.15 * before
                    && after > 0.6
                    && after < 1.5
                    && time > 1
                    && time < tape.seconds() - 1
                    && !other.contains(time)) {
                beats.add(new Beat(time, after));
            }
        }
        return beats;
    }

    private Tape layOut(List<Beat> beats) {
        int every = random.nextInt(3) == 0 ? 2 + Math.max(0, random.nextInt(4) - 1) : 0;
        // Without P waves, only a pattern tells ectopy from AF.
        double size = every > 0 && random.nextBoolean() ? between(0, 0.4) : 1;
        Focus node = new Focus(1, size, size);
        List<Focus> foci =
                List.of(focus(size), focus(size), focus(size)).subList(0, every > 0 ? 1 : 1 + random.nextInt(3));
        double slowing = between(0.7, 1.4);
        double breathing = between(0, 0.3) * between(0, 0.5);
        double breath = between(3.5, 8);
        double starting = between(0.15, 1) * between(0.15, 1);
        double goingOn = random.nextInt(3) == 0 ? 1 - between(0.15, 0.8) * between(0.15, 0.8) : between(0, 0.2);
        double jitter = between(0.01, every > 0 ? 0.05 : 0.09);
        double recovery = between(1, 1.3);
        boolean ectopic = false;
        double time = 0;
        for (int i = 0; ; i++) {
            Beat beat = beats.get(i % beats.size());
            double sinus = slowing * beat.after * (1 + breathing * StrictMath.sin(2 * Math.PI * time / breath));
            boolean afterEctopic = ectopic;
            double chance = ectopic ? goingOn : starting;
            ectopic = i >= FIRST_ECTOPIC && random.nextDouble() < (every == 0 ? chance : i % every == 0 ? 0.92 : 0);
            Focus focus = ectopic ? foci.get(random.nextInt(foci.size())) : node;
            double share = ectopic ? focus.coupling : afterEctopic ? recovery : 1;
            double spread = ectopic || afterEctopic ? jitter * random.nextGaussian() : 0;
            time += Math.max(SHORTEST_INTERVAL, sinus * share * (1 + spread));
            if (time + LONGEST_AFTER >= source.seconds()) {
                return tape();
            }
            add(beat, time, focus);
            marks.add(new Labels.Mark(time, ectopic ? BeatClass.S : BeatClass.N));
        }
    }

    private Focus focus(double size) {
        return new Focus(between(0.48, 0.82), size * between(-1, 1.3), size * between(-1, 1.3));
    }

    /** Adds a beat, less the line between its ends, so that an early one lies on the T wave before it. */
    private void add(Beat beat, double time, Focus focus) {
        int from = (int) ((beat.time - BEFORE) * SAMPLE_RATE);
        int to = (int) ((time - BEFORE) * SAMPLE_RATE);
        int length = (int) (Math.min(beat.after, BEFORE + LONGEST_AFTER) * SAMPLE_RATE);
        for (int lead = 0; lead < 2; lead++) {
            short[] samples = lead == 0 ? source.pLead : source.rLead;
            double gain = lead == 0 ? focus.first : focus.second;
            double start = level(samples, from);
            double end = level(samples, from + length);
            for (int i = 0; i < length; i++) {
                double atrial = Math.max(0, Math.min(1, (BEFORE - QRS_LEAD - Tape.seconds(i)) / FADE));
                double value = samples[from + i] - start - (end - start) * i / length;
                leads[lead][to + i] += value * (1 + (gain - 1) * atrial);
            }
        }
    }

    private static double level(short[] samples, int at) {
        return (samples[at - 4] + samples[at - 2] + samples[at] + samples[at + 2] + samples[at + 4]) / 5.0;
    }

    private Tape tape() {
        short[][] steps = new short[2][leads[0].length];
        for (int lead = 0; lead < 2; lead++) {
            for (int i = 0; i < steps[lead].length; i++) {
                steps[lead][i] = Tape.step(leads[lead][i]);
            }
        }
        return new Tape(steps[0], steps[1], Labels.ofBeats(marks), source.disturbed);
    }

    private double between(double lowest, double highest) {
        return lowest + (highest - lowest) * random.nextDouble();
    }
}
