package org.auricle.tools.signal;

import java.io.IOException;
import java.util.List;

/** Stored signals, perhaps at several rates, of which any can be streamed any number of times. */
public interface SignalFile {
    /** Every signal, in the file's order. */
    List<SignalInfo> signals();

    /**
     * Streams some of the signals from their start.
     *
     * @param signals places in {@link #signals()} of one or more signals that share a rate
     */
    SignalSource open(List<Integer> signals) throws IOException;
}
