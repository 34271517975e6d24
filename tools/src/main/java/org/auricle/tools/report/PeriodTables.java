package org.auricle.tools.report;

import static org.auricle.tools.summary.Wording.number;

import java.util.ArrayList;
import java.util.List;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Summary;
import org.auricle.tools.summary.Wording;

/** The hourly table, after a daily one for a recording of more than two days. */
final class PeriodTables {
    private static final int MOST_HOURS_WITHOUT_DAYS = 49;

    record Table(String title, List<Row> rows) {}

    record Row(String day, String time, List<String> cells) {}

    private PeriodTables() {}

    static List<Table> of(Summary summary, Clock clock) {
        Table hours =
                table("Hour by hour", summary.hours(), clock, summary.days().size() > 1);
        return summary.hours().size() > MOST_HOURS_WITHOUT_DAYS
                ? List.of(table("Day by day", summary.days(), clock, true), hours)
                : List.of(hours);
    }

    private static Table table(String title, List<Summary.Period> periods, Clock clock, boolean withDays) {
        List<Row> rows = new ArrayList<>();
        String lastDay = "";
        for (Summary.Period period : periods) {
            long start = Clock.sample(period.start());
            String day = withDays ? clock.day(start) : "";
            rows.add(new Row(day.equals(lastDay) ? "" : day, clock.time(start).substring(0, 5), cells(period)));
            lastDay = day;
        }
        return new Table(title, rows);
    }

    private static List<String> cells(Summary.Period period) {
        boolean assessed = period.beats() > 0;
        return List.of(
                Wording.duration(period.analysableSeconds()),
                number(period.beats()),
                Cell.whole(period.lowestPerMinute(), ""),
                Cell.whole(period.meanPerMinute(), ""),
                Cell.whole(period.highestPerMinute(), ""),
                assessed ? number(period.supraventricular()) : Cell.UNKNOWN,
                assessed ? number(period.ventricular()) : Cell.UNKNOWN,
                assessed ? number(period.pauses()) : Cell.UNKNOWN,
                assessed ? Cell.percent(period.afPercent()) : Cell.UNKNOWN,
                Cell.percent(period.beatsWithWavePercent()),
                Cell.whole(period.prMillis(), ""));
    }
}
