package org.auricle.tools.edf;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.auricle.config.BadInputException;

/**
 * The header of a file that is as long as it says.
 *
 * @param start to the whole second
 * @param discontinuous whether time may pass between one data record and the next
 * @param ownExport whether the equipment named is Auricle
 */
record EdfHeader(
        Path path,
        int sampleBytes,
        Optional<LocalDateTime> start,
        boolean discontinuous,
        boolean ownExport,
        long records,
        double recordSeconds,
        long recordBytes,
        List<EdfSignal> signals) {

    /** The size of the header's fixed part, and of its part for each signal. */
    static final int PART_BYTES = 256;

    /** Where a signal's bytes of a data record begin in the file. */
    long position(long record, EdfSignal signal) {
        return PART_BYTES * (1L + signals.size()) + record * recordBytes + signal.offset();
    }

    /** Rounded to a nanohertz, because 50 samples in 0.1 s must be exactly 500 Hz. */
    double rateHertz(EdfSignal signal) {
        return Math.rint(signal.samples() / recordSeconds * 1e9) / 1e9;
    }

    BadInputException problem(String causeAndRemedy) {
        return new BadInputException(path + ": " + causeAndRemedy);
    }
}
