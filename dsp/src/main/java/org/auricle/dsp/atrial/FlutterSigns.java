package org.auricle.dsp.atrial;

import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.fixed.RunningSum;
import org.auricle.dsp.fixed.Ticks;

/** The signs of flutter that show before cancellation, which takes out waves that keep step with the beats. */
final class FlutterSigns {
    private static final int MARGIN = Ticks.of(16);
    private static final int LONGEST_STRETCH = Ticks.of(280);

    private static final int LONGEST_INTERVAL = Ticks.of(3000);

    private FlutterSigns() {}

    /** The correlation of the slopes before the complex with those half a cycle earlier. */
    static int halfCycleLikeness(RunningSum lead, Beat beat) {
        int half = Math.min(beat.interval, LONGEST_INTERVAL) / 2;
        int length = Math.min(LONGEST_STRETCH, half - (int) (beat.offset - beat.onset) - 2 * MARGIN);
        long dot = 0;
        long nearEnergy = 0;
        long farEnergy = 0;
        for (int back = 0; back < length; back += 2) {
            long near = slope(lead, beat.onset - MARGIN - back);
            long far = slope(lead, beat.onset - MARGIN - back - half);
            dot += near * far;
            nearEnergy += near * near;
            farEnergy += far * far;
        }
        return Fixed.correlation(dot, nearEnergy, farEnergy);
    }

    /** The root mean square of the slopes before the complex against their mean size: high if most are nil. */
    static int flatness(RunningSum lead, Beat beat) {
        int length = Fixed.clamp(beat.interval / 2, LONGEST_STRETCH / 2, 3 * LONGEST_STRETCH / 2);
        long size = 0;
        long energy = 0;
        int count = 0;
        for (int back = 0; back < length; back += 2) {
            long slope = slope(lead, beat.onset - MARGIN - back);
            size += Math.abs(slope);
            energy += slope * slope;
            count++;
        }
        return Fixed.fraction(Fixed.sqrt(energy * count), size);
    }

    private static int slope(RunningSum lead, long tick) {
        return lead.sum(tick, tick + MARGIN) - lead.sum(tick - MARGIN, tick);
    }
}
