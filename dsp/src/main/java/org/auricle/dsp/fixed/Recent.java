package org.auricle.dsp.fixed;

import java.util.Arrays;

/** The last few values of a series, with their order statistics. */
public final class Recent {
    private final int[] values;
    private final int[] sorted;
    private int next;
    private int count;

    public Recent(int capacity) {
        values = new int[capacity];
        sorted = new int[capacity];
    }

    public void add(int value) {
        int place = count;
        if (count == values.length) {
            place = Arrays.binarySearch(sorted, values[next]);
        } else {
            count++;
        }
        for (; place > 0 && sorted[place - 1] > value; place--) {
            sorted[place] = sorted[place - 1];
        }
        for (; place < count - 1 && sorted[place + 1] < value; place++) {
            sorted[place] = sorted[place + 1];
        }
        sorted[place] = value;
        values[next] = value;
        next = next + 1 == values.length ? 0 : next + 1;
    }

    /** The value that {@code percent} of the others lie below; {@code otherwise} before the first. */
    public int percentile(int percent, int otherwise) {
        return count == 0 ? otherwise : sorted[((count - 1) * percent + 50) / 100];
    }

    public int median(int otherwise) {
        return percentile(50, otherwise);
    }

    public int count() {
        return count;
    }

    public void clear() {
        next = 0;
        count = 0;
    }
}
