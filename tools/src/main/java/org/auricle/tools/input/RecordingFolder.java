package org.auricle.tools.input;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Samples;
import org.auricle.tools.signal.BlockSource;
import org.auricle.tools.signal.SignalFile;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalSource;

/** A recording as an input: its leads, and then those of its channels that are not leads themselves. */
final class RecordingFolder implements SignalFile {
    private static final int BLOCK_FRAMES = 8192;
    private static final double NOTABLE_CLOCK_ERROR = 0.001;

    private final Path folder;
    private final Consumer<String> warnings;
    private final List<Signal> signals = new ArrayList<>();

    private record Signal(String name, Reading reading) {}

    private interface Reading {
        double microvolts(Samples samples, int frame);
    }

    RecordingFolder(Path folder, Consumer<String> warnings) throws IOException {
        this.folder = folder;
        this.warnings = warnings;
        try (Recording recording = Recording.open(folder)) {
            RecordingHeader header = recording.header();
            for (int lead = 0; lead < header.leads().size(); lead++) {
                signals.add(new Signal(header.leads().get(lead).name(), lead(lead)));
            }
            for (int index = 0; index < header.channels().size(); index++) {
                RecordingHeader.Channel channel = header.channels().get(index);
                if (signals.stream().noneMatch(signal -> signal.name.equals(channel.name()))) {
                    signals.add(new Signal(channel.name(), channel(index, channel.microvoltsPerCode())));
                }
            }
        }
    }

    private static Reading lead(int lead) {
        return (samples, frame) -> samples.leadOff(lead, frame)
                ? SignalSource.LEAD_OFF
                : (double) samples.lead(lead, frame) / Signals.UNITS_PER_MICROVOLT;
    }

    private static Reading channel(int channel, double microvoltsPerCode) {
        return (samples, frame) -> (samples.channelsOff(frame) & (1 << channel)) != 0
                ? SignalSource.LEAD_OFF
                : samples.code(channel, frame) * microvoltsPerCode;
    }

    @Override
    public List<SignalInfo> signals() {
        return signals.stream()
                .map(signal -> new SignalInfo(signal.name, Signals.SAMPLE_RATE, SignalInfo.Kind.ECG))
                .toList();
    }

    @Override
    public SignalSource open(List<Integer> wanted) throws IOException {
        Recording recording = Recording.open(folder);
        recording.damage().forEach(damage -> warnings.accept(folder + ": " + damage.describe()));
        double trueRate = recording.timeBase().rateHertz();
        if (Math.abs(trueRate / Signals.SAMPLE_RATE - 1) > NOTABLE_CLOCK_ERROR) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s: its chip ran at %.1f Hz, but it is replayed sample for sample as 500 Hz",
                    folder,
                    trueRate));
        }
        return new Source(recording, wanted.stream().map(signals::get).toList());
    }

    private static final class Source extends BlockSource {
        private final Recording recording;
        private final List<Signal> signals;
        private final double[][] block;
        private long next;

        Source(Recording recording, List<Signal> signals) throws IOException {
            super(
                    signals.stream().map(Signal::name).toList(),
                    Signals.SAMPLE_RATE,
                    recording.length(),
                    recording.timeBase().wallTime(0).map(OffsetDateTime::toLocalDateTime));
            this.recording = recording;
            this.signals = signals;
            block = new double[signals.size()][BLOCK_FRAMES];
        }

        @Override
        protected double[][] block() {
            return block;
        }

        @Override
        protected int fill() throws IOException {
            Samples samples = recording.read(next, (int) Math.min(BLOCK_FRAMES, recording.length() - next));
            for (int signal = 0; signal < block.length; signal++) {
                Reading reading = signals.get(signal).reading;
                for (int frame = 0; frame < samples.count(); frame++) {
                    block[signal][frame] = samples.present(frame) ? reading.microvolts(samples, frame) : MISSING;
                }
            }
            next += samples.count();
            return samples.count();
        }

        @Override
        public void close() throws IOException {
            recording.close();
        }
    }
}
