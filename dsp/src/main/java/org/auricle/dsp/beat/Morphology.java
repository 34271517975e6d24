package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Recent;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.learn.Features;

/** Describes a beat's QRS complex and T wave against the wearer's normal ones. */
final class Morphology {
    private static final int T_POINTS = 8;
    private static final int T_STEP = Ticks.of(32);
    private static final int T_START = Ticks.of(88);
    private static final int CORE = Ticks.of(100);

    private final CleanLead[] leads;
    private final ShapeLibrary library;
    private final Outline outline = new Outline();
    private final Recent usualDistance = new Recent(31);
    private final AverageWave[] normalT = {new AverageWave(T_POINTS, 32), new AverageWave(T_POINTS, 32)};
    private final int[][] tWaves = new int[2][T_POINTS];
    private final int[] complex = new int[2 * Shape.REACH + 1];

    Morphology(CleanLead[] leads, ShapeLibrary library) {
        this.leads = leads;
        this.library = library;
    }

    void describe(Beat beat, Features features) {
        Shape own = library.of(beat);
        Shape normal = library.normal();
        outline.load(leads, beat.tick);
        boolean known = beat.sightings > 1;
        int toCurrent =
                known && own == library.current() ? beat.strangeness : outline.distance(library.current(), beat.leads);
        int toNormal = known && own == normal ? beat.strangeness : outline.distance(normal, beat.leads);
        int shift = known && own == normal ? 0 : outline.bestShift();
        own.unlikeNormal.add(toNormal);
        features.add(toNormal);
        features.add(Math.min(toNormal, toCurrent));
        features.add(own.unlikeNormal.get());
        features.addRatio(toNormal + 4, usualDistance.percentile(30, 0) + 4);
        features.add(beat.strangeness);
        features.add(own.width());
        features.add(normal.width());
        features.add(own.width() - normal.width());
        features.add(own.onset - normal.onset - shift);
        features.add(own.spike.get());
        for (int lead = 0; lead < 2; lead++) {
            readT(lead, beat);
        }
        for (int rank = 0; rank < 2; rank++) {
            int lead = beat.leads.ranked(rank);
            long energy = outline.energy(lead, shift);
            int misfit = outline.misfit(normal, lead, shift);
            long noise = beat.leads.noise(lead);
            features.add(Fixed.correlation(outline.dot(normal, lead, shift), energy, normal.energy(lead)));
            features.addRatio(energy, normal.energy(lead));
            features.addRatio(misfit, normal.energy(lead));
            features.addRatio(misfit, noise * noise);
            features.addRatio(beat.leads.level(lead), noise);
            leads[lead].values.copy(beat.tick - Shape.REACH, 1, complex);
            describeSlowness(complex, normal.complex(lead), features);
            describeT(lead, beat, Fixed.sqrt(normal.energy(lead)), features);
        }
        usualDistance.add(toNormal);
    }

    /** Takes the T wave of the beat last described as a normal one. */
    void learn() {
        normalT[0].add(tWaves[0]);
        normalT[1].add(tWaves[1]);
    }

    /** Conduction through muscle is slow: such a complex has gentle slopes for its height, and a large area. */
    private static void describeSlowness(int[] own, int[] normal, Features features) {
        int ownHeight = height(own);
        int normalHeight = height(normal);
        int steepness = Fixed.ratio(steepest(own), ownHeight);
        int bulk = Fixed.ratio(area(own), ownHeight);
        features.add(steepness);
        features.add(steepness - Fixed.ratio(steepest(normal), normalHeight));
        features.add(bulk);
        features.add(bulk - Fixed.ratio(area(normal), normalHeight));
        features.addRatio(ownHeight, normalHeight);
    }

    private void readT(int lead, Beat beat) {
        RunningSum sums = leads[lead].sums;
        int level = sums.sum(beat.onset - T_STEP, beat.onset - 1);
        for (int i = 0; i < T_POINTS; i++) {
            long from = beat.tick + T_START + (long) i * T_STEP;
            tWaves[lead][i] = (sums.sum(from, from + T_STEP - 1) - level) / T_STEP;
        }
    }

    private void describeT(int lead, Beat beat, long scale, Features features) {
        int[] own = tWaves[lead];
        int[] normal = normalT[lead].mean();
        long ownEnergy = Fixed.dot(own, 0, own, 0, T_POINTS);
        long normalEnergy = Fixed.dot(normal, 0, normal, 0, T_POINTS);
        long dot = Fixed.dot(own, 0, normal, 0, T_POINTS);
        features.add(Fixed.correlation(dot, ownEnergy, normalEnergy));
        features.addRatio(Fixed.sqrt(ownEnergy + normalEnergy - 2 * dot), scale);
        // A ventricular beat's T wave points away from its complex.
        RunningSum sums = leads[lead].sums;
        int width = (int) (beat.offset - beat.onset + 1);
        int complexMean = sums.sum(beat.onset, beat.offset) / width - leads[lead].values.get(beat.onset);
        int middle = (own[3] + own[4] + own[5]) / 3;
        features.add(Fixed.fraction((long) Integer.signum(complexMean) * middle, scale));
    }

    private static int height(int[] complex) {
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;
        for (int i = Shape.REACH - CORE; i <= Shape.REACH + CORE; i++) {
            highest = Math.max(highest, complex[i]);
            lowest = Math.min(lowest, complex[i]);
        }
        return highest - lowest;
    }

    private static int steepest(int[] complex) {
        int steepest = 0;
        for (int i = Shape.REACH - CORE; i <= Shape.REACH + CORE; i++) {
            steepest = Math.max(steepest, Math.abs(complex[i + 2] - complex[i - 2]));
        }
        return steepest;
    }

    private static int area(int[] complex) {
        int level = complex[Shape.REACH - CORE];
        int area = 0;
        for (int i = Shape.REACH - CORE; i <= Shape.REACH + CORE; i++) {
            area += Math.abs(complex[i] - level);
        }
        return area;
    }
}
