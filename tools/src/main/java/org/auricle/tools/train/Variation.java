package org.auricle.tools.train;

import static org.auricle.dsp.Signals.SAMPLE_RATE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Makes new tapes from a real one: another stretch at another speed, seen by other leads, with recorded noise on it, or
 * with beats or P waves taken out. Few patients are annotated, and this is what makes the trees hold for others.
 */
final class Variation {
    /** What is done to the rhythm. */
    enum Edit {
        NONE,
        /** Beats or P waves are taken out or moved, which needs the P waves marked. */
        CONDUCTION,
        /** Sinus beats are made early. */
        ECTOPY
    }

    /** Muscle noise lies in the complexes' own band, so less of it is as bad. */
    private static final double[] NOISE_SIZES = {1.0, 0.6, 1.0};

    private final Random random;
    private final List<Supplier<Tape>> noises;

    /** Takes the electrode motion, muscle and wander records, in that order. */
    Variation(long seed, List<Supplier<Tape>> noises) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.noises = noises;
    }

    /** A stretch of a tape, played {@code speed} times as fast. */
    static Tape excerpt(Tape tape, double start, double seconds, double speed) {
        int first = (int) (start * SAMPLE_RATE);
        int length = (int) Math.min(seconds * SAMPLE_RATE, (tape.pLead.length - first - 1) / speed);
        short[][] from = {tape.pLead, tape.rLead};
        short[][] to = new short[2][length];
        for (int lead = 0; lead < 2; lead++) {
            for (int i = 0; i < length; i++) {
                double place = first + i * speed;
                int whole = (int) place;
                to[lead][i] =
                        Tape.step(from[lead][whole] + (place - whole) * (from[lead][whole + 1] - from[lead][whole]));
            }
        }
        Labels labels = tape.labels.map(time -> (time - (double) first / SAMPLE_RATE) / speed);
        return new Tape(to[0], to[1], labels, tape.disturbed);
    }

    /**
     * Varies a stretch of at most {@code seconds}.
     *
     * @param loudness the largest noise, as a multiple of the complexes' height
     */
    Tape vary(Tape source, double seconds, double loudness, Edit edit) {
        double speed = between(0.82, 1.22);
        double start = random.nextDouble() * Math.max(0, source.seconds() - seconds * speed);
        Tape tape = excerpt(source, start, seconds, speed);
        if (edit == Edit.ECTOPY) {
            tape = EctopyMaker.from(tape, random);
        } else if (edit == Edit.CONDUCTION && !tape.labels.pWaves().isEmpty()) {
            tape = switch (random.nextInt(7)) {
                case 0, 6 -> WaveEditor.withoutPWaves(tape);
                case 1 -> WaveEditor.withPWavesMoved(tape, 0, between(0.3, 0.7));
                case 2, 3 -> WaveEditor.withPWavesMoved(tape, between(0.04, 0.22), between(0.5, 1.1));
                default -> WaveEditor.withBlock(tape, random);
            };
        }
        boolean single = random.nextInt(5) == 0;
        turnLeads(tape);
        boolean noisy = random.nextInt(4) > 0;
        if (noisy) {
            addNoise(tape, loudness);
        }
        addHiss(tape);
        return new Tape(tape.pLead, single ? tape.pLead : tape.rLead, tape.labels, noisy || tape.disturbed);
    }

    /** A stretch of noise with no heart in it. */
    Tape noiseAlone(double seconds) {
        Tape noise = noises.get(random.nextInt(2)).get();
        Tape tape = excerpt(noise, random.nextDouble() * (noise.seconds() - 2 * seconds), seconds, between(0.8, 1.3));
        turnLeads(tape);
        Labels labels = new Labels(
                List.of(),
                Spans.ALL,
                true,
                List.of(),
                Spans.ALL,
                Spans.NONE,
                Spans.NONE,
                Spans.NONE,
                Spans.NONE,
                Labels.Verdict.NOISY);
        return new Tape(tape.pLead, tape.rLead, labels, true);
    }

    /** Mixes, swaps, inverts and scales the leads, as moving the electrodes would. */
    private void turnLeads(Tape tape) {
        boolean swap = random.nextInt(4) == 0;
        double size = between(0.45, 1.5);
        double[] gains = {size * sign(), size * between(0.5, 1.6) * sign()};
        double[] leaks = {0.25 * random.nextGaussian(), 0.4 * random.nextGaussian()};
        for (int i = 0; i < tape.pLead.length; i++) {
            double first = swap ? tape.rLead[i] : tape.pLead[i];
            double second = swap ? tape.pLead[i] : tape.rLead[i];
            tape.pLead[i] = Tape.step(gains[0] * (first + leaks[0] * second));
            tape.rLead[i] = Tape.step(gains[1] * (second + leaks[1] * first));
        }
    }

    /** Adds noise in bursts of 5 to 60 s, of one kind each, to one lead or both. */
    private void addNoise(Tape tape, double loudness) {
        short[][] leads = {tape.pLead, tape.rLead};
        double[] heights = {height(tape.pLead), height(tape.rLead)};
        for (int from = 0; from < tape.pLead.length; ) {
            int length = Math.min(tape.pLead.length - from, (int) (between(5, 60) * SAMPLE_RATE));
            int kind = Math.max(0, random.nextInt(5) - 1);
            if (kind < noises.size()) {
                Tape noise = noises.get(kind).get();
                double level = NOISE_SIZES[kind] * loudness * between(0.12, 1);
                double speed = between(0.8, 1.3);
                int start = random.nextInt(noise.pLead.length - 2 * length);
                int spared = random.nextInt(6);
                int side = random.nextInt(2);
                for (int lead = 0; lead < 2; lead++) {
                    double gain = lead == spared ? 0 : level * between(0.7, 1.4) * heights[lead] * sign();
                    addBurst(leads[lead], from, length, lead == side ? noise.pLead : noise.rLead, start, speed, gain);
                }
            }
            from += length;
        }
    }

    private static void addBurst(
            short[] lead, int from, int length, short[] noise, int start, double speed, double size) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < length; i++) {
            double value = noise[start + (int) (i * speed)];
            sum += value;
            squares += value * value;
        }
        double mean = sum / length;
        double gain = size / Math.sqrt(squares / length - mean * mean + 1);
        for (int i = 0; i < length; i++) {
            double place = start + i * speed;
            int whole = (int) place;
            double value = noise[whole] + (place - whole) * (noise[whole + 1] - noise[whole]) - mean;
            double fade = Math.min(1, 4.0 * Math.min(i, length - i) / SAMPLE_RATE);
            lead[from + i] = Tape.step(lead[from + i] + fade * gain * value);
        }
    }

    /** A few microvolts of white noise, so that an edited stretch is not the only silent one. */
    private void addHiss(Tape tape) {
        int reach = (int) (between(2, 16) * Tape.STEPS_PER_MICROVOLT);
        SplittableRandom hiss = new SplittableRandom(random.nextLong());
        for (int i = 0; i < tape.pLead.length; i++) {
            long bits = hiss.nextLong();
            tape.pLead[i] = Tape.step(tape.pLead[i] + (((short) bits * reach) >> 15));
            tape.rLead[i] = Tape.step(tape.rLead[i] + (((short) (bits >> 16) * reach) >> 15));
        }
    }

    /** The median, over stretches of 2 s, of the largest change within 40 ms. */
    private static double height(short[] lead) {
        int stretch = 2 * SAMPLE_RATE;
        int[] heights = new int[Math.max(1, lead.length / stretch)];
        for (int i = 20; i < Math.min(lead.length, heights.length * stretch); i += 2) {
            heights[i / stretch] = Math.max(heights[i / stretch], Math.abs(lead[i] - lead[i - 20]));
        }
        Arrays.sort(heights);
        return heights[heights.length / 2];
    }

    private double sign() {
        return random.nextInt(3) == 0 ? -1 : 1;
    }

    /** A value between the two, evenly spread in ratio. */
    private double between(double lowest, double highest) {
        return lowest * StrictMath.pow(highest / lowest, random.nextDouble());
    }
}
