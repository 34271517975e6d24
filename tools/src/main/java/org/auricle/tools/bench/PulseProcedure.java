package org.auricle.tools.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

final class PulseProcedure implements Procedure {
    private static final double MICROVOLTS = 3000;
    private static final double WIDTH_SECONDS = 0.1;
    private static final int PERIOD_SECONDS = 5;

    /** The edges themselves are not judged. */
    private static final double GUARD_SECONDS = 0.02;

    /** A filter without phase shift bends the baseline before the pulse too, so the zero is taken well before it. */
    private static final double ZERO_SECONDS = 2;

    private static final double ZERO_LENGTH_SECONDS = 0.5;
    private static final double JUDGED_SECONDS = 1;
    private static final double SLOPE_SECONDS = 0.2;
    private static final Limit SHIFT = Limit.atMost(0.1, "mV");

    @Override
    public String name() {
        return "pulse";
    }

    @Override
    public String title() {
        return "Baseline after a pulse";
    }

    @Override
    public String method() {
        return "Within 1 s of a pulse of 3 mV for 100 ms, on either side and leaving out 20 ms at the edges, the baseline"
                + " may shift by 0.1 mV. After it, it may slope by 0.3 mV/s over any 200 ms. The worst pulse counts.";
    }

    @Override
    public List<Stimulus> stimuli() {
        Generator pulses = Generator.of(seconds -> (seconds + 2) % PERIOD_SECONDS < WIDTH_SECONDS ? MICROVOLTS : 0);
        return List.of(new Stimulus("3 mV, 100 ms", "Pulse, 3 mV, 100 ms wide, one every 5 s", 15, 15, pulses));
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        Capture capture = captures.get(0);
        List<Trace> traces = capture.traces();
        return Stream.of(
                        capture.measure(
                                traces, "height", trace -> worst(trace, Pulse::height), Limit.around(3, 10, "mV")),
                        capture.measure(traces, "shift", trace -> worst(trace, Pulse::shift), SHIFT),
                        capture.measure(
                                traces, "slope", trace -> worst(trace, Pulse::slope), Limit.atMost(0.3, "mV/s")))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        Plot plot = new Plot("The baseline around a pulse, which is cut off", "s", "mV")
                .limit(new Limit(-SHIFT.highest(), SHIFT.highest(), SHIFT.unit()));
        for (Trace trace : captures.get(0).traces()) {
            pulses(trace).findFirst().ifPresent(pulse -> {
                int[] around = IntStream.range(-trace.samples(JUDGED_SECONDS), trace.samples(JUDGED_SECONDS))
                        .toArray();
                plot.line(
                        trace.name(),
                        Arrays.stream(around)
                                .mapToDouble(i -> i / trace.rateHertz())
                                .toArray(),
                        Arrays.stream(around)
                                .mapToDouble(i -> Math.min(2 * SHIFT.highest(), pulse.millivolts(i)))
                                .toArray());
            });
        }
        return List.of(Plot.strip(captures.get(0), 6), plot);
    }

    private static double worst(Trace trace, ToDoubleFunction<Pulse> value) {
        return pulses(trace).mapToDouble(value).max().orElse(Double.NaN);
    }

    private static Stream<Pulse> pulses(Trace trace) {
        int before = trace.samples(ZERO_SECONDS);
        int after = trace.samples(WIDTH_SECONDS + JUDGED_SECONDS);
        return Arrays.stream(trace.rises(trace.median() + MICROVOLTS / 2, MICROVOLTS / 4))
                .mapToInt(rise -> (int) Math.ceil(rise))
                .filter(onset -> onset >= before && onset + after < trace.microvolts().length)
                .mapToObj(onset -> new Pulse(
                        trace,
                        onset,
                        StatUtils.mean(trace.microvolts(), onset - before, trace.samples(ZERO_LENGTH_SECONDS))));
    }

    /** One pulse; samples count from its onset. */
    private record Pulse(Trace trace, int onset, double zeroMicrovolts) {
        double millivolts(int sample) {
            return (trace.microvolts()[onset + sample] - zeroMicrovolts) / 1000;
        }

        double height() {
            return millivolts(trace.samples(WIDTH_SECONDS / 2));
        }

        double shift() {
            return IntStream.concat(between(-JUDGED_SECONDS, -GUARD_SECONDS), after(0))
                    .mapToDouble(sample -> Math.abs(millivolts(sample)))
                    .max()
                    .orElseThrow();
        }

        double slope() {
            return after(SLOPE_SECONDS).mapToDouble(this::slopeFrom).max().orElseThrow();
        }

        private double slopeFrom(int first) {
            SimpleRegression line = new SimpleRegression();
            for (int i = 0; i < trace.samples(SLOPE_SECONDS); i++) {
                line.addData(i / trace.rateHertz(), millivolts(first + i));
            }
            return Math.abs(line.getSlope());
        }

        private IntStream after(double spareSeconds) {
            return between(WIDTH_SECONDS + GUARD_SECONDS, WIDTH_SECONDS + JUDGED_SECONDS - spareSeconds);
        }

        private IntStream between(double fromSeconds, double toSeconds) {
            return IntStream.range(trace.samples(fromSeconds), trace.samples(toSeconds));
        }
    }
}
