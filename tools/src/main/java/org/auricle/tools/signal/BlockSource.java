package org.auricle.tools.signal;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A source of known length that decodes in blocks of its own size, whatever size its reader asks for. */
public abstract class BlockSource implements SignalSource {
    private final List<String> names;
    private final double rateHertz;
    private final long frames;
    private final Optional<LocalDateTime> start;
    private int used;
    private int filled;

    protected BlockSource(List<String> names, double rateHertz, long frames, Optional<LocalDateTime> start) {
        this.names = List.copyOf(names);
        this.rateHertz = rateHertz;
        this.frames = frames;
        this.start = start;
    }

    /** The rows that {@link #fill} writes, one for each signal. */
    protected abstract double[][] block();

    /** Decodes the next frames into the block and returns how many, or 0 at the end and ever after. */
    protected abstract int fill() throws IOException;

    @Override
    public final List<String> names() {
        return names;
    }

    @Override
    public final double rateHertz() {
        return rateHertz;
    }

    @Override
    public final OptionalLong frames() {
        return OptionalLong.of(frames);
    }

    @Override
    public final Optional<LocalDateTime> start() {
        return start;
    }

    @Override
    public final int read(double[][] microvolts) throws IOException {
        if (used == filled) {
            filled = fill();
            used = 0;
        }
        int count = Math.min(filled - used, microvolts[0].length);
        double[][] block = block();
        for (int signal = 0; signal < block.length; signal++) {
            System.arraycopy(block[signal], used, microvolts[signal], 0, count);
        }
        used += count;
        return count;
    }
}
