package org.auricle.tools.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import org.auricle.firmware.cli.Version;
import org.jspecify.annotations.Nullable;

/**
 * A whole run of the bench.
 *
 * @param device where the samples came from
 * @param simulated whether the chip was
 */
record BenchRun(String device, boolean simulated, List<String> faults, OffsetDateTime finished, List<Result> results) {
    static final String CAVEAT =
            "The signal limits follow second-hand accounts of IEC 60601-2-47; the standard itself was"
                    + " not consulted. A pass is evidence, not conformity.";

    private static final int FORMAT_VERSION = 1;

    Verdict verdict() {
        return results.stream()
                .map(Result::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.INCOMPLETE);
    }

    /** The run as bench.json has it. What was not measured, and the open end of a limit, are null. */
    String json() {
        ObjectNode root = new ObjectMapper()
                .createObjectNode()
                .put("format", FORMAT_VERSION)
                .put("auricle", Version.NUMBER)
                .put("finished", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(finished))
                .put("device", device)
                .put("simulated", simulated)
                .put("caveat", CAVEAT)
                .put("verdict", verdict().label());
        faults.forEach(root.putArray("faults")::add);
        ArrayNode procedures = root.putArray("procedures");
        for (Result result : results) {
            ArrayNode measurements = procedures
                    .addObject()
                    .put("name", result.procedure().name())
                    .put("title", result.procedure().title())
                    .put("verdict", result.verdict().label())
                    .putArray("measurements");
            for (Measurement each : result.measurements()) {
                measurements
                        .addObject()
                        .put("setting", each.setting())
                        .put("quantity", each.quantity())
                        .put("signal", each.signal().isEmpty() ? null : each.signal())
                        .put("value", finite(each.value()))
                        .put("unit", each.limit().unit().replace('µ', 'u'))
                        .put("lowest", finite(each.limit().lowest()))
                        .put("highest", finite(each.limit().highest()))
                        .put("pass", each.passed());
            }
        }
        return root.toPrettyString();
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? (double) Math.round(value * 1e6) / 1e6 : null;
    }
}
