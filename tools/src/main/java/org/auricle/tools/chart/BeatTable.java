package org.auricle.tools.chart;

import java.util.Arrays;
import org.auricle.dsp.BeatClass;
import org.auricle.firmware.event.Event;
import org.auricle.tools.summary.Outline;

/** Every beat of a recording, in 14 bytes each: 24 MB for 14 days. */
final class BeatTable {
    private final Outline outline;
    private long[] peaks = new long[1024];
    private char[] intervals = new char[peaks.length];
    private BeatClass[] classes = new BeatClass[peaks.length];
    private int size;

    BeatTable(Outline outline) {
        this.outline = outline;
    }

    void add(Event.Beat beat) {
        if (size > 0 && beat.peak() <= peaks[size - 1]) {
            return;
        }
        if (size == peaks.length) {
            int room = size + size / 2;
            peaks = Arrays.copyOf(peaks, room);
            intervals = Arrays.copyOf(intervals, room);
            classes = Arrays.copyOf(classes, room);
        }
        boolean follows = size > 0 && outline.isInterval(peaks[size - 1], beat.peak());
        peaks[size] = beat.peak();
        intervals[size] = (char) (follows ? Math.min(Character.MAX_VALUE, beat.peak() - peaks[size - 1]) : 0);
        classes[size] = beat.beatClass();
        size++;
    }

    int size() {
        return size;
    }

    /** The index of the first beat at or after a sample. */
    int firstFrom(long sample) {
        int found = Arrays.binarySearch(peaks, 0, size, sample);
        return found >= 0 ? found : -found - 1;
    }

    long peak(int beat) {
        return peaks[beat];
    }

    /** The samples since the beat before, or 0 if they are no RR interval. */
    int interval(int beat) {
        return intervals[beat];
    }

    BeatClass beatClass(int beat) {
        return classes[beat];
    }
}
