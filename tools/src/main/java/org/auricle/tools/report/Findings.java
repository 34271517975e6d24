package org.auricle.tools.report;

import static org.auricle.tools.summary.Wording.count;
import static org.auricle.tools.summary.Wording.duration;
import static org.auricle.tools.summary.Wording.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.auricle.dsp.EpisodeKind;
import org.auricle.tools.summary.Clock;
import org.auricle.tools.summary.Outline;
import org.auricle.tools.summary.Summary;
import org.jspecify.annotations.Nullable;

/** Words the summary for the report's first page, and asks for a strip of each main finding. */
final class Findings {
    /** The rhythms in the order that a reader looks for them. */
    private static final List<EpisodeKind> RHYTHMS = List.of(
            EpisodeKind.AF,
            EpisodeKind.FLUTTER,
            EpisodeKind.PAUSE,
            EpisodeKind.AV_BLOCK,
            EpisodeKind.VT,
            EpisodeKind.SVT,
            EpisodeKind.BRADYCARDIA,
            EpisodeKind.TACHYCARDIA);

    // Keep the file under 5 MB, and the report short enough to read.
    private static final int MOST_MARK_STRIPS = 20;
    private static final int MOST_MARK_ROWS = 500;

    record Tile(String label, String value, String note) {}

    record Row(Cell label, List<Cell> cells, boolean quiet) {}

    private final Summary summary;
    private final Clock clock;
    private final Strips strips;
    private final double lastSeconds;

    /** Without beats, finding nothing is no evidence that there was nothing. */
    private final boolean assessed;

    Findings(Summary summary, Outline outline, Strips strips) {
        this.summary = summary;
        clock = outline.clock();
        lastSeconds = Clock.t(outline.length());
        this.strips = strips;
        assessed = summary.beats().analysed() > 0;
    }

    Map<String, Object> model() {
        return Map.of(
                "assessed", assessed,
                "tiles", tiles(),
                "rate", rate(),
                "rhythms", rhythms(),
                "ectopy",
                        List.of(
                                ectopy("Ventricular", summary.ventricular()),
                                ectopy("Supraventricular", summary.supraventricular())),
                "marks", marks(),
                "marksNote", marksNote(),
                "time", time(),
                "atria", atria(),
                "fibrillation", fibrillation());
    }

    private List<Tile> tiles() {
        Summary.Rates rate = summary.rate();
        Summary.Rhythm af = summary.rhythms(EpisodeKind.AF).get(0);
        Summary.Rhythm pauses = summary.rhythms(EpisodeKind.PAUSE).get(0);
        String range = rate.lowest() == null || rate.highest() == null
                ? "no range measured"
                : "from " + rate.lowest().perMinute() + " to " + rate.highest().perMinute();
        return List.of(
                new Tile(
                        "Analysable",
                        duration(summary.time().analysableSeconds()),
                        "of " + duration(summary.time().totalSeconds())),
                new Tile("Mean rate", Cell.whole(rate.meanPerMinute(), " /min"), range),
                ifAssessed("AF burden", Cell.percent(summary.afBurdenPercent()), count(af.episodes(), "episode")),
                ifAssessed(
                        "Pauses",
                        number(pauses.episodes()),
                        pauses.episodes() == 0
                                ? "none found"
                                : "longest " + duration(pauses.longest().get(0).seconds())),
                ectopyTile("V beats", summary.ventricular()),
                ectopyTile("S beats", summary.supraventricular()),
                ifAssessed("With a P wave", Cell.percent(summary.atria().beatsWithWavePercent()), "of the beats"));
    }

    private Tile ectopyTile(String label, Summary.Ectopy ectopy) {
        return ifAssessed(label, number(ectopy.beats()), Cell.percent(ectopy.percent()) + " of beats");
    }

    private Tile ifAssessed(String label, String value, String note) {
        return assessed ? new Tile(label, value, note) : new Tile(label, Cell.UNKNOWN, "not assessed");
    }

