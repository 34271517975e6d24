package org.auricle.tools.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.auricle.tools.signal.DerivedSource;
import org.auricle.tools.signal.SignalSource;

/** Decodes and resamples the next block on a spare core while the firmware works on this one. */
final class ReadAhead extends DerivedSource {
    /** Long enough that handing a block over costs nothing beside reading it. */
    private static final int BLOCK_FRAMES = 1 << 15;

    private static final int READ_FRAMES = 2048;

    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private final double[][] scratch;
    private double[][] ready;
    private double[][] filling;
    private CompletableFuture<Integer> pending;
    private int readyFrames;
    private int next;

    ReadAhead(SignalSource source) {
        super(source);
        int signals = source.names().size();
        scratch = new double[signals][READ_FRAMES];
        ready = new double[signals][BLOCK_FRAMES];
        filling = new double[signals][BLOCK_FRAMES];
        pending = fill(filling);
    }

    @Override
    public int read(double[][] microvolts) {
        if (next == readyFrames) {
            swap();
        }
        int count = Math.min(readyFrames - next, microvolts[0].length);
        for (int signal = 0; signal < ready.length; signal++) {
            System.arraycopy(ready[signal], next, microvolts[signal], 0, count);
        }
        next += count;
        return count;
    }

    private void swap() {
        try {
            readyFrames = pending.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        next = 0;
        double[][] used = ready;
        ready = filling;
        filling = used;
        boolean ended = readyFrames + READ_FRAMES <= BLOCK_FRAMES;
        pending = ended ? CompletableFuture.completedFuture(0) : fill(filling);
    }

    private CompletableFuture<Integer> fill(double[][] block) {
        return CompletableFuture.supplyAsync(() -> readInto(block), reader);
    }

    private int readInto(double[][] block) {
        int filled = 0;
        try {
            for (int count = 1; count > 0 && filled + READ_FRAMES <= BLOCK_FRAMES; filled += count) {
                count = source.read(scratch);
                for (int signal = 0; signal < block.length; signal++) {
                    System.arraycopy(scratch[signal], 0, block[signal], filled, count);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return filled;
    }

    @Override
    public void close() throws IOException {
        pending.exceptionally(unread -> 0).join();
        reader.shutdown();
        source.close();
    }
}
