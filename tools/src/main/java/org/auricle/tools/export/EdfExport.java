package org.auricle.tools.export;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.auricle.firmware.journal.RecordingHeader;

/** Writes EDF+ or BDF+, which differ only in the size of a sample. A data record is 500 frames. */
final class EdfExport {
    /** A P wave is about 100 µV; steps coarser than this begin to show on it. */
    private static final double COARSE_STEP_MICROVOLTS = 2.5;

    private final Part part;
    private final SignalSet signals;
    private final int bits;
    private final TraceSurvey survey;
    private final BigDecimal recordSeconds;
    private final EdfAnnotations annotations;
    private final List<EdfScale> scales = new ArrayList<>();
    private int annotationSamples;

    /** Surveys the part. Takes 16 bits for EDF+ or 24 for BDF+. */
    EdfExport(Part part, SignalSet signals, int bits, Consumer<String> warnings) throws IOException {
        this.part = part;
        this.signals = signals;
        this.bits = bits;
        survey = new TraceSurvey(part, signals);
        recordSeconds = BigDecimal.valueOf(Traces.FRAMES / part.rateHertz())
                .setScale(6, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        annotations = new EdfAnnotations(part, survey, recordSeconds);
        annotations.forEachRecord(
                bytes -> annotationSamples = Math.max(annotationSamples, bytes.length / sampleBytes() + 1));
        for (int signal = 0; signal < survey.names().size(); signal++) {
            EdfScale scale = scale(signal);
            scales.add(scale);
            if (scale.stepMicrovolts() > COARSE_STEP_MICROVOLTS) {
                warnings.accept(String.format(
                        Locale.ROOT,
                        "%s ranges over %.0f mV, which %d bits hold only in steps of %.1f uV. Use --format bdf, or a shorter part.",
                        survey.names().get(signal),
                        (survey.highest(signal) - survey.lowest(signal)) / 1000,
                        bits,
                        scale.stepMicrovolts()));
            }
        }
    }

    private EdfScale scale(int signal) {
        if (signals == SignalSet.CHANNELS && bits == 24) {
            return EdfScale.ofCodes(
                    part.recording().header().channels().get(signal).microvoltsPerCode());
        }
        return EdfScale.fitting(survey.lowest(signal), survey.highest(signal), bits);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(header());
        Traces traces = Traces.of(part, signals);
        byte[] record = new byte[(scales.size() * Traces.FRAMES + annotationSamples) * sampleBytes()];
        annotations.forEachRecord(notes -> {
            int length = packSamples(traces, traces.advance(), record);
            System.arraycopy(notes, 0, record, length, notes.length);
            Arrays.fill(record, length + notes.length, record.length, (byte) 0);
            out.write(record);
        });
    }

    private byte[] header() throws IOException {
        var header = new EdfHeader(bits);
        for (int signal = 0; signal < scales.size(); signal++) {
            header.addSignal(
                    survey.names().get(signal),
                    scales.get(signal),
                    signals == SignalSet.ANALYSED ? "baseline and mains removed" : "");
        }
        header.addAnnotations(annotationSamples);
        RecordingHeader recording = part.recording().header();
        List<String> remarks = new ArrayList<>();
        if (recording.simulated()) {
            remarks.add("simulated-chip");
        }
        if (part.span().start() > 0) {
            remarks.add(String.format(Locale.ROOT, "from %.3f s", part.offsetSeconds()));
        }
        remarks.add(recording.source());
        long records = (part.span().samples() + Traces.FRAMES - 1) / Traces.FRAMES;
        return header.encode(part.start(), remarks, records, recordSeconds);
    }

    /** A last record that is not full holds its last value, which an annotation declares as padding. */
    private int packSamples(Traces traces, int frames, byte[] record) {
        int length = 0;
        for (int signal = 0; signal < scales.size(); signal++) {
            EdfScale scale = scales.get(signal);
            for (int i = 0; i < Traces.FRAMES; i++) {
                int stored = scale.stored(traces.microvolts[signal][Math.min(i, frames - 1)]);
                for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                    record[length++] = (byte) (stored >> shift);
                }
            }
        }
        return length;
    }

    private int sampleBytes() {
        return bits / Byte.SIZE;
    }
}
