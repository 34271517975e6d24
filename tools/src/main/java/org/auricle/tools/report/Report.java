package org.auricle.tools.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.auricle.firmware.cli.Version;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.journal.Recording;
import org.auricle.firmware.journal.Span;
import org.auricle.tools.chart.IntervalPlot;
import org.auricle.tools.chart.Review;
import org.auricle.tools.html.Template;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Summary;

/** Writes report.html. */
public final class Report {
    static final String FILE = "report.html";

    /** What A4 and Letter paper both leave between the margins, in millimetres. */
    static final int WIDTH = 185;

    private static final Template TEMPLATE = Template.of(Report.class, "report.html");

    private Report() {}

    /** Writes the report and summary.json into a recording folder. */
    public static Summary write(Path folder) throws IOException {
        try (Recording recording = Recording.open(folder)) {
            var review = new Review(recording);
            byte[] page = page(recording, review).getBytes(StandardCharsets.UTF_8);
            review.summary().write(folder);
            try (OutputStream out = PrivateFiles.newOutputStream(folder.resolve(FILE))) {
                out.write(page);
            }
            return review.summary();
        }
    }

    private static String page(Recording recording, Review review) throws IOException {
        Summary summary = review.summary();
        Clock clock = review.outline().clock();
        var strips = new Strips(review);
        Map<String, Object> model = new HashMap<>();
        model.put("style", Review.STYLE + Template.resource(Report.class, "report.css"));
        model.put("version", Version.NUMBER);
        model.put("summary", summary);
        model.put("start", clock.dateAndTime(0).orElse(""));
        model.put("end", clock.dateAndTime(recording.length()).orElse(""));
        model.put("findings", new Findings(summary, review.outline(), strips).model());
        model.put("periods", PeriodTables.of(summary, clock));
        model.put("method", Method.of(recording.header()));
        model.put(
                "intervals",
                review.intervals(new Span(0, recording.length()), new IntervalPlot(WIDTH, 48), new Span(0, 0)));
        review.averagedWave(56, 34).ifPresent(wave -> {
            model.put("averagedWave", wave);
            model.put("trends", review.atrialTrends(124, 34));
        });
        model.put("strips", strips.draw());
        return TEMPLATE.page("Holter report: " + summary.source(), model);
    }
}
