package org.auricle.tools.edf;

import java.io.IOException;

/** Places a file's data records, one after another, on the frames of a signal. */
final class Timeline {
    private final EdfHeader header;
    private final DataRecords records;
    private final EdfSignal signal;
    private final double firstOnsetSeconds;
    private long record = -1;
    private long end;

    Timeline(EdfHeader header, DataRecords records, EdfSignal signal) throws IOException {
        this.header = header;
        this.records = records;
        this.signal = signal;
        firstOnsetSeconds = records.onsetSeconds(0);
    }

    /** The frames from the first record's start to the last one's end. Checks every record's time. */
    static long frames(EdfHeader header, DataRecords records, EdfSignal signal) throws IOException {
        if (!header.discontinuous()) {
            return header.records() * signal.samples();
        }
        Timeline timeline = new Timeline(header, records, signal);
        while (timeline.hasNext()) {
            timeline.next();
        }
        return timeline.end;
    }

    boolean hasNext() {
        return record + 1 < header.records();
    }

    /** Moves to the next record, and returns the number of frames that are missing before it. */
    long next() throws IOException {
        record++;
        long missing = 0;
        if (header.discontinuous()) {
            double frame = (records.onsetSeconds(record) - firstOnsetSeconds) * header.rateHertz(signal);
            if (!(frame >= end - 1 && frame < Long.MAX_VALUE / 2.0)) {
                throw header.problem("data record " + (record + 1)
                        + " states no time, or one before the last record's end; export the file again");
            }
            missing = frame - end < 0.99 ? 0 : Math.round(frame - end);
        }
        end += missing + signal.samples();
        return missing;
    }

    long record() {
        return record;
    }
}
