package org.auricle.tools.wfdb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auricle.tools.signal.BlockSource;

/** Streams signals of one rate through a record's segments. */
final class WfdbSource extends BlockSource {
    /** Samples of all signals together that are decoded at a time. */
    private static final int BLOCK_SAMPLES = 1 << 14;

    private final Iterator<Segment> segments;
    private final int samplesPerFrame;
    private final int blockFrames;
    private final Consumer<String> warnings;
    private final List<TrackReader> readers = new ArrayList<>();
    private final double[][] block;
    private long framesLeft;
    private boolean verifiable;

    WfdbSource(Header header, List<SignalSpec> signals, List<Segment> segments, Consumer<String> warnings) {
        super(
                signals.stream().map(SignalSpec::name).toList(),
                header.rateHertz() * signals.get(0).samplesPerFrame(),
                segments.stream().mapToLong(Segment::frames).sum()
                        * signals.get(0).samplesPerFrame(),
                header.start());
        this.segments = segments.iterator();
        this.warnings = warnings;
        samplesPerFrame = signals.get(0).samplesPerFrame();
        int widestFrame = segments.stream()
                .flatMap(segment -> segment.tracks().stream())
                .mapToInt(track -> track.file().frameSamples())
                .reduce(samplesPerFrame * signals.size(), Math::max);
        blockFrames = Math.max(1, BLOCK_SAMPLES / widestFrame);
        block = new double[signals.size()][blockFrames * samplesPerFrame];
    }

    @Override
    protected double[][] block() {
        return block;
    }

    @Override
    protected int fill() throws IOException {
        while (framesLeft == 0) {
            close();
            if (!segments.hasNext()) {
                return 0;
            }
            enter(segments.next());
        }
        int frames = (int) Math.min(blockFrames, framesLeft);
        framesLeft -= frames;
        for (double[] row : block) {
            Arrays.fill(row, MISSING);
        }
        for (TrackReader reader : readers) {
            reader.read(block, frames);
            if (framesLeft == 0 && verifiable) {
                reader.verify(warnings);
            }
        }
        return frames * samplesPerFrame;
    }

    @Override
    public void close() throws IOException {
        for (TrackReader reader : readers) {
            reader.close();
        }
        readers.clear();
    }

    private void enter(Segment segment) throws IOException {
        framesLeft = segment.frames();
        verifiable = segment.lengthIsStated();
        Map<String, List<Segment.Track>> together = new LinkedHashMap<>();
        for (Segment.Track track : segment.tracks()) {
            String key = track.signal().skewFrames() + " " + track.signal().file();
            together.computeIfAbsent(key, unused -> new ArrayList<>()).add(track);
        }
        for (List<Segment.Track> tracks : together.values()) {
            readers.add(new TrackReader(tracks, blockFrames));
        }
    }
}
