package org.auricle.tools.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.auricle.config.BadInputException;
import org.auricle.tools.map.MapOptions.Flag;
import org.jspecify.annotations.Nullable;

/** A file's signals as one beat, averaged if there are several, and its waves: from flags, else the file, else found. */
final class Beat {
    /** Hearts give 1 to 10 mV somewhere on the chest; a wrong unit is off by a factor of 1000. */
    private static final double SMALLEST_QRS_MICROVOLTS = 50;

    private static final double LARGEST_QRS_MICROVOLTS = 100_000;
    private static final double SHORTEST_SECONDS = 0.2;

    final double[][] microvolts;
    final double rateHertz;
    final double firstMillis;
    final Waves waves;

    /** How the beat and its windows were come by, in words. */
    final List<String> history = new ArrayList<>();

    private final Path path;

    Beat(Readings readings, MapOptions options) {
        path = readings.path();
        rateHertz = readings.rateHertz();
        if (readings.microvolts()[0].length < SHORTEST_SECONDS * rateHertz) {
            throw new BadInputException(path + ": is too short for a map; it needs a whole beat");
        }
        Readings.Stated stated = options.detectWaves ? null : readings.stated();
        Optional<BeatAverager.Average> average =
                readings.stated() != null ? Optional.empty() : BeatAverager.average(readings.microvolts(), rateHertz);
        average.ifPresent(
                mean -> history.add("averaged from " + mean.beatsUsed() + " of " + mean.beatsFound() + " beats"));
        microvolts =
                average.map(mean -> mean.microvolts().toArray(double[][]::new)).orElse(readings.microvolts());
        firstMillis = average.isPresent() ? 0 : readings.firstMillis();

        WaveFinder finder = new WaveFinder(microvolts, rateHertz);
        Window qrs = given(Flag.QRS, options, stated == null ? null : stated.qrs())
                .or(finder::qrs)
                .orElseThrow(() -> new BadInputException(
                        path + ": no QRS complex stands out in it; give --qrs-window MS-MS, or check the file"));
        Window p = given(Flag.P, options, stated == null ? null : stated.p())
                .orElse(stated == null ? finder.p(qrs) : null);
        Span afterQrs =
                stated == null ? null : new Span(firstMillis + (qrs.last() + 1) * 1000 / rateHertz, stated.tEnd());
        Window stt = given(Flag.STT, options, afterQrs).orElseGet(() -> finder.stt(qrs));
        if ((p != null && p.last() > qrs.first()) || qrs.last() > stt.first()) {
            throw new BadInputException(path + ": its P, QRS and ST-T windows overlap or are out of order; correct them"
                    + " with --p-window, --qrs-window and --stt-window");
        }
        checkSize(qrs);
        waves = new Waves(p, qrs, stt);
        if (options.windows.size() < Flag.values().length) {
            history.add(stated == null ? "waves detected" : "waves from the file");
        }
        options.windows.keySet().forEach(flag -> history.add(flag.spelling + " given"));
    }

    private void checkSize(Window qrs) {
        double largest = Arrays.stream(microvolts)
                .map(signal -> Arrays.stream(qrs.of(signal)).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        if (!(largest >= SMALLEST_QRS_MICROVOLTS && largest <= LARGEST_QRS_MICROVOLTS)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: its largest QRS complex would be %.3g µV, which no heart gives; check its unit, --unit and --qrs-window",
                    path,
                    largest));
        }
    }

    private Optional<Window> given(Flag flag, MapOptions options, @Nullable Span stated) {
        Span span = options.windows.getOrDefault(flag, stated);
        if (span == null || span.isEmpty()) {
            return Optional.empty();
        }
        double first = Math.round((span.start() - firstMillis) * rateHertz / 1000);
        double last = Math.round((span.end() - firstMillis) * rateHertz / 1000);
        int samples = microvolts[0].length;
        // People give a window to the end of the map as its length, which is one sample on.
        if (first < -1 || last < 0 || last > samples || first >= samples) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: the window %.0f-%.0f ms lies outside its beat, %.0f-%.0f ms; correct it with %s",
                    path,
                    span.start(),
                    span.end(),
                    firstMillis,
                    firstMillis + (samples - 1) * 1000 / rateHertz,
                    flag.spelling));
        }
        return Optional.of(new Window((int) Math.max(0, first), (int) Math.min(samples - 1, last)));
    }
}
