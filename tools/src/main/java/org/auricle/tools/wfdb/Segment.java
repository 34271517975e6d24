package org.auricle.tools.wfdb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of a record, and where the signals asked for are stored in it. A plain record is one segment.
 *
 * @param tracks those of the signals that it holds
 */
record Segment(long frames, boolean lengthIsStated, List<Segment.Track> tracks) {
    /**
     * One stored signal.
     *
     * @param row its place among the signals asked for
     * @param slot the place of its first sample in the file's frame
     */
    record Track(int row, SignalSpec signal, DataFile file, int slot) {}

    /**
     * Checks the files of some of a header's signals.
     *
     * @param statedFrames the length, or 0 to take it from the files
     * @param signals places in the header, or -1 for a signal that this segment lacks
     */
    static Segment of(Header header, long statedFrames, List<Integer> signals) throws IOException {
        List<Track> tracks = new ArrayList<>();
        for (int row = 0; row < signals.size(); row++) {
            int index = signals.get(row);
            if (index >= 0 && header.signals().get(index).isStored()) {
                SignalSpec signal = header.signals().get(index);
                int slot = IntStream.range(0, index)
                        .mapToObj(header.signals()::get)
                        .filter(earlier -> earlier.file().equals(signal.file()))
                        .mapToInt(SignalSpec::samplesPerFrame)
                        .sum();
                tracks.add(new Track(row, signal, DataFile.of(header, signal, statedFrames), slot));
            }
        }
        long stored =
                tracks.stream().mapToLong(track -> track.file().frames()).max().orElse(0);
        return new Segment(statedFrames > 0 ? statedFrames : stored, statedFrames > 0, tracks);
    }
}
