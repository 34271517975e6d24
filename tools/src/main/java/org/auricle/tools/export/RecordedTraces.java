package org.auricle.tools.export;

import java.io.IOException;
import java.util.List;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.firmware.journal.Samples;

/** Channels or leads, as they were recorded. */
final class RecordedTraces extends Traces {
    private final Recording recording;
    private final boolean channels;

    RecordedTraces(Part part, SignalSet signals) {
        super(part, names(part.recording().header(), signals));
        recording = part.recording();
        channels = signals == SignalSet.CHANNELS;
    }

    private static List<String> names(RecordingHeader header, SignalSet signals) {
        return switch (signals) {
            case CHANNELS ->
                header.channels().stream().map(RecordingHeader.Channel::name).toList();
            case LEADS ->
                header.leads().stream().map(RecordingHeader.Lead::name).toList();
            default -> List.of("P", "R");
        };
    }

    @Override
    void fill(long first, int count) throws IOException {
        Samples samples = recording.read(first, count);
        for (int signal = 0; signal < microvolts.length; signal++) {
            double step = channels
                    ? recording.header().channels().get(signal).microvoltsPerCode()
                    : 1.0 / Signals.UNITS_PER_MICROVOLT;
            for (int i = 0; i < count; i++) {
                int value = channels ? samples.code(signal, i) : samples.lead(signal, i);
                microvolts[signal][i] = samples.present(i) ? value * step : Double.NaN;
                off[signal][i] = channels ? (samples.channelsOff(i) & (1 << signal)) != 0 : samples.leadOff(signal, i);
            }
        }
    }
}
