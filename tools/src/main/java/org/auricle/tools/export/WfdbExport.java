package org.auricle.tools.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.auricle.dsp.Signals;
import org.auricle.firmware.journal.RecordingHeader;
import org.auricle.tools.signal.BlockSource;
import org.auricle.tools.wfdb.WfdbWriter;

/** Writes a WFDB record: its header, signal file and annotations. */
final class WfdbExport {
    /** Format 16, which every WFDB tool reads, is used while its steps stay below the chip's noise. */
    private static final double COARSEST_STEP_MICROVOLTS = 0.5;

    private WfdbExport() {}

    /** The header, signal and annotation files of the record that the user named, with or without an ending. */
    static List<Path> files(Path record) {
        String name = String.valueOf(record.getFileName()).replaceFirst("\\.(hea|dat|atr|wfdb)$", "");
        WfdbWriter.requireRecordName(record, name);
        return List.of(
                record.resolveSibling(name + ".hea"),
                record.resolveSibling(name + ".dat"),
                record.resolveSibling(name + ".atr"));
    }

    static void write(Part part, SignalSet signals, Path record) throws IOException {
        var survey = new TraceSurvey(part, signals);
        double reach = 0;
        for (int signal = 0; signal < survey.names().size(); signal++) {
            reach = Math.max(reach, Math.max(survey.highest(signal), -survey.lowest(signal)));
        }
        double finest = 1.0 / Signals.UNITS_PER_MICROVOLT;
        double step = finest;
        while (reach > step * Short.MAX_VALUE) {
            step *= 2;
        }
        boolean narrow = step <= COARSEST_STEP_MICROVOLTS && signals != SignalSet.CHANNELS;
        if (signals == SignalSet.CHANNELS) {
            finest = part.recording().header().channels().stream()
                    .mapToDouble(RecordingHeader.Channel::microvoltsPerCode)
                    .min()
                    .orElseThrow();
        }
        List<Path> files = files(record);
        try (var source = new Source(part, Traces.of(part, signals))) {
            WfdbWriter.write(files.get(0), source, narrow ? 16 : 32, narrow ? step : finest, comments(part));
        }
        WfdbAnnotations.write(part, survey.gaps(), files.get(2));
    }

    private static List<String> comments(Part part) {
        RecordingHeader header = part.recording().header();
        List<String> comments = new ArrayList<>();
        comments.add(
                "Exported by Auricle, a prototype and not a medical device. The annotations are its own, unreviewed.");
        comments.add("Source: " + header.source() + (header.simulated() ? ", through the simulated chip" : ""));
        if (part.span().start() > 0) {
            comments.add(String.format(Locale.ROOT, "Starts %.3f s into the recording.", part.offsetSeconds()));
        }
        return comments;
    }

    private static final class Source extends BlockSource {
        private final Traces traces;

        Source(Part part, Traces traces) throws IOException {
            super(traces.names(), part.rateHertz(), part.span().samples(), part.start());
            this.traces = traces;
        }

        @Override
        protected double[][] block() {
            return traces.microvolts;
        }

        @Override
        protected int fill() throws IOException {
            int count = traces.advance();
            for (int signal = 0; signal < traces.off.length; signal++) {
                for (int i = 0; i < count; i++) {
                    if (traces.off[signal][i]) {
                        traces.microvolts[signal][i] = LEAD_OFF;
                    }
                }
            }
            return count;
        }
    }
}
