package org.auricle.dsp.fixed;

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
        int gone = count == values.length ? values[next] : Integer.MAX_VALUE;
        int from = 0;
        int to = 0;
        for (int i = 0; i < count; i++) {
            from += (int) (((long) sorted[i] - gone) >>> 63);
            to += (int) (((long) sorted[i] - value) >>> 63);
        }
        if (to > from) {
            System.arraycopy(sorted, from + 1, sorted, from, --to - from);
        } else {
            System.arraycopy(sorted, to, sorted, to + 1, from - to);
        }
        sorted[to] = value;
        values[next] = value;
        next = next + 1 == values.length ? 0 : next + 1;
        count = Math.min(values.length, count + 1);
    }

    /** The sum of the {@code length} values in the middle of the order. */
    public long middleSum(int length) {
        long sum = 0;
        for (int i = (count - length) / 2; i < (count + length) / 2; i++) {
            sum += sorted[i];
        }
        return sum;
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
