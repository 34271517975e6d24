package org.auricle.dsp.fixed;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The last entries of a numbered series. The entries are made once and reused, so appending allocates nothing. */
public final class Log<T> {
    private static final int CAPACITY = 256;

    private final T[] entries;
    private long end;

    public Log(IntFunction<T[]> array, Supplier<T> blank) {
        entries = array.apply(CAPACITY);
        Arrays.setAll(entries, unused -> blank.get());
    }

    /** Takes over the oldest entry as the newest; the caller overwrites its fields. */
    public T append() {
        return get(end++);
    }

    /** The entry with this number; before the first, a blank one. Only the last 256 are kept. */
    public T get(long number) {
        return entries[(int) number & (entries.length - 1)];
    }

    /** The number that the next entry will get. */
    public long end() {
        return end;
    }
}
