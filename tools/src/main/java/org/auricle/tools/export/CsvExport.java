package org.auricle.tools.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes a row for each frame. A sample that is missing, or was taken with an electrode off, is an empty cell. */
final class CsvExport {
    /** A sign, the digits of a long, a point and a separator. */
    private static final int LONGEST_CELL_BYTES = 22;

    private static final int TIME_DECIMALS = 3;
    private static final int TRUE_TIME_DECIMALS = 6;

    /** Enough to tell each code from the next at the highest gain. */
    private static final int MICROVOLT_DECIMALS = 2;

    private final byte[] text;
    private int length;

    private CsvExport(int columns) {
        text = new byte[Traces.FRAMES * columns * LONGEST_CELL_BYTES];
    }

    static void write(Part part, SignalSet signals, OutputStream out) throws IOException {
        Traces traces = Traces.of(part, signals);
        List<String> titles = new ArrayList<>(List.of("time_s"));
        traces.names().forEach(name -> titles.add(inert(name) + "_uV"));
        out.write((CSVFormat.DEFAULT.format(titles.toArray()) + "\n").getBytes(StandardCharsets.UTF_8));
        var rows = new CsvExport(titles.size());
        int timeDecimals = part.rateHertz() == Traces.FRAMES ? TIME_DECIMALS : TRUE_TIME_DECIMALS;
        double ticksPerSample = Math.pow(10, timeDecimals) / part.rateHertz();
        long sample = part.span().start();
        for (int count = traces.advance(); count > 0; count = traces.advance()) {
            rows.length = 0;
            for (int i = 0; i < count; i++) {
                rows.number(Math.round(sample++ * ticksPerSample), timeDecimals);
                rows.cells(traces, i);
            }
            out.write(rows.text, 0, rows.length);
        }
    }

    /** Keeps a spreadsheet from taking a name for a formula. */
    private static String inert(String name) {
        return name.matches("(?s)\\s*[=+@-].*") ? "'" + name : name;
    }

    private void cells(Traces traces, int frame) {
        for (int signal = 0; signal < traces.microvolts.length; signal++) {
            text[length++] = ',';
            if (traces.usable(signal, frame)) {
                number(Math.round(traces.microvolts[signal][frame] * 100), MICROVOLT_DECIMALS);
            }
        }
        text[length++] = '\n';
    }

    /** Appends {@code scaled / 10^decimals}. A day has 130 million cells, which is too many for a formatter. */
    private void number(long scaled, int decimals) {
        if (scaled < 0) {
            text[length++] = '-';
        }
        int digits = 0;
        for (long rest = scaled; rest != 0 || digits <= decimals; rest /= 10) {
            digits++;
        }
        length += digits + 1;
        int at = length;
        long rest = Math.abs(scaled);
        for (int digit = 0; digit < digits; digit++, rest /= 10) {
            if (digit == decimals) {
                text[--at] = '.';
            }
            text[--at] = (byte) ('0' + rest % 10);
        }
    }
}
