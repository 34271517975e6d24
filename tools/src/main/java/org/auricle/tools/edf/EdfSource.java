package org.auricle.tools.edf;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.auricle.tools.signal.BlockSource;

/** Streams signals of one rate, with the time between discontinuous records as missing samples. */
final class EdfSource extends BlockSource {
    private final DataRecords records;
    private final Timeline timeline;
    private final Holes holes;
    private final List<EdfSignal> signals;
    private final double[] unitMicrovolts;
    private final double[][] block;
    private long frame;
    private long missingLeft;
    private int samplesLeft;

    EdfSource(EdfHeader header, DataRecords records, List<EdfSignal> signals, double[] unitMicrovolts)
            throws IOException {
        super(
                signals.stream().map(EdfSignal::label).toList(),
                header.rateHertz(signals.get(0)),
                new Holes(header, records, signals.get(0)).unpadded(Timeline.frames(header, records, signals.get(0))),
                start(header, records.onsetSeconds(0)));
        this.records = records;
        this.signals = signals;
        this.unitMicrovolts = unitMicrovolts;
        timeline = new Timeline(header, records, signals.get(0));
        holes = new Holes(header, records, signals.get(0));
        block = new double[signals.size()][DataRecords.MOST_SAMPLES];
    }

    private static Optional<LocalDateTime> start(EdfHeader header, double onsetSeconds) {
        return header.start().map(start -> start.plusNanos(Math.round(onsetSeconds * 1e9)));
    }

    @Override
    protected double[][] block() {
        return block;
    }

    @Override
    protected int fill() throws IOException {
        int perRecord = signals.get(0).samples();
        if (samplesLeft == 0 && timeline.hasNext()) {
            missingLeft = timeline.next();
            samplesLeft = perRecord;
            holes.enter(timeline.record(), frame);
        }
        if (missingLeft > 0) {
            int count = (int) Math.min(missingLeft, DataRecords.MOST_SAMPLES);
            Arrays.stream(block).forEach(row -> Arrays.fill(row, 0, count, MISSING));
            missingLeft -= count;
            frame += count;
            return count;
        }
        int count = (int)
                Math.min(Math.min(samplesLeft, DataRecords.MOST_SAMPLES), Math.max(0, frames().orElseThrow() - frame));
        for (int i = 0; i < block.length; i++) {
            records.samples(
                    timeline.record(), signals.get(i), perRecord - samplesLeft, count, unitMicrovolts[i], block[i]);
            holes.mark(signals.get(i), frame, block[i], count);
        }
        samplesLeft -= count;
        frame += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