    private List<Row> time() {
        Summary.Time time = summary.time();
        double oneLeadOff = summary.rhythms(EpisodeKind.LEAD_OFF).stream()
                .filter(rhythm -> !rhythm.detail().isEmpty())
                .mapToDouble(Summary.Rhythm::totalSeconds)
                .sum();
        String lost = time.gaps() == 0 ? "none" : duration(time.lostSeconds()) + " in " + count(time.gaps(), "gap");
        return List.of(
                row("Worn", duration(time.wearSeconds())),
                row("Analysable", duration(time.analysableSeconds())),
                row("Noise", durationOrNone(time.noiseSeconds())),
                row("Both leads off", durationOrNone(time.leadOffSeconds())),
                row("One lead off", durationOrNone(oneLeadOff)),
                row("Lost", lost));
    }

    private static String durationOrNone(double seconds) {
        return seconds == 0 ? "none" : duration(seconds);
    }

    private List<Row> rate() {
        Summary.Variability variability = summary.variability();
        return List.of(
                extreme("Lowest", summary.rate().lowest()),
                row("Mean", Cell.whole(summary.rate().meanPerMinute(), " /min")),
                extreme("Highest", summary.rate().highest()),
                row("SDNN", Cell.whole(variability.sdnnMillis(), " ms")),
                row("RMSSD", Cell.whole(variability.rmssdMillis(), " ms")),
                row("NN intervals", number(variability.intervals())));
    }

    private Row extreme(String label, Summary.@Nullable Rate rate) {
        if (rate == null) {
            return row(label, Cell.UNKNOWN);
        }
        String value = rate.perMinute() + " /min";
        int strip = strips.show(label + " rate, " + value, rate.start(), rate.end());
        return new Row(Cell.of(label), List.of(new Cell(value, strip)), false);
    }

    private List<Row> atria() {
        Summary.Atria atria = summary.atria();
        Summary.AveragedWave wave = atria.averaged();
        return List.of(
                row(
                        "Beats analysed",
                        number(summary.beats().analysed()) + " of "
                                + number(summary.beats().detected())),
                row("With a P wave", Cell.percent(atria.beatsWithWavePercent())),
                row("P not conducted", assessed ? number(atria.unconductedWaves()) : Cell.UNKNOWN),
                row("Mean PR", Cell.whole(atria.prMillis(), " ms")),
                row("P duration", Cell.whole(wave == null ? null : wave.durationMillis(), " ms")),
                row("P size, RMS", Cell.whole(wave == null ? null : wave.rmsMicrovolts(), " µV")));
    }

    private List<Row> rhythms() {
        List<Row> rows = new ArrayList<>();
        for (EpisodeKind kind : RHYTHMS) {
            summary.rhythms(kind).forEach(rhythm -> rows.add(rhythm(kind, rhythm)));
        }
        return rows;
    }

    private Row rhythm(EpisodeKind kind, Summary.Rhythm rhythm) {
        if (rhythm.episodes() == 0) {
            Cell blank = Cell.of("");
            List<Cell> cells = List.of(Cell.of(assessed ? "none" : "not assessed"), blank, blank, blank, blank, blank);
            return new Row(Cell.of(rhythm.name()), cells, true);
        }
        Summary.Episode longest = rhythm.longest().get(0);
        String title = rhythm.name() + (rhythm.episodes() > 1 ? ", longest, " : ", ") + duration(longest.seconds());
        int strip = strips.show(title, longest.start(), longest.end());
        // How an atrial arrhythmia ends matters too: a pause there points to a sick sinus node.
        boolean atrial = kind == EpisodeKind.AF || kind == EpisodeKind.FLUTTER;
        if (atrial && longest.seconds() > 5 && longest.end() < lastSeconds - 2) {
            strips.show(rhythm.name() + ", end of that episode", longest.end(), longest.end());
        }
        return new Row(
                Cell.of(rhythm.name()),
                List.of(
                        Cell.of(number(rhythm.episodes())),
                        Cell.of(number(rhythm.sustainedEpisodes())),
                        Cell.of(duration(rhythm.totalSeconds())),
                        Cell.of(duration(longest.seconds())),
                        Cell.of(kind == EpisodeKind.PAUSE ? "" : Cell.whole(longest.perMinute(), " /min")),
                        new Cell(moment(longest.start()), strip)),
                false);
    }

