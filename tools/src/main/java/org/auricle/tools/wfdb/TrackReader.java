package org.auricle.tools.wfdb;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Turns the signals that share a file and a skew into microvolts, and adds up their checksums. */
final class TrackReader implements Closeable {
    private final List<Segment.Track> tracks;
    private final DataFile file;
    private final FrameReader reader;
    private final int[] stored;
    private final int[] sums;

    TrackReader(List<Segment.Track> tracks, int blockFrames) throws IOException {
        this.tracks = tracks;
        file = tracks.get(0).file();
        stored = new int[blockFrames * file.frameSamples()];
        sums = new int[tracks.size()];
        reader = new FrameReader(file);
        for (int skew = tracks.get(0).signal().skewFrames(); skew > 0; skew -= blockFrames) {
            reader.read(stored, Math.min(skew, blockFrames));
        }
    }

    /** Writes up to so many frames to the tracks' rows, and leaves alone the samples that are invalid or not stored. */
    void read(double[][] microvolts, int frames) throws IOException {
        int count = reader.read(stored, frames);
        int width = file.frameSamples();
        int invalid = file.format().invalid();
        for (int i = 0; i < sums.length; i++) {
            Segment.Track track = tracks.get(i);
            double[] row = microvolts[track.row()];
            double step = track.signal().step();
            double baseline = track.signal().baseline();
            int perFrame = track.signal().samplesPerFrame();
            for (int sample = 0; sample < perFrame; sample++) {
                for (int frame = 0; frame < count; frame++) {
                    int value = stored[frame * width + track.slot() + sample];
                    sums[i] += value;
                    if (value != invalid) {
                        row[frame * perFrame + sample] = (value - baseline) * step;
                    }
                }
            }
        }
    }

    /** Once all is read, warns if a checksum is wrong. Writers put 0 where they have computed none. */
    void verify(Consumer<String> warnings) {
        for (int i = 0; i < sums.length; i++) {
            SignalSpec signal = tracks.get(i).signal();
            int stated = signal.checksum().orElse(0);
            if (stated != 0 && signal.skewFrames() == 0 && (short) stated != (short) sums[i]) {
                warnings.accept(file.path() + ": the samples do not add up to the header's checksum;"
                        + " the file may be damaged or edited");
                return;
            }
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
