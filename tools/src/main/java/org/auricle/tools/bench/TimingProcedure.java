package org.auricle.tools.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

final class TimingProcedure implements Procedure {
    private static final int HERTZ = 5;
    private static final double MICROVOLTS = 2000;
    private static final int SECONDS_A_DAY = 86_400;

    @Override
    public String name() {
        return "timing";
    }

    @Override
    public String title() {
        return "Timing";
    }

    @Override
    public String method() {
        return "The cycles of a 5 Hz sine are counted for two minutes and set against the device's time base, which may"
                + " gain or lose 30 s a day. The generator must be better than that: 350 parts in a million.";
    }

    @Override
    public List<Stimulus> stimuli() {
        String instruction = "Sine, 5 Hz from a crystal, 2 mV peak to peak";
        return List.of(new Stimulus("5 Hz", instruction, 5, 120, Generator.of(Generator.sine(HERTZ, MICROVOLTS))));
    }

    @Override
    public List<Measurement> measure(List<Capture> captures) {
        Capture capture = captures.get(0);
        return capture.measure(
                capture.traces(), "time gained", TimingProcedure::gainPerDay, new Limit(-30, 30, "s/day"));
    }

    @Override
    public List<Plot> plots(List<Capture> captures) {
        Plot plot = new Plot("The device's time less the generator's", "s", "ms");
        for (Trace trace : captures.get(0).traces()) {
            double[] gained = gained(trace);
            plot.line(
                    trace.name(),
                    IntStream.range(0, gained.length)
                            .mapToDouble(cycle -> (double) cycle / HERTZ)
                            .toArray(),
                    Arrays.stream(gained).map(seconds -> 1000 * seconds).toArray());
        }
        return List.of(plot);
    }

    /** The seconds that the device has gained at the start of each cycle. */
    private static double[] gained(Trace trace) {
        double[] rises = trace.rises(trace.median(), MICROVOLTS / 4);
        return IntStream.range(0, rises.length)
                .mapToDouble(cycle -> (rises[cycle] - rises[0]) / trace.rateHertz() - (double) cycle / HERTZ)
                .toArray();
    }

    private static double gainPerDay(Trace trace) {
        double[] gained = gained(trace);
        SimpleRegression line = new SimpleRegression();
        for (int cycle = 0; cycle < gained.length; cycle++) {
            line.addData((double) cycle / HERTZ, gained[cycle]);
        }
        return SECONDS_A_DAY * line.getSlope();
    }
}
