package org.auricle.dsp.beat;

import org.auricle.dsp.fixed.Average;
import org.auricle.dsp.fixed.AverageWave;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.Ticks;
import org.auricle.dsp.qrs.LeadChoice;

/** One family of like beats: its mean complex, where that begins and ends, and how its beats tend to be timed. */
final class Shape {
    /** The mean complex reaches this far to either side of the centre. */
    static final int REACH = Ticks.of(140);

    /** One beat, in the unit of the fading counts. */
    static final int BEAT = 1024;

    private static final int MEMORY = 32;

    /** The complex ends where its slope stays below a twelfth of the steepest for this long. */
    private static final int QUIET = Ticks.of(16);

    private static final int LATEST_STEEP = Ticks.of(100);

    /** Its beats among the last thousand or so, its punctual beats among them, and its beats among the last 16. */
    int lastingCount;

    int punctualCount;
    int recentCount;
    long lastSeen = Ticks.LONG_AGO;

    /** Ticks from the centre. */
    int onset;

    int offset;
    int peak;

    final Average earliness = new Average(MEMORY);
    final Average pauseAfter = new Average(MEMORY);
    final Average preludeLikeness = new Average(MEMORY);
    final Average unlikeNormal = new Average(8);
    final Average spike = new Average(MEMORY);
    final Average ventricularScore = new Average(MEMORY);
    final QrstTemplate[] templates = {new QrstTemplate(), new QrstTemplate()};

    private final AverageWave[] contours = waves(Outline.POINTS);
    private final AverageWave[] complexes = waves(2 * REACH + 1);
    private final long[] energies = new long[2];
    private final int[] points = new int[Outline.POINTS];
    private final int[] samples = new int[2 * REACH + 1];

    void clear() {
        lastingCount = 0;
        punctualCount = 0;
        recentCount = 0;
        earliness.clear();
        pauseAfter.clear();
        preludeLikeness.clear();
        unlikeNormal.clear();
        spike.clear();
        ventricularScore.clear();
        for (int lead = 0; lead < 2; lead++) {
            contours[lead].clear();
            complexes[lead].clear();
            templates[lead].clear();
        }
    }

    void learn(CleanLead[] leads, Beat beat) {
        for (int lead = 0; lead < 2; lead++) {
            // A lead that is off keeps the shape it had, to be known by when it is back.
            if (beat.leads.weight(lead) == 0 && contours[lead].count() > 0) {
                continue;
            }
            leads[lead].contour(beat.tick - Outline.BEFORE, points);
            contours[lead].add(points);
            energies[lead] = Fixed.dot(contour(lead), 0, contour(lead), 0, Outline.POINTS);
            leads[lead].values.copy(beat.tick - REACH, 1, samples);
            complexes[lead].add(samples);
        }
        lastSeen = beat.tick;
        spike.add(beat.spike);
        delineate(beat.leads);
    }

    int[] contour(int lead) {
        return contours[lead].mean();
    }

    long energy(int lead) {
        return energies[lead];
    }

    /** The mean complex, with its centre at {@link #REACH}. */
    int[] complex(int lead) {
        return complexes[lead].mean();
    }

    int sightings() {
        return Math.max(contours[0].count(), contours[1].count());
    }

    int width() {
        return offset - onset;
    }

    private void delineate(LeadChoice leads) {
        int[] first = complex(leads.living(0));
        int[] second = complex(leads.living(1));
        int[] speeds = samples;
        int steepest = 0;
        int slowest = Integer.MAX_VALUE;
        for (int i = 2; i < speeds.length - 2; i++) {
            speeds[i] = Math.abs(first[i + 2] - first[i - 2]) + Math.abs(second[i + 2] - second[i - 2]);
            steepest = Math.max(steepest, speeds[i]);
            slowest = Math.min(slowest, speeds[i]);
        }
        onset = edge(speeds, -1, REACH / 2, steepest / 2, slowest + steepest / 14) - REACH;
        // The slurred S wave of a bundle branch block rests at its bottom, and then rises at a gentler slope.
        offset = edge(speeds, 1, LATEST_STEEP, steepest / 4, slowest + steepest / 10) - REACH;
        findPeak(first, second);
    }

    /** Walks out from the centre to the last steep point before a quiet stretch. */
    private static int edge(int[] speeds, int direction, int farthestSteep, int steep, int threshold) {
        int edge = REACH;
        for (int i = REACH; Math.abs(i - REACH) <= farthestSteep; i += direction) {
            edge = speeds[i] >= steep ? i : edge;
        }
        for (int i = edge; Math.abs(i - REACH) < REACH - 3 && Math.abs(i - edge) < QUIET; i += direction) {
            edge = speeds[i] > threshold ? i : edge;
        }
        return edge == REACH ? REACH + direction : edge;
    }

    /** The peak stays where it is unless another is clearly taller, so that it does not hop between R and S. */
    private void findPeak(int[] first, int[] second) {
        int tallest = Integer.MIN_VALUE;
        int last = peak;
        for (int i = Math.max(onset, -REACH / 2); i <= Math.min(offset, REACH / 2); i++) {
            int height = Math.max(height(first, i), height(second, i));
            height += sightings() > 1 && Math.abs(i - last) <= 2 ? height / 3 : 0;
            if (height > tallest) {
                tallest = height;
                peak = i;
            }
        }
    }

    /** Upward deflections count double, as an R wave is what readers mark. */
    private int height(int[] complex, int fromCentre) {
        int height = complex[REACH + fromCentre] - complex[REACH + onset];
        return Math.max(2 * height, -height);
    }

    private static AverageWave[] waves(int length) {
        return new AverageWave[] {new AverageWave(length, MEMORY), new AverageWave(length, MEMORY)};
    }
}
