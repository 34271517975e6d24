package org.auricle.tools.signal;

import java.io.IOException;
import java.util.OptionalLong;

/** The beginning of a source. */
public final class Excerpt extends DerivedSource {
    private final long limit;
    private long delivered;

    private Excerpt(long limit, SignalSource source) {
        super(source);
        this.limit = limit;
    }

    /** The source, ended after at most so many frames. */
    public static SignalSource first(long frames, SignalSource source) {
        return new Excerpt(frames, source);
    }

    @Override
    public OptionalLong frames() {
        return OptionalLong.of(Math.min(limit, source.frames().orElse(limit)));
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        if (delivered >= limit) {
            return 0;
        }
        int count = (int) Math.min(source.read(microvolts), limit - delivered);
        delivered += count;
        return count;
    }
}
