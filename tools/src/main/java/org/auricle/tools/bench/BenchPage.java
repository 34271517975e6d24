package org.auricle.tools.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.auricle.firmware.cli.Version;
import org.auricle.tools.html.Template;

/** bench.html: a row for each quantity, with the traces it was measured on side by side. */
final class BenchPage {
    private static final Template TEMPLATE = Template.of(BenchPage.class, "bench.html");

    private record Cell(String text, boolean failed) {}

    private record Row(String setting, String quantity, List<Cell> cells, int span, String limit, String verdict) {}

    private record Section(
            String name,
            String title,
            String method,
            String verdict,
            String tally,
            boolean measured,
            List<String> columns,
            List<Row> rows,
            List<String> plots) {}

    private BenchPage() {}

    static String html(BenchRun run) {
        return TEMPLATE.page(
                "Auricle bench report",
                Map.of(
                        "device", run.device(),
                        "simulated", run.simulated(),
                        "faulty", !run.faults().isEmpty(),
                        "faults", String.join(", ", run.faults()),
                        "finished", run.finished().toString().replace('T', ' '),
                        "version", Version.NUMBER,
                        "caveat", BenchRun.CAVEAT,
                        "verdict", run.verdict().label(),
                        "sections",
                                run.results().stream().map(BenchPage::section).toList()));
    }

    private static Section section(Result result) {
        boolean onTraces =
                result.measurements().stream().anyMatch(each -> !each.signal().isEmpty());
        Map<List<Object>, List<Measurement>> rows = result.measurements().stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.setting(), each.quantity(), each.limit()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return new Section(
                result.procedure().name(),
                result.procedure().title(),
                result.procedure().method(),
                result.verdict().label(),
                result.tally(),
                !rows.isEmpty(),
                onTraces ? Trace.NAMES : List.of("Measured"),
                rows.values().stream().map(row -> row(row, onTraces)).toList(),
                result.plots().stream().map(Plot::html).toList());
    }

    private static Row row(List<Measurement> row, boolean onTraces) {
        Measurement first = row.get(0);
        boolean finding = first.signal().isEmpty();
        List<Cell> cells = (finding ? List.of("") : Trace.NAMES)
                .stream()
                        .map(signal -> row.stream()
                                .filter(each -> each.signal().equals(signal))
                                .findFirst()
                                .map(each -> new Cell(each.describeValue(), !each.passed()))
                                .orElse(new Cell("", false)))
                        .toList();
        Verdict verdict = row.stream().allMatch(Measurement::passed) ? Verdict.PASS : Verdict.FAIL;
        return new Row(
                first.setting(),
                first.quantity(),
                cells,
                finding && onTraces ? Trace.NAMES.size() : 1,
                first.limit().describe(),
                verdict.label());
    }
}
