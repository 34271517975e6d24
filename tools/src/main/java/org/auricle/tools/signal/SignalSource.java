package org.auricle.tools.signal;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** Signals at one rate, in microvolts, read once from start to end: a file, a map or a simulated patient. */
public interface SignalSource extends Closeable {
    /** The value of a sample that the source lacks. Test with {@link Double#isNaN}. */
    double MISSING = Double.NaN;

    /** The value of a sample taken with an electrode off. */
    double LEAD_OFF = Double.POSITIVE_INFINITY;

    /** The signals' names, in the order of {@link #read}. */
    List<String> names();

    /** Frames a second. */
    double rateHertz();

    /** The number of frames, where it is known before reading. */
    OptionalLong frames();

    /** The local time of the first frame, where the source tells it. */
    default Optional<LocalDateTime> start() {
        return Optional.empty();
    }

    /**
     * Fills {@code microvolts[signal][0..n)} with the next frames.
     *
     * @return n, from 1 to the length of a row, or 0 at the end
     */
    int read(double[][] microvolts) throws IOException;

    @Override
    default void close() throws IOException {}
}
