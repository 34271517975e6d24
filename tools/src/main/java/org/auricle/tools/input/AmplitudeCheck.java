package org.auricle.tools.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.auricle.tools.signal.DerivedSource;
import org.auricle.tools.signal.SignalSource;

/**
 * Passes a source on, and warns once if its size suggests a wrong unit.
 *
 * <p>The size is the peak-to-peak swing of the largest lead in 2 s, which holds a beat; the median is taken over the
 * first minute that is not flat.
 */
final class AmplitudeCheck extends DerivedSource {
    private static final int WINDOW_SECONDS = 2;
    private static final int WINDOWS = 30;

    /** Real swings lie between 0.1 and 10 mV, and a wrong unit is a factor of 1000. */
    private static final double SMALLEST_MICROVOLTS = 30;

    private static final double LARGEST_MICROVOLTS = 50_000;

    private final Path path;
    private final Consumer<String> warnings;
    private final int windowFrames;
    private final double[] lowest;
    private final double[] highest;
    private final double[] swings = new double[WINDOWS];
    private int windows;
    private int framesInWindow;
    private boolean judged;

    AmplitudeCheck(SignalSource source, Path path, Consumer<String> warnings) {
        super(source);
        this.path = path;
        this.warnings = warnings;
        windowFrames = (int) (WINDOW_SECONDS * source.rateHertz());
        lowest = new double[source.names().size()];
        highest = new double[lowest.length];
        startWindow();
    }

    @Override
    public int read(double[][] microvolts) throws IOException {
        int count = source.read(microvolts);
        for (int frame = 0; frame < count && windows < WINDOWS; frame++) {
            for (int signal = 0; signal < lowest.length; signal++) {
                double value = microvolts[signal][frame];
                if (Double.isFinite(value)) {
                    lowest[signal] = Math.min(lowest[signal], value);
                    highest[signal] = Math.max(highest[signal], value);
                }
            }
            if (++framesInWindow == windowFrames) {
                endWindow();
            }
        }
        if (!judged && (count == 0 || windows == WINDOWS)) {
            judged = true;
            judge();
        }
        return count;
    }

    private void startWindow() {
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        framesInWindow = 0;
    }

    private void endWindow() {
        double swing = 0;
        for (int signal = 0; signal < lowest.length; signal++) {
            double own = highest[signal] - lowest[signal];
            boolean onlyRounding = own <= 1e-9 * Math.abs(highest[signal]);
            swing = onlyRounding ? swing : Math.max(swing, own);
        }
        if (swing > 0) {
            swings[windows++] = swing;
        }
        startWindow();
    }

    private void judge() {
        if (windows == 0) {
            endWindow();
        }
        if (windows == 0) {
            warnings.accept(path + ": the leads are flat or missing throughout; check --p-lead and --r-lead");
            return;
        }
        Arrays.sort(swings, 0, windows);
        double median = swings[windows / 2];
        if (median < SMALLEST_MICROVOLTS || median > LARGEST_MICROVOLTS) {
            warnings.accept(String.format(
                    Locale.ROOT,
                    "%s: the signal swings by %.3g mV, too %s for an ECG (about 0.1 to 10 mV);"
                            + " check the unit in the file or in --unit",
                    path,
                    median / 1000,
                    median < SMALLEST_MICROVOLTS ? "little" : "much"));
        }
    }
}
