package org.auricle.tools.bench;

import java.util.List;
import java.util.stream.Stream;

/** What came of one procedure; one that was not run has no measurements. */
record Result(Procedure procedure, List<Measurement> measurements, List<Plot> plots) {
    /** Judges the captures. One that lacks samples fails, whatever the rest of it shows. */
    static Result of(Procedure procedure, List<Capture> captures) {
        if (captures.isEmpty()) {
            return new Result(procedure, List.of(), List.of());
        }
        Stream<Measurement> losses = captures.stream()
                .filter(capture -> capture.lostSamples() > 0)
                .map(capture -> capture.finding("samples lost", (double) capture.lostSamples(), Limit.none()));
        return new Result(
                procedure,
                Stream.concat(losses, procedure.measure(captures).stream()).toList(),
                procedure.plots(captures));
    }

    List<Measurement> failures() {
        return measurements.stream()
                .filter(measurement -> !measurement.passed())
                .toList();
    }

    Verdict verdict() {
        return measurements.isEmpty() ? Verdict.INCOMPLETE : failures().isEmpty() ? Verdict.PASS : Verdict.FAIL;
    }

    /** How many of the measurements are within their limits. */
    String tally() {
        return measurements.isEmpty()
                ? "not run"
                : (measurements.size() - failures().size()) + " of " + measurements.size() + " within limits";
    }
}
