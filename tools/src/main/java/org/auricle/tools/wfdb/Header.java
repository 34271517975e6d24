package org.auricle.tools.wfdb;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.auricle.config.BadInputException;

/**
 * What a header file states: either signals or segments.
 *
 * @param frames the record's length, or 0 where it is not stated
 */
record Header(
        Path path,
        double rateHertz,
        long frames,
        Optional<LocalDateTime> start,
        List<SignalSpec> signals,
        List<Header.Part> segments,
        List<String> comments) {

    static final String SUFFIX = ".hea";

    /** A line that names a segment; "~" names a stretch without signals. */
    record Part(String name, long frames) {}

    BadInputException problem(String causeAndRemedy) {
        return new BadInputException(path + ": " + causeAndRemedy);
    }
}
