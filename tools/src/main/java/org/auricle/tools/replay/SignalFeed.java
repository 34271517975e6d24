package org.auricle.tools.replay;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import java.util.function.LongConsumer;
import org.auricle.config.BadInputException;
import org.auricle.hal.sim.AnalogInput;
import org.auricle.tools.signal.SignalSource;

/** Puts signals at 500 Hz on the simulated chip's channels, in their order. */
final class SignalFeed implements AnalogInput {
    private static final int BLOCK_FRAMES = 2048;

    private final SignalSource source;
    private final LongConsumer progress;
    private final double[][] block;
    private int filled;
    private int next;
    private long framesRead;

    /** The source failed part of the way through. Commands report its cause. */
    static final class InputFailure extends CompletionException {
        private static final long serialVersionUID = 1L;

        InputFailure(Exception cause) {
            super(cause);
        }
    }

    /** Tells {@code progress} now and then how many frames it has read. */
    SignalFeed(SignalSource source, LongConsumer progress) {
        this.source = source;
        this.progress = progress;
        block = new double[source.names().size()][BLOCK_FRAMES];
    }

    @Override
    public int next(double[] microvolts) {
        if (next == filled && !refill()) {
            return END;
        }
        int frame = next++;
        int unknown = 0;
        int off = 0;
        for (int channel = 0; channel < block.length; channel++) {
            double value = block[channel][frame];
            if (Double.isFinite(value)) {
                microvolts[channel] = value;
            } else {
                off |= 1 << channel;
                unknown += Double.isNaN(value) ? 1 : 0;
            }
        }
        // A channel that alone lacks a sample is as good as off; the others keep theirs.
        return unknown == block.length ? MISSING : off;
    }

    private boolean refill() {
        try {
            filled = source.read(block);
        } catch (IOException | UncheckedIOException | BadInputException e) {
            throw new InputFailure(e);
        }
        next = 0;
        framesRead += filled;
        progress.accept(framesRead);
        return filled > 0;
    }
}
