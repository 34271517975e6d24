package org.auricle.dsp.rhythm;

import org.auricle.dsp.beat.Beat;
import org.auricle.dsp.fixed.Fixed;
import org.auricle.dsp.learn.Features;

/**
 * Describes the RR intervals around a beat. Those next to ventricular beats are left out, and the measures are chosen to
 * tell the randomness of AF from the patterns of ectopy: regular stretches, repeats and a common value.
 */
public final class IntervalFeatures {
    /** The windows reach this many beats to either side. */
    public static final int REACH = 16;

    static final int NEAR = 4;

    /** Intervals within about 4 % are the same. */
    private static final int SAME = 4;

    private static final int SKIPPED = Integer.MIN_VALUE / 2;

    private final int[] logs = new int[2 * REACH + 1];
    private final int[] kept = new int[2 * REACH + 1];
    private int keptCount;

    /** Sets the interval that ends {@code place} beats after the one described; 0 leaves it out. */
    public void set(int place, int ticks) {
        logs[REACH + place] = ticks == Beat.UNKNOWN ? SKIPPED : Fixed.log(ticks);
    }

    public void describe(Features features) {
        describe(REACH - NEAR, REACH + NEAR, features);
        describe(REACH - 3 * NEAR, REACH, features);
        describe(REACH, REACH + 3 * NEAR, features);
        describe(0, 2 * REACH, features);
        describeRepeats(features);
    }

    private void describe(int first, int last, Features features) {
        int count = 0;
        int sum = 0;
        for (int i = first; i <= last; i++) {
            if (logs[i] != SKIPPED) {
                kept[count++] = logs[i];
                sum += logs[i];
            }
        }
        int pairs = 0;
        for (int i = 1; i < count; i++) {
            for (int j = 0; j < i; j++) {
                pairs += (Math.abs(kept[i] - kept[j]) - SAME - 1) >>> 31;
            }
        }
        features.add(count < 2 ? -1 : 512 * pairs / (count * (count - 1)));
        features.add(count == 0 ? 0 : sum / count);
        features.add(change(count, 1, SAME));
        features.add(change(count, 1, 3 * SAME));
        features.add(change(count, 1, 12 * SAME));
        features.add(change(count, 2, 3 * SAME));
        features.add(Math.min(change(count, 3, 3 * SAME), change(count, 4, 3 * SAME)));
        keptCount = count;
    }

    /** The mean difference between intervals {@code lag} apart, each counted up to {@code most}. */
    private int change(int count, int lag, int most) {
        int sum = 0;
        for (int i = lag; i < count; i++) {
            sum += Math.min(most, Math.abs(kept[i] - kept[i - lag]));
        }
        return count <= lag ? -1 : 16 * sum / (count - lag);
    }

    /** For the widest window: how often a pair of intervals comes again, and how the intervals are spread. */
    private void describeRepeats(Features features) {
        int count = keptCount;
        int singles = 1;
        int doubles = 0;
        int overshoots = 0;
        for (int i = 2; i < count; i++) {
            for (int j = 1; j < i; j++) {
                int same = (Math.abs(kept[i - 1] - kept[j - 1]) - SAME - 1) >>> 31;
                singles += same;
                doubles += same & ((Math.abs(kept[i] - kept[j]) - SAME - 1) >>> 31);
            }
            // An ectopic beat makes a short interval and then one longer than the one before it.
            overshoots += kept[i - 1] < kept[i - 2] - 2 * SAME && kept[i] > kept[i - 2] ? 1 : 0;
        }
        features.add(Math.min(count, REACH));
        features.add(256 * doubles / singles);
        features.add(256 * overshoots / Math.max(1, count));
        int median = Fixed.median(kept, count, 0);
        features.add(count == 0 ? 0 : kept[count * 3 / 4] - median);
        features.add(count == 0 ? 0 : median - kept[count / 4]);
        features.add(count == 0 ? 0 : kept[count * 9 / 10] - median);
        features.add(count == 0 ? 0 : median - kept[count / 10]);
    }
}