    private List<Row> fibrillation() {
        return summary.rhythms(EpisodeKind.AF).get(0).longest().stream()
                .map(episode -> row(
                        moment(episode.start()),
                        moment(episode.end()),
                        duration(episode.seconds()),
                        Cell.whole(episode.perMinute(), " /min"),
                        Cell.whole(episode.atrialPerMinute(), " /min")))
                .toList();
    }

    private Row ectopy(String name, Summary.Ectopy ectopy) {
        if (!assessed) {
            return row(name, Cell.UNKNOWN, "", "", "", "", "");
        }
        Cell singles = example(ectopy.singles(), name + " single", ectopy.exampleSingle());
        Cell pairs = example(ectopy.pairs(), name + " pair", ectopy.examplePair());
        Cell longest = run(name + " run, longest", ectopy.longestRun());
        Cell fastest = Objects.equals(ectopy.fastestRun(), ectopy.longestRun())
                ? longest
                : run(name + " run, fastest", ectopy.fastestRun());
        return new Row(
                Cell.of(name),
                List.of(
                        Cell.of(number(ectopy.beats())),
                        singles,
                        pairs,
                        Cell.of(number(ectopy.runs())),
                        longest,
                        fastest),
                ectopy.beats() == 0);
    }

    private Cell example(long count, String title, Summary.@Nullable Run example) {
        return new Cell(number(count), example == null ? null : strips.show(title, example.start(), example.end()));
    }

    private Cell run(String title, Summary.@Nullable Run run) {
        if (run == null) {
            return Cell.of("");
        }
        String text = run.beats() + " at " + run.perMinute() + " /min";
        return new Cell(text, strips.show(title + ", " + text, run.start(), run.end()));
    }

    private List<Row> marks() {
        List<Row> rows = new ArrayList<>();
        for (Summary.Mark mark : summary.marks()
                .subList(0, Math.min(MOST_MARK_ROWS, summary.marks().size()))) {
            Summary.Period around = mark.around();
            String title = "Mark " + (rows.size() + 1) + ", " + mark.rhythm();
            Integer strip = rows.size() < MOST_MARK_STRIPS ? strips.show(title, mark.t(), mark.t()) : null;
            List<String> nearby = new ArrayList<>(mark.nearby());
            if (around.ventricular() > 0) {
                nearby.add(count(around.ventricular(), "V beat"));
            }
            if (around.supraventricular() > 0) {
                nearby.add(count(around.supraventricular(), "S beat"));
            }
            rows.add(new Row(
                    new Cell(moment(mark.t()), strip),
                    List.of(
                            Cell.of(mark.source()),
                            Cell.of(mark.rhythm()),
                            Cell.of(Cell.whole(around.meanPerMinute(), " /min")),
                            Cell.of(String.join("; ", nearby))),
                    false));
        }
        return rows;
    }

    private String marksNote() {
        int marks = summary.marks().size();
        if (marks <= MOST_MARK_STRIPS) {
            return marks == 0 ? "No moment was marked." : "";
        }
        return "The first " + MOST_MARK_STRIPS + " of the " + number(marks) + " marks have a strip"
                + (marks > MOST_MARK_ROWS ? ", and the first " + MOST_MARK_ROWS + " are listed" : "")
                + ". The command “auricle view” shows them all.";
    }

    private String moment(double t) {
        return clock.moment(Clock.sample(t));
    }

    private static Row row(String label, String... values) {
        return new Row(Cell.of(label), List.of(values).stream().map(Cell::of).toList(), false);
    }
}
