package org.auricle.dsp.fixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The last entries of a numbered series. The entries are made once and reused, so appending allocates nothing. */
public final class Log<T> {
    private static final int CAPACITY = 256;

    private final List<T> entries = new ArrayList<>(CAPACITY);
    private long end;

    public Log(Supplier<T> blank) {
        for (int i = 0; i < CAPACITY; i++) {
            entries.add(blank.get());
        }
    }

    /** Takes over the oldest entry as the newest; the caller overwrites its fields. */
    public T append() {
        return get(end++);
    }

    /** The entry with this number; before the first, a blank one. Only the last 256 are kept. */
    public T get(long number) {
        return entries.get((int) number & (CAPACITY - 1));
    }

    /** The number that the next entry will get. */
    public long end() {
        return end;
    }
}
