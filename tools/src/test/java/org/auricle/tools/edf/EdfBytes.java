package org.auricle.tools.edf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Builds small files for tests. Sample n of each signal is stored as n - 3, and a step is 2 of its unit. */
public final class EdfBytes {
    private static final int TEXT_BYTES = 120;

    private record Signal(String label, String unit, int samples) {}

    private final int sampleBytes;
    private final List<Signal> signals = new ArrayList<>();

    /** EDF for 2 bytes a sample, BDF for 3. */
    public EdfBytes(int sampleBytes) {
        this.sampleBytes = sampleBytes;
    }

    /** Adds a signal with so many samples in each data record of half a second. */
    public EdfBytes signal(String label, String unit, int samples) {
        signals.add(new Signal(label, unit, samples));
        return this;
    }

    /** The file, with a data record for each of the annotation texts. */
    public byte[] build(String equipment, String kind, String... annotations) {
        List<Signal> all = new ArrayList<>(signals);
        all.add(new Signal(sampleBytes == 2 ? "EDF Annotations" : "BDF Annotations", "", TEXT_BYTES / sampleBytes));
        StringBuilder header = new StringBuilder(String.format(
                "%-8s%-80s%-80s05.01.2609.30.00%-8d%-44s%-8d0.5     %-4d",
                sampleBytes == 2 ? "0" : "ÿBIOSEMI",
                "X X X X",
                "Startdate 05-JAN-2026 X X " + equipment,
                256 * (all.size() + 1),
                kind,
                annotations.length,
                all.size()));
        List<Function<Signal, Object>> fields = List.of(
                Signal::label,
                s -> "",
                Signal::unit,
                s -> -20000,
                s -> 60000,
                s -> -10000,
                s -> 30000,
                s -> "",
                Signal::samples,
                s -> "");
        int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
        for (int field = 0; field < widths.length; field++) {
            for (Signal signal : all) {
                String text = fields.get(field).apply(signal).toString();
                header.append(text).append(" ".repeat(widths[field] - text.length()));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(header.toString().getBytes(StandardCharsets.ISO_8859_1));
        for (int record = 0; record < annotations.length; record++) {
            for (Signal signal : signals) {
                for (int i = 0; i < signal.samples * sampleBytes; i++) {
                    out.write((record * signal.samples + i / sampleBytes - 3) >> (8 * (i % sampleBytes)));
                }
            }
            String text = annotations[record]
                    .replace('|', '\u0014')
                    .replace('~', '\u0015')
                    .replace(';', '\0');
            out.writeBytes((text + "\0".repeat(TEXT_BYTES - text.length())).getBytes(StandardCharsets.UTF_8));
        }
        return out.toByteArray();
    }
}
