package org.auricle.tools.text;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.auricle.tools.signal.SignalInfo;
import org.auricle.tools.signal.SignalNames;

/** Which columns of a table are signals, which of those are an ECG, and which one keeps the time. */
final class Columns {
    /** A column that rises in this share of its steps counts samples or tells the time. */
    private static final double NEARLY_ALL = 0.95;

    private static final int MOST_INTERLEAVED = 16;

    private final Layout layout;
    private final List<Integer> clocks;
    private final List<Integer> signals;
    private final List<Integer> ecg;

    Columns(Layout layout) {
        this.layout = layout;
        clocks = all().filter(this::isClock).boxed().toList();
        signals = all().filter(column -> !clocks.contains(column) && layout.type(column) != CellType.WORDS)
                .boxed()
                .toList();
        List<Integer> stated = signalsThat(column -> SignalNames.isEcg(name(column)) || hasVoltage(column));
        List<Integer> numbered = signalsThat(column -> SignalNames.isNumbered(name(column)));
        List<Integer> named = signalsThat(column -> SignalNames.isEcg(name(column)));
        List<Integer> any = signalsThat(column -> layout.type(column) == CellType.NUMBER);
        ecg = Stream.of(named.size() > 1 ? named : stated, numbered, any)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        all().filter(column -> layout.type(column) == CellType.WORDS).forEach(this::refuseInterleaved);
    }

    List<Integer> signals() {
        return signals;
    }

    List<Integer> ecg() {
        return ecg;
    }

    SignalInfo.Kind kind(int column) {
        if (ecg.contains(column)) {
            return SignalInfo.Kind.ECG;
        }
        return mayBeVoltage(column) ? SignalInfo.Kind.OTHER : SignalInfo.Kind.NOT_A_VOLTAGE;
    }

    /** A device's own times, in a stated unit, are steadier than a computer's clock, and both tell more than a count. */
    Optional<Integer> clock() {
        return clocks.stream()
                .min(Comparator.<Integer, Boolean>comparing(
                                column -> heading(column).unitSeconds().isEmpty())
                        .thenComparing(column -> layout.type(column) != CellType.CLOCK)
                        .thenComparing(column -> !heading(column).namesTime()));
    }

    /** The first row's date and time, where a column has them. */
    Optional<LocalDateTime> start() {
        return clocks.stream()
                .flatMap(
                        column -> ClockText.parse(layout.data().get(0).text(column)).flatMap(ClockText::local).stream())
                .findFirst();
    }

    private IntStream all() {
        return IntStream.range(0, layout.headings().size());
    }

    private List<Integer> signalsThat(IntPredicate test) {
        return signals.stream()
                .filter(column -> mayBeVoltage(column) && !SignalNames.isSomethingElse(name(column)))
                .filter(test::test)
                .toList();
    }

    private boolean isClock(int column) {
        if (layout.type(column) != CellType.NUMBER || hasVoltage(column)) {
            return layout.type(column) == CellType.CLOCK;
        }
        double[] values = layout.data().stream()
                .mapToDouble(row -> row.numberOrNaN(column))
                .toArray();
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        Heading heading = heading(column);
        if (heading.namesTime() && !SignalNames.isSomethingElse(heading.name())) {
            return !SignalNames.isEcg(heading.name()) || falls == 0;
        }
        return !SignalNames.isEcg(heading.name()) && rises >= NEARLY_ALL * (values.length - 1);
    }

    /** Samples of several signals in one column would be read as one meaningless signal. */
    private void refuseInterleaved(int column) {
        List<String> cells = layout.data().stream()
                .map(row -> row.text(column).toLowerCase(Locale.ROOT))
                .toList();
        List<String> values = cells.stream()
                .distinct()
                .limit(MOST_INTERLEAVED)
                .filter(value -> Collections.frequency(cells, value) > cells.size() / 100 + 1)
                .toList();
        if (values.size() > 1
                && values.stream()
                        .allMatch(value -> SignalNames.isEcg(value)
                                || SignalNames.isNumbered(value)
                                || SignalNames.isSomethingElse(value))) {
            throw layout.data()
                    .get(0)
                    .problem("the rows take turns among the signals named in column " + (column + 1)
                            + "; keep the rows of one, or give each signal a column");
        }
    }

    private boolean mayBeVoltage(int column) {
        return heading(column).unit().isEmpty() || hasVoltage(column) || SignalNames.isEcg(name(column));
    }

    private boolean hasVoltage(int column) {
        return heading(column).voltage().isPresent();
    }

    private String name(int column) {
        return heading(column).name();
    }

    private Heading heading(int column) {
        return layout.headings().get(column);
    }
}
