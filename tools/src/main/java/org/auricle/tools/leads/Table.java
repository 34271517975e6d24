package org.auricle.tools.leads;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A table for the terminal and the page: a label, then figures. */
record Table(String title, String corner, List<String> header, List<Row> rows) {
    static final String NONE = "-";

    record Row(String label, List<String> cells) {}

    Table(String title, String corner) {
        this(title, corner, new ArrayList<>(), new ArrayList<>());
    }

    Table columns(String... names) {
        header.addAll(List.of(names));
        return this;
    }

    void row(String label, String... cells) {
        row(label, List.of(cells));
    }

    void row(String label, List<String> cells) {
        rows.add(new Row(label, cells));
    }

    static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(0\\.?0*)$", "$1");
    }

    String text() {
        List<Row> lines = new ArrayList<>(rows);
        lines.add(0, new Row(corner, header));
        int labelWidth =
                lines.stream().mapToInt(line -> line.label.length()).max().orElse(0);
        int[] widths = IntStream.range(0, header.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.cells.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringBuilder text = new StringBuilder(title).append('\n');
        for (Row line : lines) {
            text.append(line.label).append(" ".repeat(labelWidth - line.label.length()));
            for (int column = 0; column < widths.length; column++) {
                String cell = line.cells.get(column);
                text.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
            }
            text.append('\n');
        }
        return text.toString();
    }
}
