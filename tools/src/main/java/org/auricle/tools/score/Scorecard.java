package org.auricle.tools.score;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The scores of some records and their gross score, as tables or as JSON. */
final class Scorecard {
    private static final String GROSS = "Gross";
    private static final int COLUMN_WIDTH = 9;

    private final Measure measure;
    private final Map<String, Score> records = new LinkedHashMap<>();
    private Score gross = Score.NONE;

    Scorecard(Measure measure) {
        this.measure = measure;
    }

    void add(String record, Score score) {
        records.put(record, score);
        gross = gross.plus(score);
    }

    String json() {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("measure", measure.toString());
        fill(root.putObject("gross"), gross);
        ObjectNode each = root.putObject("records");
        records.forEach((name, score) -> fill(each.putObject(name), score));
        return root.toString();
    }

    /** One table for each thing counted, with or without a row for each record. */
    String tables(boolean eachRecord) {
        StringBuilder text = new StringBuilder();
        for (String name : gross.tallies().keySet()) {
            List<String> headings = List.of("Se %", "+P %", "F1 %", "TP", "FN", "FP");
            text.append(table(name, headings, score -> figures(score.tally(name)), eachRecord));
        }
        for (String name : gross.timings().keySet()) {
            List<String> headings = List.of("mean ms", "SD ms", "waves");
            text.append(table("P " + name, headings, score -> figures(score.timing(name)), eachRecord));
        }
        return text + String.valueOf(records.size()) + (records.size() == 1 ? " record" : " records");
    }

    private String table(String title, List<String> headings, Function<Score, ObjectNode> figures, boolean each) {
        int width = records.keySet().stream().mapToInt(String::length).reduce(COLUMN_WIDTH, Math::max);
        Function<Score, List<String>> cells = score -> figures.apply(score)
                .valueStream()
                .map(value -> value.isNull() ? "-" : value.asText())
                .toList();
        StringBuilder text = new StringBuilder(row(title, width, headings));
        if (each) {
            records.forEach((name, score) -> text.append(row(name, width, cells.apply(score))));
        }
        return text + row(GROSS, width, cells.apply(gross)) + "\n";
    }

    private static String row(String name, int width, List<String> cells) {
        return cells.stream()
                .map(cell -> " ".repeat(Math.max(1, COLUMN_WIDTH - cell.length())) + cell)
                .collect(Collectors.joining("", name + " ".repeat(Math.max(0, width - name.length())), "\n"));
    }

    private static void fill(ObjectNode node, Score score) {
        score.tallies().forEach((name, tally) -> node.set(name, figures(tally)));
        score.timings().forEach((name, errors) -> node.set(name, figures(errors)));
    }

    private static ObjectNode figures(Tally tally) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("se", rounded(tally.sensitivity(), 2))
                .put("ppv", rounded(tally.predictivity(), 2))
                .put("f1", rounded(tally.f1(), 2))
                .put("tp", rounded(tally.truePositives(), 0))
                .put("fn", rounded(tally.falseNegatives(), 0))
                .put("fp", rounded(tally.falsePositives(), 0));
    }

    private static ObjectNode figures(TimingErrors errors) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("mean_ms", rounded(errors.meanMillis(), 1))
                .put("sd_ms", rounded(errors.deviationMillis(), 1))
                .put("n", errors.count());
    }

    private static @Nullable BigDecimal rounded(double value, int decimals) {
        return Double.isFinite(value) ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN) : null;
    }
}
