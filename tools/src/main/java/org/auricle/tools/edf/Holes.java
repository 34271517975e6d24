package org.auricle.tools.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.tools.signal.SignalSource;

/**
 * The stretches of Auricle's own exports that hold no signal. EDF has no invalid sample, so annotations mark them:
 * "gap", "gap (padding)" at the end, and "lead-off" with a signal's label.
 */
final class Holes {
    private static final String PADDING = "gap (padding)";
    private static final Pattern ANNOTATION = Pattern.compile(
            "(?<![^\\x00])(\\+\\d+\\.?\\d*)\\x15(\\d+\\.?\\d*)\\x14((?:gap|lead-off )[^\\x14\\x00]*)\\x14");

    private record Hole(long start, long end, String text) {}

    private final EdfHeader header;
    private final DataRecords records;
    private final double rateHertz;
    private final double firstOnsetSeconds;
    private final List<Hole> open = new ArrayList<>();

    Holes(EdfHeader header, DataRecords records, EdfSignal signal) throws IOException {
        this.header = header;
        this.records = records;
        rateHertz = header.rateHertz(signal);
        firstOnsetSeconds = records.onsetSeconds(0);
    }

    /** The length of a signal without the padding of its last data record. */
    long unpadded(long frames) throws IOException {
        return in(header.records() - 1).stream()
                .filter(hole -> hole.text.equals(PADDING))
                .mapToLong(hole -> Math.max(0, hole.start))
                .reduce(frames, Math::min);
    }

    /** Takes note of the holes that begin in a data record, and forgets those that ended before its first frame. */
    void enter(long record, long frame) throws IOException {
        open.removeIf(hole -> hole.end <= frame);
        open.addAll(in(record));
    }

    /** Overwrites those of a signal's samples, from a frame on, that lie in a hole. A gap outweighs a lead-off. */
    void mark(EdfSignal signal, long frame, double[] samples, int count) {
        for (boolean gaps : new boolean[] {false, true}) {
            for (Hole hole : open) {
                long from = Math.max(0, hole.start - frame);
                long to = Math.min(count, hole.end - frame);
                if (from < to
                        && (gaps ? hole.text.startsWith("gap") : hole.text.equals("lead-off " + signal.label()))) {
                    Arrays.fill(samples, (int) from, (int) to, gaps ? SignalSource.MISSING : SignalSource.LEAD_OFF);
                }
            }
        }
    }

    private List<Hole> in(long record) throws IOException {
        if (!header.ownExport()) {
            return List.of();
        }
        List<Hole> holes = new ArrayList<>();
        for (Matcher found = ANNOTATION.matcher(records.annotations(record)); found.find(); ) {
            double start = Double.parseDouble(found.group(1)) - firstOnsetSeconds;
            double end = start + Double.parseDouble(found.group(2));
            holes.add(new Hole(Math.round(start * rateHertz), Math.round(end * rateHertz), found.group(3)));
        }
        return holes;
    }
}
