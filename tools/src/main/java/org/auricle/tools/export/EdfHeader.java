package org.auricle.tools.export;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The header of a continuous EDF+ or BDF+ file. It names no patient. */
final class EdfHeader {
    private static final int BYTES_PER_PART = 256;

    /** The first day that the header can state, and by convention the start of an undated recording. */
    private static final LocalDateTime EARLIEST = LocalDateTime.of(1985, 1, 1, 0, 0);

    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("dd.MM.yyHH.mm.ss", Locale.ROOT);
    private static final DateTimeFormatter START_DATE = DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH);

    private record Signal(
            String label,
            String unit,
            String physicalMinimum,
            String physicalMaximum,
            int digitalMinimum,
            int digitalMaximum,
            String filters,
            int samples) {}

    private final int bits;
    private final List<Signal> signals = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    /** Takes 16 for EDF+ or 24 for BDF+. */
    EdfHeader(int bits) {
        this.bits = bits;
    }

    void addSignal(String name, EdfScale scale, String filters) {
        int maximum = scale.digitalMaximum();
        signals.add(new Signal(
                label(name),
                "uV",
                scale.physicalMinimum(),
                scale.physicalMaximum(),
                -maximum,
                maximum,
                filters,
                Traces.FRAMES));
    }

    void addAnnotations(int samples) {
        signals.add(new Signal(
                format() + " Annotations", "", "-1", "1", -1 << (bits - 1), ~(-1 << (bits - 1)), "", samples));
    }

    /** A signal's name as the header will show it. */
    static String label(String name) {
        String ascii = ascii(name);
        return ascii.substring(0, Math.min(16, ascii.length())).strip();
    }

    /** Takes the words that follow the equipment's name in the recording field. */
    byte[] encode(Optional<LocalDateTime> start, List<String> remarks, long records, BigDecimal recordSeconds) {
        Optional<LocalDateTime> dated =
                start.filter(time -> !time.isBefore(EARLIEST) && time.isBefore(EARLIEST.plusYears(100)));
        String date = dated.map(time -> START_DATE.format(time).toUpperCase(Locale.ROOT))
                .orElse("X");
        text.setLength(0);
        text.append(bits == 16 ? "0       " : "\u00FFBIOSEMI");
        field("X X X X", 80);
        field(
                "Startdate " + date + " X X Auricle "
                        + String.join(
                                " ",
                                remarks.stream()
                                        .map(word -> word.replace(' ', '_'))
                                        .toList()),
                80);
        field(START.format(dated.orElse(EARLIEST.with(start.orElse(EARLIEST).toLocalTime()))), 16);
        field(BYTES_PER_PART * (1 + signals.size()), 8);
        field(format() + "+C", 44);
        field(records, 8);
        field(recordSeconds.toPlainString(), 8);
        field(signals.size(), 4);
        fields(Signal::label, 16);
        fields(signal -> "", 80);
        fields(Signal::unit, 8);
        fields(Signal::physicalMinimum, 8);
        fields(Signal::physicalMaximum, 8);
        fields(Signal::digitalMinimum, 8);
        fields(Signal::digitalMaximum, 8);
        fields(Signal::filters, 80);
        fields(Signal::samples, 8);
        fields(signal -> "", 32);
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private String format() {
        return bits == 16 ? "EDF" : "BDF";
    }

    private void fields(Function<Signal, Object> value, int width) {
        signals.forEach(signal -> field(value.apply(signal), width));
    }

    private void field(Object value, int width) {
        text.append(ascii(value.toString()) + " ".repeat(width), 0, width);
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_");
    }
}
