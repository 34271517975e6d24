package org.auricle.tools.text;

import java.util.function.Consumer;

/** Tells from a surveyed clock column how many samples are missing before each row. */
final class GapFinder {
    /** Beyond its usual jitter, a row may be this far from its stated time before the user is told. */
    private static final double TOLERANCE_SECONDS = 0.1;

    private final ClockSteps clock;
    private final Cadence cadence;
    private final double period;
    private final double tolerance;
    private final Consumer<String> warnings;
    private double drift;
    private boolean warned;

    GapFinder(Layout layout, ClockSurvey survey, double rateHertz, Consumer<String> warnings) {
        this.warnings = warnings;
        cadence = survey.cadence();
        clock = new ClockSteps(layout, cadence.column());
        period = survey.period();
        tolerance = cadence.longest() + TOLERANCE_SECONDS * rateHertz * period;
    }

    long missingBefore(TextRow row) {
        double step = clock.to(row);
        long missing = cadence.lostIn(step, period);
        if (step >= -cadence.longest()) {
            drift += step - (missing + 1) * period;
        }
        if (Math.abs(drift) > tolerance && !warned) {
            warned = true;
            warnings.accept(row.place() + ": the times stray from an even rate, but the samples are taken as evenly"
                    + " spaced, so events may be off by 0.1 s or more");
        }
        return missing;
    }
}
