package org.auricle.tools.text;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.auricle.tools.signal.VoltageUnit;

/** What the rows above a table state, such as "Sample Rate,512 hertz" or "Unit: µV". */
record Titles(OptionalDouble rateHertz, Optional<VoltageUnit> unit, Optional<LocalDateTime> start) {
    private static final String NUMBER = "(?<number>\\d{1,9}(?:[.,]\\d{1,15})?)";
    private static final Pattern RATE = Pattern.compile("(?:sampl\\w{0,4}[ _-]?(?:rate|freq)|\\b(?:fs|srate|sfreq)\\b"
            + "|data rate|^\\W*rate\\b|abtast(?:rate|freq)|messrate|chantillonnage|muestreo)"
            + "(?<label>[^\\d;,]{0,20}[;,]? ?)" + NUMBER + "\\W{0,2}(?<kilo>k)?");
    private static final Pattern INTERVAL = Pattern.compile(
            "^\\W*(?:sampl\\w{0,4}[ _-]?)?(?:interval|period)\\W{1,4}" + NUMBER + "\\W{0,2}(?<milli>m)?s");
    private static final Pattern UNIT = Pattern.compile("(?:\\b(?:units?|einheit|unité|unidad)[^\\p{L}]{1,4}"
            + "|\\b(?:values|data|samples|amplitudes?|signals?|ecg) (?:are )?in |^\\W*(?=\\p{L}+ data\\W*$))"
            + "(?<unit>\\p{L}+)");
    private static final Pattern START = Pattern.compile(
            "(?:start|record|^\\W*date)\\D{0,20}(\\d[-.\\d]{7,9}[ t]\\d\\d?:\\d\\d:\\d\\d(?:\\.\\d+)?)");

    static Titles of(List<TextRow> rows) {
        return new Titles(
                first(rows, Titles::rate).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                first(rows, Titles::unit),
                first(rows, Titles::start));
    }

    /** Whether a row states the rate or the unit, and so is neither data nor the columns' names. */
    static boolean isStatement(TextRow row) {
        return rate(text(row)).isPresent() || unit(text(row)).isPresent();
    }

    private static <T> Optional<T> first(List<TextRow> rows, Function<String, Optional<T>> reader) {
        return rows.stream().flatMap(row -> reader.apply(text(row)).stream()).findFirst();
    }

    private static String text(TextRow row) {
        return row.source()
                .toLowerCase(Locale.ROOT)
                .replace("\"", "")
                .replaceAll("[\\s\\u00A0]+", " ")
                .replaceAll(" (?=[;,])", "");
    }

    private static Optional<Double> rate(String text) {
        Matcher rate = RATE.matcher(text);
        if (rate.find()) {
            boolean kilo = rate.group("kilo") != null || rate.group("label").contains("khz");
            boolean grouped = rate.group("number").matches("[1-4]?\\d[.,]\\d{3}");
            return Optional.of(number(rate) * (kilo || grouped ? 1000 : 1));
        }
        Matcher interval = INTERVAL.matcher(text);
        return interval.find()
                ? Optional.of((interval.group("milli") == null ? 1 : 1000) / number(interval))
                : Optional.empty();
    }

    private static double number(Matcher found) {
        return DecimalMark.EITHER.parse(found.group("number"));
    }

    private static Optional<VoltageUnit> unit(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? VoltageUnit.parse(unit.group("unit")) : Optional.empty();
    }

    private static Optional<LocalDateTime> start(String text) {
        Matcher start = START.matcher(text);
        return start.find() ? ClockText.parse(start.group(1)).flatMap(ClockText::local) : Optional.empty();
    }
}
