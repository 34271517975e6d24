package org.auricle.dsp.qrs;

import java.util.Arrays;
import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.learn.Features;

/**
 * The outlines of the large bursts that keep coming back. Heartbeats repeat and artefacts do not, so likeness to a
 * familiar outline is what finds a beat in motion noise.
 */
final class FamiliarBursts {
    private static final int OUTLINES = 6;
    private static final int POINTS = 24;
    private static final int STEP = 2;
    private static final int LARGEST_SHIFT = 7;
    private static final int SPAN = POINTS + LARGEST_SHIFT;
    private static final int SAME = Fixed.ONE * 88 / 100;

    /** So alike that no other outline need be tried. */
    private static final int CERTAIN = Fixed.ONE * 94 / 100;

    /** One sighting, in the unit of {@code Outline.sightings}; all fade by 1/256 at each new one. */
    private static final int SIGHTING = 256;

    private static final int ESTABLISHED = 5 * SIGHTING / 2;

    private static final class Outline {
        final AverageWave[] leads = {new AverageWave(POINTS, 16), new AverageWave(POINTS, 16)};
        final long[] energies = new long[2];
        int sightings;
        int likeness;
        int shift;
    }

    private final Outline[] outlines = new Outline[OUTLINES];

    /** The burst's slopes by lead, split into even and odd ticks so that every shift is a plain stretch. */
    private final int[][][] slopes = new int[2][STEP][SPAN];

    private final long[] energies = new long[2];
    private final int[] aligned = new int[POINTS];
    private Outline closest;
    private Outline commonest;

    FamiliarBursts() {
        Arrays.setAll(outlines, unused -> new Outline());
        closest = outlines[0];
        commonest = outlines[0];
    }

    /** Compares a burst with the outlines, for the calls that follow; with the rare ones only if it is to be learned. */
    void compare(QrsBands[] bands, long tick, LeadChoice leads, boolean toLearn) {
        for (int lead = 0; lead < 2; lead++) {
            for (int phase = 0; phase < STEP; phase++) {
                bands[lead].slope.copy(tick - POINTS + 1 - LARGEST_SHIFT + phase, STEP, slopes[lead][phase]);
            }
            energies[lead] = energy(lead, LARGEST_SHIFT);
        }
        for (Outline outline : outlines) {
            commonest = outline.sightings > commonest.sightings ? outline : commonest;
            outline.likeness = -Fixed.ONE;
        }
        align(commonest, leads);
        closest = commonest;
        for (Outline outline : outlines) {
            boolean established = outline.sightings >= ESTABLISHED;
            if (outline != commonest && closest.likeness < CERTAIN && (established || toLearn)) {
                align(outline, leads);
                closest = established && outline.likeness > closest.likeness ? outline : closest;
            }
        }
    }

    void describe(LeadChoice leads, Features features) {
        features.add(closest.likeness);
        features.add(commonest.likeness);
        features.add(Fixed.log(closest.sightings));
        features.addRatio(closest.sightings, commonest.sightings);
        features.add(Math.abs(closest.shift - LARGEST_SHIFT));
        for (int rank = 0; rank < 2; rank++) {
            int lead = leads.ranked(rank);
            long dot = dot(closest, lead, closest.shift);
            long energy = energy(lead, closest.shift);
            features.add(Fixed.correlation(dot, energy, closest.energies[lead]));
            features.add(Fixed.fraction(dot, closest.energies[lead]));
            features.addRatio(energy, commonest.energies[lead]);
            features.addRatio(closest.energies[lead], commonest.energies[lead]);
        }
    }

    /** Adds the burst to the outline it matches, or starts one in place of the rarest. */
    void learn() {
        Outline match = closest;
        Outline rarest = outlines[0];
        for (Outline outline : outlines) {
            outline.sightings -= (outline.sightings + 255) >> 8;
            rarest = outline.sightings < rarest.sightings ? outline : rarest;
            match = closest.likeness < SAME && outline.likeness > match.likeness ? outline : match;
        }
        if (match.likeness < SAME) {
            match = rarest;
            match.sightings = 0;
            match.shift = LARGEST_SHIFT;
            match.leads[0].clear();
            match.leads[1].clear();
        }
        match.sightings += SIGHTING;
        for (int lead = 0; lead < 2; lead++) {
            System.arraycopy(slopes[lead][match.shift % STEP], match.shift / STEP, aligned, 0, POINTS);
            match.leads[lead].add(aligned);
            int[] mean = match.leads[lead].mean();
            match.energies[lead] = Fixed.dot(mean, 0, mean, 0, POINTS);
        }
    }

    /** Finds the best shift: every other one first, then its two neighbours. */
    private void align(Outline outline, LeadChoice leads) {
        long firstGain = gain(outline, 0, leads);
        long secondGain = gain(outline, 1, leads);
        long best = Long.MIN_VALUE;
        for (int shift = 1; shift < 2 * LARGEST_SHIFT; shift += 2) {
            long fit = firstGain * dot(outline, 0, shift) + secondGain * dot(outline, 1, shift);
            if (fit > best) {
                best = fit;
                outline.shift = shift;
            }
        }
        int coarse = outline.shift;
        for (int shift = coarse - 1; shift <= coarse + 1; shift += 2) {
            long fit = firstGain * dot(outline, 0, shift) + secondGain * dot(outline, 1, shift);
            if (fit > best) {
                best = fit;
                outline.shift = shift;
            }
        }
        outline.likeness = (int) (best >> 30);
    }

    private long gain(Outline outline, int lead, LeadChoice leads) {
        long norm = Fixed.sqrt(energies[lead]) * Fixed.sqrt(outline.energies[lead]);
        return norm == 0 ? 0 : ((long) leads.weight(lead) << 30) / norm;
    }

    private int dot(Outline outline, int lead, int shift) {
        int[] mean = outline.leads[lead].mean();
        int[] points = slopes[lead][shift & 1];
        int from = shift >> 1;
        int sum = 0;
        for (int i = 0; i < POINTS; i++) {
            sum += mean[i] * points[from + i];
        }
        return sum;
    }

    private long energy(int lead, int shift) {
        int[] points = slopes[lead][shift % STEP];
        return Fixed.dot(points, shift / STEP, points, shift / STEP, POINTS);
    }
}
