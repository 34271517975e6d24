package org.auricle.tools.text;

import java.util.ArrayList;
import java.util.List;

/** Follows a clock column through a whole table, to find the time from sample to sample and the gaps. */
final class ClockSurvey {
    private static final int MOST_GAPS = 1_000_000;

    private final Cadence cadence;
    private final ClockSteps clock;
    private final boolean mayStartAgain;
    private final List<Double> gaps = new ArrayList<>();
    private long firstGapLine;
    private double elapsed;
    private long steps;
    private long standing;
    private boolean moved;
    private double shortest = Double.POSITIVE_INFINITY;
    private double longest;

    ClockSurvey(Layout layout, Cadence cadence) {
        this.cadence = cadence;
        clock = new ClockSteps(layout, cadence.column());
        mayStartAgain = layout.type(cadence.column()) == CellType.NUMBER
                && !layout.headings().get(cadence.column()).namesTime()
                && cadence.usual() == 1;
    }

    void add(TextRow row) {
        double step = clock.to(row);
        if (step == 0) {
            standing++;
            shortest = 0;
        } else if (step > cadence.longest()) {
            if (gaps.size() == MOST_GAPS) {
                throw row.problem("the times have a million gaps by now; remove their column and give --rate");
            }
            firstGapLine = gaps.isEmpty() ? row.line() : firstGapLine;
            gaps.add(step);
            standing = 0;
        } else if (step >= -cadence.longest()) {
            // A clock that stands still may have done so since before the first row.
            if (moved || standing == 0) {
                elapsed += step;
                steps += standing + 1;
                shortest = Math.min(shortest, step);
                longest = Math.max(longest, step);
            }
            moved = true;
            standing = 0;
        } else if (step < 0 && !mayStartAgain) {
            throw row.problem("the time goes back; sort the rows by time, or split the file here");
        }
    }

    Cadence cadence() {
        return cadence;
    }

    /** The mean time from sample to sample, in the column's unit; NaN if the clock moved too seldom to tell. */
    double period() {
        return elapsed > 0 ? elapsed / steps : Double.NaN;
    }

    /** Whether rounding and jitter can explain the difference between a period and the measured one. */
    boolean allows(double period) {
        double doubt = (longest - shortest) * Math.sqrt(gaps.size() + 1.0) + 1e-7 * elapsed;
        return Math.abs(elapsed - steps * period) <= doubt;
    }

    int gaps() {
        return gaps.size();
    }

    long firstGapLine() {
        return firstGapLine;
    }

    long lostSamples() {
        return gaps.stream().mapToLong(step -> cadence.lostIn(step, period())).sum();
    }
}
