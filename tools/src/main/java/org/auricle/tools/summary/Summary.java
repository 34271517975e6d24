package org.auricle.tools.summary;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.auricle.dsp.EpisodeKind;
import org.auricle.firmware.event.Event;
import org.auricle.firmware.journal.PrivateFiles;
import org.auricle.firmware.journal.Recording;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a recording, field for field as in summary.json; docs/report.md defines each. A null was not measured.
 * {@code t}, {@code start} and {@code end} are on the events' scale, while durations and rates are in true time.
 */
public record Summary(
        int version,
        String notice,
        String source,
        boolean simulated,
        @Nullable String startTime,
        List<String> warnings,
        Time time,
        Rates rate,
        Beats beats,
        @Nullable Double afBurdenPercent,
        List<Rhythm> rhythms,
        Ectopy supraventricular,
        Ectopy ventricular,
        Atria atria,
        Variability variability,
        List<Mark> marks,
        List<Period> days,
        List<Period> hours) {
    /** Where the time went. */
    public record Time(
            double totalSeconds,
            double wearSeconds,
            double analysableSeconds,
            double leadOffSeconds,
            double noiseSeconds,
            double lostSeconds,
            long lostSamples,
            int gaps) {}

    /** The heart rate over a few beats. */
    public record Rate(int perMinute, double start, double end) {}

    public record Rates(
            @Nullable Rate lowest,
            @Nullable Integer meanPerMinute,
            @Nullable Rate highest) {}

    /** The classes count only the beats of analysable time. */
    public record Beats(long detected, long analysed, Map<String, Long> classes) {}

    /** The episodes of one kind and variety, with the longest ones, longest first. */
    public record Rhythm(
            String kind,
            String detail,
            String name,
            int episodes,
            int sustainedEpisodes,
            double totalSeconds,
            List<Episode> longest) {}

    public record Episode(
            double start,
            double end,
            double seconds,
            @Nullable Integer perMinute,
            @Nullable Integer atrialPerMinute) {}

    /** Ectopic beats in a row, from the first R peak to the last. */
    public record Run(
            double start, double end, int beats, @Nullable Integer perMinute) {}

    public record Ectopy(
            long beats,
            @Nullable Double percent,
            long singles,
            long pairs,
            long runs,
            @Nullable Run exampleSingle,
            @Nullable Run examplePair,
            @Nullable Run longestRun,
            @Nullable Run fastestRun) {}

    public record Atria(
            long conductedWaves,
            long unconductedWaves,
            @Nullable Double beatsWithWavePercent,
            @Nullable Integer prMillis,
            @Nullable AveragedWave averaged) {}

    /** The mean of the minutes' averaged P waves. */
    public record AveragedWave(long waves, int durationMillis, int rmsMicrovolts, List<Integer> shapeMicrovolts) {}

    public record Variability(
            long intervals,
            @Nullable Double sdnnMillis,
            @Nullable Double rmssdMillis) {}

    /** A mark, the rhythm at it, other episodes near it, and the beats around it. */
    public record Mark(double t, String source, String rhythm, List<String> nearby, Period around) {}

    /** An hour, a day, or the seconds around a mark. */
    public record Period(
            double start,
            double end,
            double analysableSeconds,
            long beats,
            @Nullable Integer lowestPerMinute,
            @Nullable Integer meanPerMinute,
            @Nullable Integer highestPerMinute,
            long supraventricular,
            long ventricular,
            long pauses,
            @Nullable Double afPercent,
            @Nullable Double beatsWithWavePercent,
            @Nullable Integer prMillis) {}

    /** Sums up a recording folder. No sample is decoded, and no beat is kept. */
    public static Summary of(Path folder) throws IOException {
        try (Recording recording = Recording.open(folder)) {
            return of(recording, Outline.of(recording), event -> {});
        }
    }

    /** Sums up an open recording, showing each event to {@code observer} on the way. */
    public static Summary of(Recording recording, Outline outline, Consumer<Event> observer) throws IOException {
        var summarizer = new Summarizer(outline);
        recording.events(summarizer.andThen(observer));
        return summarizer.finish(recording.header());
    }

    /** The entries of one kind: one for each variety that was found, or a single one without episodes. */
    public List<Rhythm> rhythms(EpisodeKind kind) {
        return rhythms.stream()
                .filter(rhythm -> rhythm.kind().equals(kind.label()))
                .toList();
    }

    /** The content of summary.json. */
    public String json() throws IOException {
        ObjectWriter writer = JsonMapper.builder()
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .build()
                .writerWithDefaultPrettyPrinter();
        return writer.writeValueAsString(this) + "\n";
    }

    /** Writes summary.json into a recording folder. */
    public void write(Path folder) throws IOException {
        byte[] bytes = json().getBytes(StandardCharsets.UTF_8);
        try (OutputStream out = PrivateFiles.newOutputStream(folder.resolve("summary.json"))) {
            out.write(bytes);
        }
    }

    /** A few lines for a terminal, each ending in a newline. */
    public String text() {
        return SummaryText.of(this);
    }
}
