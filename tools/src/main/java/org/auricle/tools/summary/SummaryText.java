package org.auricle.tools.summary;

import java.util.Locale;

/** A summary for a terminal, in ASCII where the recording's own texts allow. */
final class SummaryText {
    private final StringBuilder text = new StringBuilder();

    private SummaryText() {}

    static String of(Summary summary) {
        var lines = new SummaryText();
        lines.time(summary.time());
        lines.beats(summary);
        lines.episodes(summary);
        summary.warnings().forEach(warning -> lines.line("Warning", warning));
        return lines.text.toString();
    }

    private void time(Summary.Time time) {
        String lost = time.lostSamples() == 0
                ? "no sample lost"
                : Wording.count(time.lostSamples(), "sample") + " lost in " + Wording.count(time.gaps(), "gap");
        line(
                "Recorded",
                Wording.duration(time.totalSeconds()) + ", " + Wording.duration(time.analysableSeconds())
                        + " analysable, " + lost);
    }

    private void beats(Summary summary) {
        Double withWave = summary.atria().beatsWithWavePercent();
        if (withWave == null) {
            line("Beats", "none found in analysable signal");
            return;
        }
        line(
                "Beats",
                Wording.number(summary.beats().analysed()) + " ("
                        + Wording.number(summary.supraventricular().beats())
                        + " S, " + Wording.number(summary.ventricular().beats()) + " V), "
                        + Wording.percent(withWave) + " with a P wave");
        Summary.Rates rate = summary.rate();
        if (rate.meanPerMinute() != null) {
            String range = rate.lowest() == null || rate.highest() == null
                    ? ""
                    : ", from " + rate.lowest().perMinute() + " to "
                            + rate.highest().perMinute();
            line("Rate", rate.meanPerMinute() + " a minute" + range);
        }
    }

    private void episodes(Summary summary) {
        if (summary.afBurdenPercent() != null) {
            line("AF burden", Wording.percent(summary.afBurdenPercent()));
        }
        String label = "Episodes";
        for (Summary.Rhythm rhythm : summary.rhythms()) {
            if (rhythm.episodes() > 0) {
                line(
                        label,
                        rhythm.name() + ": " + Wording.number(rhythm.episodes())
                                + (rhythm.episodes() == 1 ? ", lasting " : ", the longest ")
                                + Wording.duration(rhythm.longest().get(0).seconds()));
                label = "";
            }
        }
        if (!summary.marks().isEmpty()) {
            line("Marks", Wording.number(summary.marks().size()));
        }
    }

    /** Control characters from a recording must not reach the terminal. */
    private void line(String label, String value) {
        text.append(String.format(Locale.ROOT, "%-10s %s", label, value.replaceAll("\\p{Cc}", " ")))
                .append('\n');
    }
}
