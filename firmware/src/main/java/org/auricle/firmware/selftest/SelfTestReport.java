package org.auricle.firmware.selftest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.auricle.firmware.selftest.Check.Verdict;

/** The checks of one self-test, as a table or as JSON. */
record SelfTestReport(List<Check> checks, boolean simulated) {
    List<String> failedNames() {
        return checks.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .map(Check::name)
                .toList();
    }

    void printTable(PrintWriter out) {
        printRow(out, "Check", "Result", "Measured", "Limit");
        for (Check check : checks) {
            printRow(out, check.name(), check.verdict().name(), check.measured(), check.limit());
            if (check.verdict() == Verdict.FAIL) {
                out.println("  Likely cause: " + check.likelyCause() + ".");
            }
        }
        if (failedNames().isEmpty()) {
            out.println(simulated ? "The simulated chip passed." : "The chip passed.");
        }
    }

    void printJson(PrintWriter out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeBooleanField("passed", failedNames().isEmpty());
            json.writeBooleanField("simulated", simulated);
            json.writeArrayFieldStart("checks");
            for (Check check : checks) {
                write(json, check);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        out.println();
    }

    private static void write(JsonGenerator json, Check check) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", check.name());
        json.writeStringField("result", check.verdict().name().toLowerCase(Locale.ROOT));
        if (Double.isFinite(check.value())) {
            json.writeNumberField("value", Math.rint(check.value() * 1000) / 1000);
        }
        json.writeStringField("measured", check.measured());
        json.writeStringField("limit", check.limit());
        if (check.verdict() == Verdict.FAIL) {
            json.writeStringField("likely_cause", check.likelyCause());
        }
        json.writeEndObject();
    }

    private static void printRow(PrintWriter out, String name, String result, String measured, String limit) {
        out.printf("%-12s %-8s %-26s %s%n", name, result, measured, limit);
    }
}
